import type { Context } from '../../inputs/context.js';
import type { Row } from '../../inputs/rows.js';
import type { Day } from '../../values/calendar/dates.js';
import type { Energy } from '../../values/figure.js';
import type { Basis, ObligationFormulas } from '../obligations/formulas.js';

export interface BackupContract {
  seller: string;
  buyer: string;
  registered: Energy;
  /** What the buyer may count. */
  counted: Energy;
}

export interface BackupDay {
  /** Bought, as far as it counts. */
  ccr: (plant: string) => Energy;
  /** Registered as sold, eligible or not. */
  vcp: (plant: string) => Energy;
  /** Sold, as far as it counts for the buyers. */
  sold: (plant: string) => Energy;
}

export interface Sale {
  seller: string;
  day: Day;
  basis: Basis;
  registered: Energy;
  /** The seller's eligible sales of the day that were registered before it. */
  earlier: Energy[];
}

export interface BackupFormulas extends ObligationFormulas {
  /** Whether a contract is in force on a day of its term. */
  backupInForce: (context: Context, contract: Row<'backup_contracts'>, day: Day) => boolean;
  /** How much of a sale its buyer may count. */
  eligibleSale: (context: BackupContext, sale: Sale) => Energy;
  /** What a seller's availability must cover besides the sale itself, where it is checked. */
  sellerMustCover: (context: BackupContext, sale: Sale) => Energy[];
}

export type BackupContext = Context<BackupFormulas>;
