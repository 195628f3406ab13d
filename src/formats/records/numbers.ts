import { decimal, type Decimal } from '../../core/values/decimal.js';
import { fact } from '../../core/values/facts.js';
import { HOURS_IN_DAY } from '../../core/values/hours.js';
import { BadCell } from './bad-cell.js';
import { type Conventions, Undecided, WRITTEN_WITH } from './conventions.js';

const CANONICAL_NUMBER = /^(?:0|[1-9]\d{0,17})(?:\.\d{0,39}[1-9])?$/;

function withPoint(digits: string, mark: Conventions['decimal']): string {
  if (!WRITTEN_WITH.point.test(digits) && !WRITTEN_WITH.comma.test(digits))
    throw new BadCell(fact('file-cell.not-a-number'));
  if (!/[.,]/.test(digits)) return digits.replace(/\D/g, '');
  if (!mark) throw new Undecided('decimal');
  if (mark === 'unknown' || (mark === 'plain' && digits.includes(','))) {
    throw new BadCell(fact('file-cell.unknown-mark'));
  }
  const own = mark === 'comma' ? 'comma' : 'point';
  if (!WRITTEN_WITH[own].test(digits)) throw new BadCell(fact('file-cell.other-mark', { mark: own }));
  return digits.replace(own === 'comma' ? /[^\d,]/g : /[^\d.]/g, '').replace(',', '.');
}

const WITH_EXPONENT = /^([-+−]?\d{1,18})(?:([.,])(\d{1,40}))?(e)([-+]?)(\d{1,3})$/i;

/**
 * Digits that reach the units are a whole figure. Excel writes `E` and a sign, and cuts a figure to 3 or 6 digits to do so.
 * Programs that write `e` keep every digit unless they were told a width, and R shortens round figures to `1.5e+07`.
 */
function lostNoDigit([, whole = '', , decimals = '', letter, sign, power]: string[]): boolean {
  const digits = whole.replace(/\D/g, '').length + decimals.length;
  const reachesUnits = sign === '-' || decimals.length >= Number(power);
  if (digits >= 15 || sign === '') return true;
  if (letter === 'e') return reachesUnits || digits <= 2;
  return sign === '-' ? digits !== 3 && digits !== 6 : reachesUnits;
}

function withoutExponent(parts: string[], { decimal: mark, exponents }: NumberStyle): string {
  const [, whole = '', separator, decimals = '0', , sign = '', power = ''] = parts;
  if (!exponents && !lostNoDigit(parts)) throw new BadCell(fact('file-cell.exponent'));
  if (separator && (mark === 'comma' || mark === 'point') && (separator === ',') !== (mark === 'comma'))
    throw new BadCell(fact('file-cell.other-mark', { mark }));
  const value = decimal(`${whole.replace('−', '-')}.${decimals}e${sign}${power}`);
  if (value.abs().gte('1e18')) throw new BadCell(fact('file-cell.too-large'));
  // Nineteen digits, as numpy writes, are the expansion of a double. Its shortest text is what was meant.
  return (decimals.length === 18 ? decimal(value.toNumber()) : value).toDecimalPlaces(40).toFixed();
}

export interface NumberStyle extends Pick<Conventions, 'decimal'> {
  exponents?: 'exact';
}

/** Canonical text: a point, no grouping, and no zero that adds nothing. */
export function parseNumber(text: string, style: NumberStyle): string {
  const mark = style.decimal;
  if ((mark === 'point' || mark === 'plain' || !text.includes('.')) && CANONICAL_NUMBER.test(text)) return text;
  const scientific = WITH_EXPONENT.exec(text);
  if (scientific) return withoutExponent(scientific, style);
  const [, sign, digits] = /^([-+−]?)\$?\s?([.,]?\d.{0,100})$/.exec(text) ?? [];
  if (digits === undefined) throw new BadCell(fact('file-cell.not-a-number'));
  const value = decimal(`0${withPoint(digits, mark)}`.replace(/\.$/, '')).toFixed();
  if (!CANONICAL_NUMBER.test(value)) throw new BadCell(fact('file-cell.too-many-digits'));
  return sign && sign !== '+' && value !== '0' ? `-${value}` : value;
}

const [COMMA, POINT, DIGIT_ZERO, DIGIT_NINE] = [44, 46, 48, 57];
const MARK_CODES = { point: POINT, plain: POINT, comma: COMMA, unknown: -1 };
const MAX_PLAIN_LENGTH = 18;
const scratch = Buffer.alloc(HOURS_IN_DAY * (MAX_PLAIN_LENGTH + 1));

/** The canonical text of 24 plain quantities, as most rows have, in one pass. Undefined if they need reading one by one. */
export function parsePlainDay(cells: string[], first: number, mark: Conventions['decimal']): string | undefined {
  const decimalMark = MARK_CODES[mark ?? 'unknown'];
  let written = 0;
  for (let hour = 0; hour < HOURS_IN_DAY; hour++) {
    const cell = cells[first + hour] ?? '';
    if (cell.length > MAX_PLAIN_LENGTH) return undefined;
    const start = written;
    let markAt = -1;
    // Where the value ends without its trailing zeros.
    let end = start;
    for (let index = 0; index < cell.length; index++) {
      const char = cell.charCodeAt(index);
      if (char >= DIGIT_ZERO && char <= DIGIT_NINE) {
        scratch[written++] = char;
        if (markAt < 0 || char !== DIGIT_ZERO) end = written;
      } else if (char === decimalMark && markAt < 0) scratch[(markAt = written++)] = POINT;
      else return undefined;
    }
    const wholeDigits = (markAt < 0 ? written : markAt) - start;
    if (wholeDigits === 0 || (wholeDigits > 1 && scratch[start] === DIGIT_ZERO)) return undefined;
    scratch[end] = COMMA;
    written = end + 1;
  }
  return scratch.toString('latin1', 0, written - 1);
}

/** Undefined for what is no number. */
export function numberIn(text: string, style: NumberStyle): Decimal | undefined {
  try {
    return decimal(parseNumber(text, style));
  } catch (thrown) {
    if (thrown instanceof BadCell) return undefined;
    throw thrown;
  }
}
