import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BASELINE_DAYS, type BaselineMethod } from '../../src/core/topics/ddv/baseline-choices.js';
import { estimateBaseline, relativeRmse } from '../../src/core/topics/ddv/estimate-baseline.js';
import { addDays, daysFrom } from '../../src/core/values/calendar/dates.js';
import { Calendar } from '../../src/core/values/calendar/day-types.js';
import { present } from '../../src/core/values/collections.js';
import { type Decimal, decimal, divide, sum } from '../../src/core/values/decimal.js';
import { Findings } from '../../src/core/values/findings.js';
import { sumOfHours } from '../../src/core/values/hours.js';
import { readInputs } from '../../src/formats/read-inputs.js';
import { firmeJson } from '../../test/support/command.js';

/** Hour 24 of the Tuesdays from July to December, from the file's own weekday and seconds since midnight. */
function lastHourOfTuesdays(path: string): string {
  const holidays = ['07/08/2018', '25/12/2018'];
  const rows = readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  const quarters = rows.filter(
    ([stamp = '', , , , , , , seconds, , weekday]) =>
      weekday === 'Tuesday' &&
      stamp.slice(3, 5) >= '07' &&
      !holidays.includes(stamp.slice(0, 10)) &&
      (seconds === '0' || Number(seconds) > 23 * 3600),
  );
  return (quarters.reduce((total, [, kwh]) => total + Number(kwh), 0) / (quarters.length / 4)).toFixed(2);
}

/** Each week is predicted from the 105 days before it, by the estimator and by a plain mean of each day type. */
async function backtest(meters: string, method: BaselineMethod): Promise<string> {
  const inputs = await readInputs([meters], new Findings(), { frontier: 'STEEL' });
  const calendar = new Calendar();
  const actual = (day: string) => sumOfHours(present(inputs.get('readings', 'STEEL', day)).hours);
  const [estimator, plain]: [[Decimal, Decimal][], [Decimal, Decimal][]] = [[], []];
  for (
    let through = addDays('2018-01-01', BASELINE_DAYS - 1);
    addDays(through, 7) <= '2018-12-31';
    through = addDays(through, 7)
  ) {
    const { kwh } = estimateBaseline(inputs, 'STEEL', through, method);
    for (const day of daysFrom(addDays(through, 1), addDays(through, 7))) {
      const alike = daysFrom(addDays(through, 1 - BASELINE_DAYS), through).filter(
        (other) => calendar.ddvDayType(other) === calendar.ddvDayType(day),
      );
      estimator.push([actual(day), decimal(present(kwh[calendar.ddvDayType(day) - 1]))]);
      plain.push([actual(day), divide(sum(alike.map(actual)), alike.length)]);
    }
  }
  const percent = (pairs: [Decimal, Decimal][]) => `${relativeRmse(pairs).times(100).toFixed(1)}%`;
  return `Relative RMSE on ${estimator.length / 7} unseen weeks: ${percent(estimator)} for ${method}, ${percent(plain)} for a plain mean by day type.`;
}

export async function checkSteelMeter(folder: string): Promise<void> {
  const meters = join(folder, 'meters');
  const { curves } = await firmeJson<{ curves: Record<string, string[]> }>([
    'curves',
    'calculate',
    'STEEL',
    '--through',
    '2018-12',
    '--input',
    meters,
  ]);
  assert.equal(curves.tuesday?.[23], lastHourOfTuesdays(join(meters, 'Steel_industry_data.csv')));
  assert.equal(Object.values(curves).flat().filter(Boolean).length, 8 * 24);
  const { kwh } = await firmeJson<{ kwh: string[] }>(['baseline', 'STEEL', '--input', meters]);
  assert.equal(kwh.length, 7);
  for (const method of ['asic', 'auto'] as const) console.log(`Steel plant: ${await backtest(meters, method)}`);
}
