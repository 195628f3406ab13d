import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { contentOf } from '../../src/core/inputs/inputs.js';
import { keyOf, rowOf } from '../../src/core/inputs/rows.js';
import { isPresent } from '../../src/core/values/collections.js';
import { decimal, sum } from '../../src/core/values/decimal.js';
import { totalOfHours } from '../../src/core/values/hours.js';
import { RowDecoder } from '../../src/store/inputs/decode-rows.js';
import { encodeRow } from '../../src/store/inputs/row-codec.js';

const digits = (most: number) => fc.stringMatching(new RegExp(`^[0-9]{0,${most}}[1-9]$`));
const value = fc.oneof(
  {
    weight: 200,
    arbitrary: fc.tuple(fc.nat(9_999_999), fc.option(digits(5))).map((parts) => parts.filter(isPresent).join('.')),
  },
  { weight: 2, arbitrary: fc.constant('') },
  { weight: 2, arbitrary: fc.tuple(fc.bigInt(0n, 10n ** 18n), digits(12)).map((parts) => parts.join('.')) },
);
const aRow = fc
  .tuple(
    fc.constantFrom('M1', 'M10', 'Ñ\\1'),
    fc.constantFrom('2024-03-01', '2024-03-10'),
    fc.array(value, { minLength: 24, maxLength: 24 }),
  )
  .map(([frontier, date, values]) =>
    rowOf('readings', { frontier, date }, { file: 'a.csv', row: 7 }, values.join(',')),
  );

test('rows come back from their bytes as they went, with the total that decimal.js gives', () => {
  let totals = 0;
  fc.assert(
    fc.property(fc.array(aRow, { maxLength: 6 }), (rows) => {
      const bytes = Buffer.from(rows.map((row) => encodeRow(row, 3, 0)).join(''));
      const decoded = new RowDecoder(new Map([[3, ['a.csv']]])).rowsIn(bytes);
      expect(decoded.map(contentOf)).toEqual(rows.map(contentOf));
      expect(decoded.map((row) => keyOf({ ...row }))).toEqual(rows.map(keyOf));
      for (const row of decoded) {
        const values = row.hours.split(',');
        expect([row.origin, totalOfHours(row).toFixed()]).toEqual([
          { file: 'a.csv', row: 7, batch: 3 },
          sum(values.filter(Boolean).map(decimal)).toFixed(),
        ]);
        if (values.includes('')) expect(row.millionths).toBeUndefined();
        else if (row.millionths !== undefined) totals++;
      }
    }),
    { seed: 16, numRuns: 60 },
  );
  expect(totals).toBeGreaterThan(20);
});
