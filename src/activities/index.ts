import { emptyOutbox, postNotice } from '../app/timelines/notices.js';
import { CALCULATIONS_AT_ONCE } from '../core/workflow-api/names.js';
import type { Work } from '../runtime/temporal/worker.js';
import { startThreads } from '../runtime/threads.js';
import type { Database } from '../store/database.js';
import { type Calculate, calculateWith, calculatingBy } from './calculations/calculate.js';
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

/** A worker's own thread stays free for heartbeats and deadlines. One that serves a single command starts no other until it must. */
export function workWithThreads(database: Database, options: ActivityOptions & { temporary: boolean }): Work {
  const { run, close } = startThreads({
    file: 'activities/calculations/thread.js',
    workerData: database.openedWith,
    atOnce: CALCULATIONS_AT_ONCE,
    isWarm: !options.temporary,
  });
  return { ...workOf(database, { ...options, calculate: calculatingBy(run) }), close };
}

export type Activities = ReturnType<typeof createActivities>;
