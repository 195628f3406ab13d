import type { Context } from '../../inputs/context.js';
import type { Day } from '../../values/calendar/dates.js';
import type { Energy } from '../../values/figure.js';
import type { DdvFormulas } from '../ddv/formulas.js';

/** Monthly runs use the month's real demand. Daily runs estimate it. */
export type Basis = 'monthly' | 'daily';

export interface ObligationFormulas extends DdvFormulas {
  /** The day's demand, as obligations are shared out by it. */
  dailyLoad: (context: ObligationContext, day: Day) => Energy;
}

export type ObligationContext = Context<ObligationFormulas>;
