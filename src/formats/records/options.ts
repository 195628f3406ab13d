import type { TableName } from '../../core/inputs/tables.js';
import type { METER_UNITS } from './units.js';

export type DecimalMark = 'point' | 'comma';

export type DateOrder = 'day-first' | 'month-first';

/** What settles a file that does not say enough about itself. */
export interface ReadOptions {
  decimal?: DecimalMark;
  /** `year-first` is for dates whose year has two digits. */
  dateOrder?: DateOrder | 'year-first';
  /** That a number with an exponent has all its digits. */
  exponents?: 'exact';
  encoding?: string;
  /** The table of a file that its name does not tell. */
  table?: TableName;
  /** The heading under which the files have a column, by Firme's name for it. */
  column?: Record<string, string>;
  /** For ASIC files outside a folder such as `2023-10`. */
  year?: number;
  /** For a meter's export: its frontier, and which end of an interval its times are. */
  frontier?: string;
  stamps?: 'start' | 'end';
  /** Its intervals' minutes, or that each runs to the next time. */
  interval?: number | 'varying';
  /** The unit of its figures. One of power is the interval's mean. */
  unit?: (typeof METER_UNITS)[number];
  values?: 'intervals' | 'running-total';
  /** What each word of its column of quality means. */
  quality?: Record<string, 'measured' | 'missing'>;
  /** The frontier of a meter's export, if there is only one export. */
  soleMeter?: string;
}
