import type { Context } from '../../inputs/context.js';
import type { CellsOf, Row } from '../../inputs/rows.js';
import type { Day } from '../../values/calendar/dates.js';
import type { Energy } from '../../values/figure.js';
import type { MeteringFormulas } from '../metering/formulas.js';

export type DdvMethod = CellsOf<'ddv_frontiers'>['method'];

export interface DdvParameters {
  /** `1 − e`: the share of the LBC that counts. */
  baselineFactor: string;
  /** How far above its mean the consumption at the commercial frontier may be. */
  toleranceFactor: string;
  historyDays: number;
  /** The methods whose frontiers are capped at their own contracted energy. */
  cappedMethods: readonly DdvMethod[];
}

export type DdvContract = Row<'ddv_contracts'>;

export interface DdvFormulas extends MeteringFormulas {
  isScarcityDay: (context: Context, day: Day) => boolean;
  /** Whether a contract counts on a day of its term. */
  ddvContractCounts: (context: Context, contract: DdvContract, day: Day) => boolean;
  /** The daily energy of a contract that is not cancelled. */
  contractedEnergy: (context: Context, contract: DdvContract, day: Day) => Energy;
  /** The plants whose DDV may count on a day. */
  plantsWithDdv: (context: DdvContext, day: Day) => string[];
  ddvv: (context: DdvContext, plant: string, day: Day) => Energy;
}

export type DdvContext = Context<DdvFormulas>;
