import { type Decimal, divide, sum, withoutNoise, ZERO } from './decimal.js';

const exactCentavos = (centavos: Decimal, weight: Decimal, totalWeight: Decimal): Decimal =>
  withoutNoise(divide(centavos.times(weight), totalWeight));

/** A share before it gets an odd centavo, if it does. */
export const shareRoundedDown = (amount: Decimal, weight: Decimal, totalWeight: Decimal): Decimal =>
  amount.isZero() ? ZERO : divide(exactCentavos(amount.times(100), weight, totalWeight).trunc(), 100);

/** Splits an amount of whole centavos pro rata, so that the shares add up to it. Ties go to the earlier weight. */
export function splitByLargestRemainder(amount: Decimal, weights: readonly Decimal[]): Decimal[] {
  const centavos = amount.abs().times(100);
  if (centavos.isZero()) return weights.map(() => ZERO);
  const totalWeight = sum(weights);
  const shares = weights.map((weight) => {
    const exact = exactCentavos(centavos, weight, totalWeight);
    return { whole: exact.floor(), remainder: exact.minus(exact.floor()) };
  });
  const left = centavos.minus(sum(shares.map((share) => share.whole))).toNumber();
  const favoured = new Set(shares.toSorted((a, b) => b.remainder.comparedTo(a.remainder)).slice(0, left));
  return shares.map((share) => divide(share.whole.plus(favoured.has(share) ? 1 : 0), amount.isNegative() ? -100 : 100));
}
