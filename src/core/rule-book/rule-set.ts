import type { Context } from '../inputs/context.js';
import type { TableName } from '../inputs/tables.js';
import type { DdvParameters } from '../topics/ddv/formulas.js';
import type { DeviationFormulas } from '../topics/deviations/formulas.js';
import type { DayRange, Month } from '../values/calendar/dates.js';

/** A law: the formula that fills each slot of the calculation. Each topic's slots take in those of the topics before it. */
export interface RuleSet extends DeviationFormulas {
  name: string;
  /** The first operating month. The rule set holds until the next one begins. Null for one that is chosen only by name. */
  from: Month | null;
  /** The first revision of Firme that had it, if not 1. */
  firstRevision?: number;
  /** Absent where DDV counts for nothing. */
  ddv?: DdvParameters;
  hasDdvTests: boolean;
  /** Whether a run lists each retailer's demand response. */
  hasDemandResponse?: boolean;
  /** What must hold between a run's rows, or it is refused. */
  checks: ((context: Context, range: DayRange) => void)[];
  /** Adds the findings that say how far its figures can be relied on. */
  caveats: (context: Context<{ name: string }>, range: DayRange) => void;
  /** Columns that no formula reads, and that the input hash leaves out. */
  unreadColumns?: Partial<Record<TableName, string[]>>;
}

/** A rule set as one revision of Firme reads it. */
export interface Rules extends RuleSet {
  revision: number;
}

export type RunContext = Context<Rules>;
