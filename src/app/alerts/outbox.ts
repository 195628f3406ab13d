import { setTimeout as sleep } from 'node:timers/promises';
import type { FollowUp } from '../../core/timelines/timeline.js';
import type { Temporal } from '../../runtime/temporal/client.js';
import { startUnlessRunning } from '../workflows/start-workflow.js';

const LOOK_EVERY_MS = 1000;
const LOOKS_BETWEEN_STARTS = 60;
const STARTED_AT_A_LOOK = 100;
// Years of notices are gone through only now and then.
const LATEST_LOOKED_AT = 5000;

/** The workflows that would deliver what is waiting: of all notices, or only of the latest so many. */
export type Undelivered = (latest?: number) => Promise<FollowUp[]>;

/** Starts a workflow for each delivery that is waiting, until it is stopped. */
export async function emptyOutbox(undelivered: Undelivered, temporal: Temporal, stop: AbortSignal): Promise<void> {
  let startedAt = new Map<string, number>();
  for (let look = 0; !stop.aborted; look++) {
    try {
      const waiting = await undelivered(look % LOOKS_BETWEEN_STARTS === 0 ? undefined : LATEST_LOOKED_AT);
      const names = new Set(waiting.map(({ name }) => name));
      // One that is still waiting is started again now and then, in case its workflow has ended without delivering it.
      startedAt = new Map([...startedAt].filter(([name, at]) => names.has(name) && look - at < LOOKS_BETWEEN_STARTS));
      for (const delivery of waiting.filter(({ name }) => !startedAt.has(name)).slice(0, STARTED_AT_A_LOOK)) {
        await startUnlessRunning(temporal, delivery);
        startedAt.set(delivery.name, look);
      }
    } catch {
      // A server is away. The notices stay in the outbox for the next look.
    }
    await sleep(LOOK_EVERY_MS, undefined, { signal: stop }).catch(() => undefined);
  }
}
