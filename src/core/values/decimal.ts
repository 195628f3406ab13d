import { Decimal as SharedDecimal } from 'decimal.js';

export type Decimal = SharedDecimal;

/** Private, so that no other library's settings reach our figures. */
const Exact = SharedDecimal.clone({ precision: 60, rounding: SharedDecimal.ROUND_HALF_UP });

export const decimal = (value: string | number): Decimal => new Exact(value);
export const ZERO = decimal(0);
export const ONE = decimal(1);

export function sum(values: Iterable<Decimal>): Decimal {
  let total = ZERO;
  for (const value of values) if (!value.isZero()) total = total === ZERO ? value : total.plus(value);
  return total;
}

export const least = (first: Decimal, ...others: Decimal[]): Decimal =>
  others.reduce((smallest, value) => (value.lt(smallest) ? value : smallest), first);

export const greatest = (first: Decimal, second: Decimal): Decimal => (second.gt(first) ? second : first);

export const atLeastZero = (value: Decimal): Decimal => (value.isNegative() ? ZERO : value);

/** decimal.js gives Infinity for a zero divisor. Callers turn that case into a finding first. */
export function divide(dividend: Decimal, divisor: Decimal | number): Decimal {
  const quotient = dividend.div(divisor);
  if (!quotient.isFinite()) throw new RangeError('Division by zero');
  return quotient;
}

export const mean = (values: Decimal[]): Decimal => divide(sum(values), values.length);

export function median(values: Decimal[]): Decimal {
  const sorted = values.toSorted((a, b) => a.comparedTo(b));
  return mean(sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1));
}

/**
 * Drops the error that a repeating quotient leaves far below the 30th decimal. Without this, three thirds of half a
 * centavo would round down, and two equal amounts would not tie.
 */
export const withoutNoise = (value: Decimal): Decimal => value.toDecimalPlaces(30);

export const roundHalfUp = (value: Decimal, places: number): Decimal => withoutNoise(value).toDecimalPlaces(places);

/** Never an exponent, never `-0.00`. */
export function toFixed(value: Decimal, places: number): string {
  if (value.isZero()) return (0).toFixed(places);
  const exact = value.decimalPlaces() <= places ? value : roundHalfUp(value, places);
  const [whole = '', fraction = ''] = (exact.isZero() ? '0' : exact.toFixed()).split('.');
  return places === 0 ? whole : `${whole}.${fraction.padEnd(places, '0')}`;
}

export const asMoney = (value: Decimal): string => toFixed(value, 2);
export const asQuantity = (value: Decimal): string => toFixed(value, 8);
