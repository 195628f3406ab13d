import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { HourlyMeans } from '../../../../src/core/topics/metering/hourly-means.js';
import { decimal } from '../../../../src/core/values/decimal.js';
import { firmeJson } from '../../../support/command.js';
import { folderWith, HOURS, hours } from '../../../support/files.js';

const readings = (rows: [string, Parameters<typeof hours>[0]][]) => ({
  'readings.csv': [`frontier,date,${HOURS}`, ...rows.map(([day, value]) => `F,${day},${hours(value)}`)],
});

test('curves are the half-up mean of the measured hours that exist in six months, and a holiday is no Monday', async () => {
  const input = folderWith(
    readings([
      ['2023-09-25', 999],
      ['2023-10-02', 1],
      ['2024-03-18', (hour) => (hour === 2 ? '' : '2.01')],
      ['2024-03-25', 7],
      ['2024-04-01', 999],
    ]),
  );
  const { curves } = await firmeJson<{ curves: Record<string, unknown[]> }>([
    'curves',
    'calculate',
    'F',
    '--through',
    '2024-03',
    '--input',
    input,
  ]);
  expect([curves.monday?.slice(0, 2), curves.holiday?.[0], curves.sunday?.[0]]).toEqual([
    ['1.51', '1.00'],
    '7.00',
    null,
  ]);
});

test('the fast mean equals a mean in big integers', () => {
  const values = fc.array(fc.tuple(fc.oneof(fc.bigInt(0n, 9999n), fc.bigInt(0n, 10n ** 17n)), fc.nat(12)), {
    minLength: 1,
    maxLength: 30,
  });
  const property = fc.property(values, (days) => {
    const means = new HourlyMeans();
    for (const [digits, places] of days) means.add(hours(decimal(`${digits.toString()}e-${places}`).toFixed()));
    const [total, count] = [
      days.reduce((sum, [digits, places]) => sum + digits * 10n ** BigInt(12 - places), 0n),
      BigInt(days.length),
    ];
    const expected = decimal(`${((total + count * 5n * 10n ** 9n) / (count * 10n ** 10n)).toString()}e-2`).toFixed();
    expect(new Set(means.means())).toEqual(new Set([expected]));
  });
  fc.assert(property, { seed: 6, numRuns: 500 });
});
