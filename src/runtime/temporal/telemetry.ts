import { DefaultLogger, type LogEntry, type LogLevel, Runtime } from '@temporalio/worker';
import { LOOPBACK } from '../ports.js';
import { redactorFor } from '../secrets.js';
import type { Environment } from '../settings.js';

const LEVELS: LogLevel[] = ['DEBUG', 'INFO', 'WARN', 'ERROR'];

// A task token lets whoever holds it complete that activity.
const asJson = (key: string, value: unknown): unknown =>
  key === 'taskToken'
    ? undefined
    : value instanceof Error
      ? { name: value.name, message: value.message }
      : typeof value === 'bigint'
        ? value.toString()
        : value;

function metricsAt(port: string | undefined) {
  if (port && !(/^\d+$/.test(port) && Number(port) <= 65_535))
    throw new Error('FIRME_METRICS_PORT must be the number of a port.');
  return port ? { prometheus: { bindAddress: `${LOOPBACK}:${port}` } } : undefined;
}

/** Logs as JSON lines on stderr, and Prometheus metrics on loopback. Call once in a process, before its first worker. */
export function installRuntime(env: Environment, { temporary = false } = {}): void {
  const level = LEVELS.find((each) => each === env.FIRME_LOG_LEVEL?.toUpperCase()) ?? (temporary ? 'ERROR' : 'INFO');
  const redact = redactorFor(env);
  const write = ({ level, timestampNanos, message, meta }: LogEntry) => {
    const time = new Date(Number(timestampNanos / 1_000_000n)).toISOString();
    process.stderr.write(`${redact(JSON.stringify({ time, level, message, ...meta }, asJson))}\n`);
  };
  Runtime.install({
    logger: new DefaultLogger(level, write),
    telemetryOptions: {
      logging: { filter: { core: level === 'INFO' ? 'WARN' : level, other: 'ERROR' }, forward: {} },
      metrics: temporary ? undefined : metricsAt(env.FIRME_METRICS_PORT),
    },
    // The command line handles signals, so that the servers stop after the worker does.
    shutdownSignals: [],
  });
}
