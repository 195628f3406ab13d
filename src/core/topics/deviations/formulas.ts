import type { Context } from '../../inputs/context.js';
import type { Day } from '../../values/calendar/dates.js';
import type { Money, Ratio } from '../../values/figure.js';
import type { BackupDay } from '../backup/formulas.js';
import type { Basis } from '../obligations/formulas.js';
import type { RemunerationFormulas } from '../remuneration/formulas.js';
import type { Scarcity } from '../spot-price/scarcity.js';

export interface Deviation {
  party: string;
  /** Positive is owed to the party. */
  amount: Money;
}

export interface ScarcityDay {
  day: Day;
  basis: Basis;
  scarcity: Scarcity;
  plantsInRun: string[];
  backup: BackupDay;
}

export interface DeviationFormulas extends RemunerationFormulas {
  /** Who earns and who pays on a scarcity day. The amounts add up to zero. */
  deviations: (context: DeviationContext, day: ScarcityDay) => { fa: Ratio; deviations: Deviation[] };
}

export type DeviationContext = Context<DeviationFormulas>;
