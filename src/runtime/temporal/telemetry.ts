import { DefaultLogger, type LogEntry, Runtime } from '@temporalio/worker';
import { messageOf } from '../../messages/index.js';
import { LOOPBACK } from '../ports.js';
import { redactorFor } from '../secrets.js';
import type { Settings } from '../settings.js';

// A task token lets whoever holds it complete that activity.
const asJson = (key: string, value: unknown): unknown =>
  key === 'taskToken'
    ? undefined
    : value instanceof Error
      ? { name: value.name, message: messageOf(value) }
      : typeof value === 'bigint'
        ? value.toString()
        : value;

/** Logs as JSON lines on stderr, and Prometheus metrics on loopback. Call once in a process, before its first worker. */
export function installRuntime({ env, logLevel, metricsPort }: Settings, { temporary = false } = {}): void {
  const level = logLevel ?? (temporary ? 'ERROR' : 'INFO');
  const redact = redactorFor(env);
  const write = ({ level, timestampNanos, message, meta }: LogEntry) => {
    const time = new Date(Number(timestampNanos / 1_000_000n)).toISOString();
    process.stderr.write(`${redact(JSON.stringify({ time, level, message, ...meta }, asJson))}\n`);
  };
  Runtime.install({
    logger: new DefaultLogger(level, write),
    telemetryOptions: {
      logging: { filter: { core: level === 'INFO' ? 'WARN' : level, other: 'ERROR' }, forward: {} },
      metrics:
        temporary || metricsPort === undefined
          ? undefined
          : { prometheus: { bindAddress: `${LOOPBACK}:${metricsPort}` } },
    },
    // The command line handles signals, so that the servers stop after the worker does.
    shutdownSignals: [],
  });
}

/** Returns a function that sets `firme_health` for one of `doctor`'s checks. */
export function healthGauge(): (check: string, level: number) => void {
  const gauge = Runtime.instance().metricMeter.createGauge(
    'firme_health',
    'int',
    undefined,
    '0 is ok, 1 a warning, 2 a failure',
  );
  return (check, level) => gauge.set(level, { check });
}
