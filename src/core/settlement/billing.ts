// Resolución 024/1995, annex B.
import { DEMAND } from '../topics/deviations/payments.js';
import { dayAt, type Instant } from '../values/calendar/bogota.js';
import type { Day } from '../values/calendar/dates.js';
import { Calendar } from '../values/calendar/day-types.js';
import { distinct } from '../values/collections.js';
import type { Adjustment } from './adjustment.js';
import { balanceOf, partiesOf } from './balances.js';
import type { RunResult } from './result.js';

const BUSINESS_DAYS_TO_PAY = 5;

/** The day on which an invoice or an adjustment is due, and the last on which it can be objected to. */
export const dueDayOf = (calendar: Calendar, publishedAt: Instant): Day =>
  calendar.businessDayAfter(dayAt(publishedAt), BUSINESS_DAYS_TO_PAY);

/** What an invoice, or what an adjustment adds to the version before, is for each agent. Positive is owed to it. */
export function amountsBilled(run: RunResult & { adjustment?: Adjustment }): { agent: string; amount: string }[] {
  const amounts =
    run.adjustment?.agents.map(({ agent, difference }) => ({ agent, amount: difference })) ??
    partiesOf(run).map((agent) => ({ agent, amount: balanceOf(run, agent).net }));
  // A contract's retailer is paid outside the market, and its statement has what each frontier verified.
  const others = distinct(run.ddvFrontiers.map(({ retailer }) => retailer)).filter(
    (retailer) => !amounts.some(({ agent }) => agent === retailer),
  );
  return [...amounts, ...others.map((agent) => ({ agent, amount: '0.00' }))].filter(({ agent }) => agent !== DEMAND);
}
