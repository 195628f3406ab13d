import { type Decimal, decimal, sum } from './decimal.js';
import type { SourceRow } from './source-row.js';

export const HOURS_IN_DAY = 24;
export const HOUR_INDEXES = Array.from({ length: HOURS_IN_DAY }, (_, index) => index);
export const HOUR_COLUMNS = HOUR_INDEXES.map((index) => `h${index + 1}`);

export const splitHours = (hours: string): string[] => (hours === '' ? [] : hours.split(','));

/** For the tables whose hours are all required. */
export const hourlyValues = (hours: string): Decimal[] => splitHours(hours).map(decimal);

export const isComplete = (hours: string): boolean =>
  !hours.startsWith(',') && !hours.endsWith(',') && !hours.includes(',,');

/** Whether a day was sent, with all its hours. */
export const isWholeDay = (day?: { hours: string }): boolean => day !== undefined && isComplete(day.hours);

const [COMMA, POINT, DIGIT_ZERO] = [44, 46, 48];
const SCALE_DIGITS = 9;
const SCALE = 10 ** SCALE_DIGITS;
// Some 90,000 such values still add up to less than 2^53.
const LARGEST_WHOLE = 1e11;

/**
 * The sum of the measured hours of some days. Whole parts and billionths are added as two integers, both below 2^53 and
 * so exact. Longer values take the slow path.
 */
export function sumOfHours(...days: string[]): Decimal {
  let wholes = 0;
  let billionths = 0;
  for (const hours of days) {
    let whole = 0;
    let place = 0;
    for (let index = 0; index <= hours.length; index++) {
      const char = index < hours.length ? hours.charCodeAt(index) : COMMA;
      if (char === COMMA) {
        wholes += whole;
        whole = place = 0;
      } else if (char === POINT) place = SCALE;
      else if (place === 1 || whole > LARGEST_WHOLE / 10)
        return sum(days.flatMap(splitHours).filter(Boolean).map(decimal));
      else if (place === 0) whole = whole * 10 + char - DIGIT_ZERO;
      else billionths += (char - DIGIT_ZERO) * (place /= 10);
    }
  }
  const fraction = billionths % SCALE;
  return decimal(`${wholes + (billionths - fraction) / SCALE}.${String(fraction).padStart(SCALE_DIGITS, '0')}`);
}

export const fromMillionths = (millionths: number): Decimal => decimal(`${millionths}e-6`);

export const totalOfHours = (row: Pick<SourceRow, 'hours' | 'millionths'>): Decimal =>
  row.millionths === undefined ? sumOfHours(row.hours) : fromMillionths(row.millionths);
