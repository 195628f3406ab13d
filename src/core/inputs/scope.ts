import type { DayRange } from '../values/calendar/dates.js';
import type { Inputs } from './inputs.js';
import type { TableName } from './tables.js';

/** Some of the stored rows. The range applies to tables that have a day or a month in their key. */
export interface Selection {
  tables: readonly TableName[];
  range?: DayRange;
  subjects?: readonly string[];
  details?: readonly string[];
  /** Only subjects that have, or once had, a value in this column. */
  withCell?: string;
  /** The value that `withCell` asks for, if not any. */
  cellValue?: string;
  /** Only contracts whose term, in any version, overlaps these days. */
  during?: DayRange;
  /** Only subjects that were never a DDV contract. */
  withoutContract?: boolean;
  /** For a table whose key goes on with `from`. */
  startingIn?: DayRange;
}

/** Rows to load, in rounds: each round can look at what the earlier ones loaded. */
export type Scope = ((loaded: Inputs) => Selection[])[];
