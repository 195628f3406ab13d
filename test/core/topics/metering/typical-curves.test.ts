import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { estimateBaseline } from '../../../../src/core/topics/ddv/estimate-baseline.js';
import { HourlyMeans } from '../../../../src/core/topics/metering/hourly-means.js';
import { addDays, daysFrom, weekdayOf } from '../../../../src/core/values/calendar/dates.js';
import { decimal } from '../../../../src/core/values/decimal.js';
import { inputsOf } from '../../../support/calculate.js';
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

test('the baseline follows the day types and the trend, past a zero and an outlier', async () => {
  // No holiday falls in these days but 2025-08-07, 2025-08-18, 2025-10-13 and 2025-11-03, which are loaded as Sundays.
  const first = '2025-07-28';
  const isRest = (day: string) =>
    weekdayOf(day) === 7 || ['2025-08-07', '2025-08-18', '2025-10-13', '2025-11-03'].includes(day);
  const load = (day: string, time: number) =>
    time === 30 ? 0 : time === 51 ? 90_000 : (1000 + time) * (isRest(day) ? 0.5 : 1);
  const inputs = await inputsOf(
    readings(daysFrom(first, addDays(first, 104)).map((day, time) => [day, load(day, time)])),
  );
  const { kwh, relativeRmse, daysKept } = estimateBaseline(inputs, 'F', addDays(first, 104));
  // In the middle of the next week, day 108, a working day draws 24 × 1,108 kWh.
  kwh.forEach((value, index) => expect(Number(value) / (24 * 1108 * (index === 6 ? 0.5 : 1))).toBeCloseTo(1, 1));
  expect([daysKept, Number(relativeRmse) < 0.02]).toEqual([103, true]);
});
