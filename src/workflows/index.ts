export { adjustMonth, adjustMonths } from './adjustments.js';
export { scheduledRun, waitingRun } from './calendar.js';
export { ddvTest } from './ddv-test.js';
export { calculateCurves, closeReadings, scheduledClose, scheduledCurves } from './metering.js';
export { deliverNotice } from './notices.js';
export { settleDay, settleMonth } from './settlement.js';
export {
  curveUpdates,
  ddvBarCheck,
  ddvContract,
  ddvFrontier,
  ddvGenerationTests,
  ddvPublication,
} from './timelines.js';
