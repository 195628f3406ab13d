import { setTimeout as sleep } from 'node:timers/promises';
import { Session } from '../../runtime/session.js';
import type { RunningWorker } from '../../runtime/temporal/worker.js';
import { watchForOperator } from '../alerts/attention.js';
import { healthOf } from '../health/health.js';
import { wakeTimeline, withLostRequests } from '../timelines/receipts.js';

const RESUME_EVERY_MS = 10_000;
const MEASURE_EVERY_MS = 30_000;
const LEVELS = { ok: 0, warning: 1, failed: 2 };

/** Until the session closes. A server that is away is looked at again the next time. */
function repeat(session: Session, everyMs: number, work: () => Promise<void>): void {
  const { signal } = session.waiter;
  void (async () => {
    do await work().catch(() => undefined);
    while (await sleep(everyMs, true, { signal }).catch(() => false));
  })();
}

function resumeLostRequests(session: Session): void {
  // One that is running and does not judge them is stuck, and more signals would only fill its history.
  const woken = new Set<string | undefined>();
  repeat(session, RESUME_EVERY_MS, async () => {
    for (const { running, ...timeline } of await withLostRequests(session)) {
      if (running && woken.has(running)) continue;
      await wakeTimeline(session, timeline);
      woken.add(running);
    }
  });
}

async function measureHealth(session: Session): Promise<void> {
  const set = (await import('../../runtime/temporal/telemetry.js')).healthGauge();
  repeat(session, MEASURE_EVERY_MS, async () => {
    for (const { check, status } of (await healthOf(session)).checks) set(check, LEVELS[status]);
  });
}

/** A worker that stays. It also has lost requests judged, gives `doctor`'s checks as metrics, and alerts the operator. */
export async function startStandingWorker(session: Session): Promise<RunningWorker> {
  const worker = await session.worker();
  resumeLostRequests(session);
  if (session.settings.metricsPort !== undefined) await measureHealth(session);
  if (session.settings.mail) repeat(session, MEASURE_EVERY_MS, watchForOperator(session));
  return worker;
}
