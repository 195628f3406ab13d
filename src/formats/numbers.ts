import { decimal } from '../core/decimal.js';
import { HOURS_IN_DAY } from '../core/inputs/hours.js';
import { BadCell } from './bad-cell.js';
import { type Conventions, Undecided, WRITTEN_WITH } from './conventions.js';

const CANONICAL = String.raw`(?:0|[1-9]\d{0,17})(?:\.\d{0,39}[1-9])?`;
const PADDED = String.raw`(?:0|[1-9]\d{0,17})(?:\.\d{1,40})?`;
const CANONICAL_NUMBER = new RegExp(`^${CANONICAL}$`);
const aDayOf = (value: string) => new RegExp(`^${value}(?:,${value}){${HOURS_IN_DAY - 1}}$`);
const [CANONICAL_DAY, PADDED_DAY] = [aDayOf(CANONICAL), aDayOf(PADDED)];

function withPoint(digits: string, mark: Conventions['decimal']): string {
  if (!WRITTEN_WITH.point.test(digits) && !WRITTEN_WITH.comma.test(digits)) throw new BadCell('is not a number');
  if (!/[.,]/.test(digits)) return digits.replace(/\D/g, '');
  if (!mark) throw new Undecided('decimal');
  if (mark === 'unknown' || (mark === 'plain' && digits.includes(','))) {
    throw new BadCell(
      'may have a decimal or a thousands separator, and nothing in or beside the file says which. Add --decimal point or --decimal comma',
    );
  }
  const own = mark === 'comma' ? 'comma' : 'point';
  if (!WRITTEN_WITH[own].test(digits))
    throw new BadCell(`is not a number with a decimal ${own}, as the file's others are`);
  return digits.replace(own === 'comma' ? /[^\d,]/g : /[^\d.]/g, '').replace(',', '.');
}

/** Canonical text: a point, no grouping, and no zero that adds nothing. */
export function parseNumber(text: string, mark: Conventions['decimal']): string {
  if ((mark === 'point' || mark === 'plain' || !text.includes('.')) && CANONICAL_NUMBER.test(text)) return text;
  if (/^[-+]?[\d.,]{1,40}e[-+]?\d+$/i.test(text))
    throw new BadCell('has an exponent, so it may have lost digits. Save it as a plain number');
  const [, sign, digits] = /^([-+−]?)\$?\s?([.,]?\d.{0,100})$/.exec(text) ?? [];
  if (digits === undefined) throw new BadCell('is not a number');
  const value = decimal(`0${withPoint(digits, mark)}`.replace(/\.$/, '')).toFixed();
  if (!CANONICAL_NUMBER.test(value)) throw new BadCell('has over 18 digits before the point, or over 40 after it');
  return sign && sign !== '+' && value !== '0' ? `-${value}` : value;
}

/** 24 plain quantities at once, as most lines are. Undefined if they need to be read one by one. */
export function parsePlainDay(text: string, delimiter: string, mark: Conventions['decimal']): string | undefined {
  const hasComma = delimiter !== ',' && text.includes(',');
  if (mark === 'comma' ? text.includes('.') : hasComma || (mark !== 'point' && mark !== 'plain' && text.includes('.')))
    return undefined;
  const day = delimiter === ',' ? text : text.replaceAll(',', '.').replaceAll(delimiter, ',');
  if (CANONICAL_DAY.test(day)) return day;
  return PADDED_DAY.test(day) ? day.replace(/\.0+(?!\d)|(\.\d*[1-9])0+(?!\d)/g, '$1') : undefined;
}
