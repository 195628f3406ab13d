import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { asMoney, decimal, divide } from '../../../src/core/values/decimal.js';
import { sumOfHours } from '../../../src/core/values/hours.js';
import { splitByLargestRemainder } from '../../../src/core/values/largest-remainder.js';

test('money rounds half up, with no exponent and no negative zero', () => {
  expect(['0.005', '-0.001', '1e21'].map((text) => asMoney(decimal(text)))).toEqual([
    '0.01',
    '0.00',
    `1${'0'.repeat(21)}.00`,
  ]);
  expect(asMoney(divide(decimal('0.005'), 3).times(3))).toBe('0.01');
});

test('the spare centavo of a tie goes to the earlier weight', () => {
  expect(splitByLargestRemainder(decimal(1), [1, 1, 1].map(decimal)).map(asMoney)).toEqual(['0.34', '0.33', '0.33']);
});

test('the fast sum of a day equals a sum in big integers', () => {
  const scaled = fc.array(fc.tuple(fc.bigInt(0n, 10n ** 17n), fc.integer({ min: 0, max: 12 })), {
    minLength: 24,
    maxLength: 24,
  });
  const property = fc.property(scaled, (values) => {
    const text = values.map(([digits, places]) => decimal(`${digits.toString()}e-${places}`).toFixed()).join(',');
    const expected = values.reduce((total, [digits, places]) => total + digits * 10n ** BigInt(12 - places), 0n);
    expect(sumOfHours(text).times('1e12').toFixed()).toBe(expected.toString());
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});
