export { adjustMonth, adjustMonths } from './adjustments.js';
export { scheduledRun, waitingRun } from './calendar.js';
export { ddvTest } from './ddv-test.js';
export { deliverNotice } from './notices.js';
export { settleDay, settleMonth } from './settlement.js';
export { ddvBarCheck, ddvContract, ddvFrontier, ddvGenerationTests, ddvPublication } from './timelines.js';
