import { postNotice } from '../app/timelines/notices.js';
import type { Database } from '../store/database.js';
import { startFollowUps } from './follow-ups.js';
import { guarded } from './guard.js';
import { meteringActivities } from './metering.js';
import { settlementActivities } from './settlement.js';
import { timelineActivities } from './timelines.js';

export interface ActivityOptions {
  webhookUrl?: string;
  redact?: (text: string) => string;
  /** Replaces the system's random source. It is told which timeline and event the draw is for. */
  newSeed?: (draw: string) => string;
}

export const createActivities = (database: Database, { webhookUrl, newSeed, redact = String }: ActivityOptions = {}) =>
  guarded(redact, {
    startFollowUps,
    ...settlementActivities(database),

    ...meteringActivities(database, webhookUrl !== undefined),
    ...timelineActivities(database, { postsNotices: webhookUrl !== undefined, newSeed }),
    postNotice: (id: string) => postNotice(database, id, webhookUrl),
  });

export type Activities = ReturnType<typeof createActivities>;
