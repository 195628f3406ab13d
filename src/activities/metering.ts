import { closeDay } from '../app/metering/close-readings.js';
import { nextCurveBatch, storeCurveBatch } from '../app/metering/store-curves.js';
import { deliveryOf } from '../app/timelines/notices.js';
import type { ReadingGroup } from '../core/settlement/readings-close.js';
import type { Instant } from '../core/values/calendar/bogota.js';
import type { Day } from '../core/values/calendar/dates.js';
import type { CurveBatch, CurveOrder } from '../core/workflow-api/metering.js';
import type { Database } from '../store/database.js';
import { temporalNow } from './clock.js';
import { startFollowUps } from './follow-ups.js';

export const meteringActivities = (database: Database, postsNotices: boolean) => ({
  nextCurveBatch: (after: string) => nextCurveBatch(database, after),
  storeCurveBatch: (order: CurveOrder, batch: CurveBatch) => storeCurveBatch(database, order, batch, temporalNow()),

  async closeDay(date: Day, group: ReadingGroup, at: Instant): Promise<string> {
    const { message, notices } = await closeDay(database, date, group, at);
    if (postsNotices) await startFollowUps(notices.map(deliveryOf));
    return message;
  },
});
