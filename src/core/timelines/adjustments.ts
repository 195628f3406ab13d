import type { Month } from '../values/calendar/dates.js';
import type { FollowUp } from './timeline.js';

/** Adjusts the invoiced months from `from` to `to`, or with no end. */
export const adjustmentsFrom = (cause: string, from: Month, to?: Month): FollowUp => ({
  workflowType: 'adjustMonths',
  name: `adjust-${cause}`,
  input: { cause, from, to },
});

/** One that nobody is watching waits for the inputs that it lacks. */
export const adjustmentOf = (period: Month, cause: string): FollowUp => ({
  workflowType: 'adjustMonth',
  name: `adjust-${period}-${cause}`,
  input: { period, waits: true },
});
