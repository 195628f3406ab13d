export { adjustMonth, adjustMonths } from './settlement/adjustments.js';
export { scheduledRun, waitingRun } from './settlement/calendar.js';
export { ddvTest } from './timelines/released/ddv-test.js';
export { calculateCurves, closeReadings, scheduledClose, scheduledCurves } from './metering.js';
export { deliverNotice } from './timelines/notices.js';
export { settleDay, settleMonth } from './settlement/settlement.js';
export {
  curveUpdates,
  ddvBarCheck,
  ddvContract,
  ddvFrontier,
  ddvGenerationTests,
  ddvPublication,
} from './timelines/released/generic-loop.js';
