// A screen moves no money and looks at half a million rows, so it works in plain numbers, not in decimals.
import type { InputRow } from '../../inputs/rows.js';
import type { TableName } from '../../inputs/tables.js';
import { present } from '../../values/collections.js';
import { HOURS_IN_DAY, splitHours } from '../../values/hours.js';

/**
 * "Some 100 times". A slip of 1,000 in a plant that ran at a tenth of its size gives 100, so the line is drawn below that.
 */
export const FAR = 50;
/** Worth a warning, against a yardstick that is a true ceiling. */
export const ODD = 5;
/** Worth a warning, against a yardstick that may rightly be much smaller. */
export const SLIP = 500;

const DAYS_IN_YEAR = 365;
const DAYS_IN_MONTH = 30;

/** What turns a cell into kWh a day. */
function perDay({ table }: InputRow, column: string): number {
  if (column === 'kw' || column === 'test_target_kwh') return HOURS_IN_DAY;
  if (table === 'annual_obligations') return 1 / DAYS_IN_YEAR;
  return table === 'obligations' || table === 'target_demand' ? 1 / DAYS_IN_MONTH : 1;
}

export const numbersOf = ({ hours }: InputRow): number[] => splitHours(hours).map(Number);

/** The kWh of a row's day. No column means its hours. */
export function totalOf(row: InputRow, column?: string): number {
  if (column) return Number(row.cells[column] ?? 0) * perDay(row, column);
  const { millionths } = row;
  return millionths === undefined ? sumAndPeakOf(row.hours).sum : millionths / 1e6;
}

/** The kWh of a whole day at a row's highest hour, so that one wrong hour stands out as much as 24. */
export const levelOf = (row: InputRow, column?: string): number =>
  column ? totalOf(row, column) : sumAndPeakOf(row.hours).peak * HOURS_IN_DAY;

const [COMMA, POINT, DIGIT_ZERO] = [44, 46, 48];

/** Ten times as fast as splitting the text. */
function sumAndPeakOf(hours: string): { sum: number; peak: number } {
  let sum = 0;
  let peak = 0;
  let value = 0;
  let place = 0;
  for (let index = 0; index <= hours.length; index++) {
    const char = index < hours.length ? hours.charCodeAt(index) : COMMA;
    if (char === COMMA) {
      sum += value;
      if (value > peak) peak = value;
      value = place = 0;
    } else if (char === POINT) place = 1;
    else if (place === 0) value = value * 10 + char - DIGIT_ZERO;
    else value += (char - DIGIT_ZERO) * (place /= 10);
  }
  return { sum, peak };
}

export const addUp = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

export function largest(values: readonly number[]): number {
  let most = 0;
  for (const value of values) if (value > most) most = value;
  return most;
}

function countPositive(values: readonly number[]): number {
  let count = 0;
  for (const value of values) if (value > 0) count++;
  return count;
}

/** A month's days. */
const sample = new Float64Array(31);

/** The median of those above zero, or the lower of two. Zero if there is none. Of many, an even sample is enough. */
export function usualOf(values: readonly number[]): number {
  if (values.length < 2) return values[0] ?? 0;
  const stride = Math.ceil(countPositive(values) / sample.length);
  let seen = 0;
  let taken = 0;
  for (const value of values) if (value > 0 && seen++ % stride === 0) sample[taken++] = value;
  return sample.subarray(0, taken).sort()[(taken - 1) >> 1] ?? 0;
}

/** One subject's rows in one table, as a yardstick. Every size is in kWh a day, as `levelOf` gives it. */
export class Series {
  /** The level of its median day, among those above zero. */
  readonly usual: number;
  /** The level of its largest day. */
  readonly most: number;
  /** Above zero in half its rows or more. */
  readonly isSteady: boolean;
  readonly totals: number[];
  private readonly top: number;

  constructor(
    readonly table: TableName,
    readonly rows: InputRow[],
    readonly column?: string,
  ) {
    const totals = (this.totals = rows.map((row) => totalOf(row, column)));
    const levelAt = (total: number) => (column || total === 0 ? total : levelOf(present(rows[totals.indexOf(total)])));
    const [middle, top] = [usualOf(totals), largest(totals)];
    this.top = top;
    this.usual = levelAt(middle);
    this.most = top === middle ? this.usual : Math.max(this.usual, levelAt(top));
    this.isSteady = middle > 0 && countPositive(totals) * 2 >= rows.length;
  }

  /** The rows whose level is above one limit, or whose total is above a lower one. */
  above(level: number, total = level): { row: InputRow; level: number }[] {
    // No level is above 24 times its total, so few rows' hours need to be read.
    const least = Math.min(total, this.column ? level : level / HOURS_IN_DAY);
    if (this.top <= least) return [];
    return this.rows.flatMap((row, index) => {
      const kwh = present(this.totals[index]);
      const own = kwh > least ? levelOf(row, this.column) : 0;
      return own > level || kwh > total ? { row, level: own } : [];
    });
  }
}

/** The one that has had the largest day. */
export const greatestOf = (all: readonly Series[]): Series | undefined =>
  all.reduce<Series | undefined>((best, each) => (each.most > (best?.most ?? 0) ? each : best), undefined);
