import { nextCurveBatch } from '../app/metering/store-curves.js';
import type { ReadingGroup } from '../core/settlement/readings-close.js';
import type { Instant } from '../core/values/calendar/bogota.js';
import type { Day } from '../core/values/calendar/dates.js';
import type { CurveBatch, CurveOrder } from '../core/workflow-api/metering.js';
import type { Database } from '../store/database.js';
import type { Calculate } from './calculations/calculate.js';
import { temporalNow } from './clock.js';

export const meteringActivities = (database: Database, calculate: Calculate) => ({
  nextCurveBatch: (after: string) => nextCurveBatch(database, after),
  storeCurveBatch: (order: CurveOrder, batch: CurveBatch) => calculate('storeCurveBatch', order, batch, temporalNow()),

  closeDay: (date: Day, group: ReadingGroup, at: Instant) => calculate('closeDay', date, group, at),
});
