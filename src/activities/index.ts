import { emptyOutbox, postNotice } from '../app/timelines/notices.js';
import type { Work } from '../runtime/temporal/worker.js';
import type { Database } from '../store/database.js';
import { type Calculate, calculateWith, calculatingBy } from './calculations/calculate.js';
import { startCalculationThreads } from './calculations/threads.js';
import { startFollowUps } from './follow-ups.js';
import { guarded } from './guard.js';
import { meteringActivities } from './metering.js';
import { releasedActivities } from './released.js';
import { settlementActivities } from './settlement.js';
import { onTimelineIn, timelineActivities } from './timelines.js';

export interface ActivityOptions {
  webhookUrl?: string;
  redact?: (text: string) => string;
  /** Replaces the system's random source. It is told which timeline and event the draw is for. */
  newSeed?: (draw: string) => string;
  /** By default in the calling thread. */
  calculate?: Calculate;
}

export function createActivities(database: Database, options: ActivityOptions = {}) {
  const {
    webhookUrl,
    newSeed,
    redact = String,
    calculate = calculatingBy((order) => calculateWith(database, order)),
  } = options;
  const onTimeline = onTimelineIn(database, { newSeed });
  return guarded(redact, {
    startFollowUps,
    ...settlementActivities(database, calculate),
    ...meteringActivities(database, calculate),
    ...timelineActivities(onTimeline),
    ...releasedActivities(onTimeline),
    postNotice: (id: string) => postNotice(database, id, webhookUrl),
  });
}

/** All that a worker does. Only one with a webhook posts notices, whichever worker wrote them. */
export const workOf = (database: Database, options: ActivityOptions): Work => ({
  activities: createActivities(database, options),
  emptyOutbox: options.webhookUrl ? (temporal, stop) => emptyOutbox(database, temporal, stop) : undefined,
});

export function workWithThreads(database: Database, options: ActivityOptions & { temporary: boolean }): Work {
  const { calculate, close } = startCalculationThreads(database, options);
  return { ...workOf(database, { ...options, calculate }), close };
}

export type Activities = ReturnType<typeof createActivities>;
