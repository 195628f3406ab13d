import type { Context } from '../inputs/context.js';
import type { CellsOf } from '../inputs/rows.js';
import type { PlantCover } from '../topics/remuneration/cover.js';
import type { Month } from '../values/calendar/dates.js';
import type { Ratio } from '../values/figure.js';

export type DdvMethod = CellsOf<'ddv_frontiers'>['method'];

export interface DdvRules {
  /** `1 − e`: the share of the LBC that counts. */
  baselineFactor: string;
  /** How far above its mean the consumption at the commercial frontier may be. */
  toleranceFactor: string;
  historyDays: number;
  /** The methods whose frontiers are capped at their own contracted energy. */
  cappedMethods: readonly DdvMethod[];
  /** Whether RRID counts the contracted energy on an ordinary day, or always the verified one. */
  countsContractedEnergy: boolean;
  /** Whether availability tests, and so their penalty, exist. */
  hasTests: boolean;
}

export interface RuleSet {
  name: string;
  /** The first operating month. The rule set holds until the next one begins. */
  from: Month;
  /** Absent where DDV counts for nothing. */
  ddv?: DdvRules;
  checksBackupSellers: boolean;
  /** The `min(1, …)` of RRID. */
  coverFactor(context: Context, cover: PlantCover): Ratio;
}
