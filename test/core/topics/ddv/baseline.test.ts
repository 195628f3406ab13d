import { expect, test } from '@jest/globals';
import { estimateBaseline } from '../../../../src/core/topics/ddv/estimate-baseline.js';
import { addDays, daysFrom, weekdayOf } from '../../../../src/core/values/calendar/dates.js';
import { inputsOf } from '../../../support/calculate.js';
import { firmeJson } from '../../../support/command.js';
import { folderWith, HOURS, hours } from '../../../support/files.js';

const readings = (rows: [string, Parameters<typeof hours>[0]][]) => ({
  'readings.csv': [`frontier,date,${HOURS}`, ...rows.map(([day, value]) => `F,${day},${hours(value)}`)],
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
  const { kwh, relativeRmse, daysKept, method } = estimateBaseline(inputs, 'F', addDays(first, 104));
  // In the middle of the next week, day 108, a working day draws 24 × 1,108 kWh.
  kwh.forEach((value, index) => expect(Number(value) / (24 * 1108 * (index === 6 ? 0.5 : 1))).toBeCloseTo(1, 1));
  expect([method, daysKept, Number(relativeRmse) < 0.02]).toEqual(['trend', 103, true]);
});

test('where a trend would have misled in the last four weeks, it is the plain mean by day type', async () => {
  // A load that climbs, and is back at its old level for the last four weeks.
  const days = daysFrom('2025-07-28', '2025-11-09');
  const load = (time: number) => (time < 77 ? 1000 + 10 * time : 1100);
  const { method, kwh, trial } = estimateBaseline(
    await inputsOf(readings(days.map((day, time) => [day, load(time)]))),
    'F',
    '2025-11-09',
  );
  // The 15 Tuesdays: 1,010, 1,080, … 1,710, and four of 1,100.
  expect([method, kwh[1]]).toEqual(['mean', ((24 * (11 * 1360 + 4 * 1100)) / 15).toFixed(2)]);
  expect(Number(trial?.mean)).toBeLessThan(Number(trial?.trend));
});

test('with too few weeks to try them, it says so and takes the trend', async () => {
  const input = folderWith(readings(daysFrom('2025-09-01', '2025-09-21').map((day) => [day, 10])));
  expect(await firmeJson(['baseline', 'F', '--input', input])).toMatchObject({
    method: 'trend',
    trial: null,
    findings: expect.arrayContaining([
      expect.objectContaining({ message: expect.stringContaining('too short to try it') }),
    ]),
  });
});
