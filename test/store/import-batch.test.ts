import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { loadInputs } from '../../src/store/inputs/load-inputs.js';
import { findingsOfRefusal, inputsOf } from '../support/calculate.js';
import { HOURS, hours } from '../support/files.js';
import { Market } from '../support/market.js';

let market: Market;
beforeAll(async () => void (market = await Market.open()));
afterAll(() => market.close());

const rate = (value: string) => ({ 'exchange_rates.csv': ['date,cop_per_usd', `2024-04-30,${value}`] });
const rateAfter = async (batch?: number) =>
  (await loadInputs(market.database, [() => [{ tables: ['exchange_rates'] }]], batch)).get(
    'exchange_rates',
    '',
    '2024-04-30',
  )?.cells.cop_per_usd;

test('the latest batch wins, a repeat stores nothing, and a row can be withdrawn', async () => {
  const batches = [];
  for (const value of ['4000', '4000.00', '4100', '4000']) batches.push((await market.import(rate(value))).batch);
  expect(batches).toEqual([1, null, 2, 3]);
  await market.import({ 'exchange_rates.csv': ['date,withdrawn', '2024-04-30,yes'] });
  expect(await Promise.all([1, 2, 3, 4].map(rateAfter))).toEqual(['4000', '4100', '4000', undefined]);
});

test.each([
  ['a bad cell', `B,2024-04-01,${hours((hour) => (hour === 7 ? '0x1F' : 1))}`, 'h7', 'is not a number'],
  ['a negative energy', `B,2024-04-01,${hours((hour) => (hour === 2 ? -5 : 1))}`, 'h2', 'is negative'],
  ['a date that does not exist', `B,2023-02-29,${hours(1)}`, 'date', 'is not a date'],
  ['two rows for one key', `A,2024-04-01,${hours((hour) => (hour === 9 ? 2 : 1))}`, 'h9', 'contradicts'],
  ['a short row', 'B,2024-04-01,1', 'h2', 'has 3 cells'],
])('%s names the file, row and column, and stores nothing', async (_, row, column, cause) => {
  const before = await market.count('input_rows');
  const files = { ...rate('5000'), 'generation.csv': [`plant,date,${HOURS}`, `A,2024-04-01,${hours(1)}`, row] };
  const expected = [{ message: expect.stringMatching(`generation.csv, row 3, column ${column}: .*${cause}`) }];
  expect(await findingsOfRefusal(market.import(files))).toMatchObject(expected);
  expect(await findingsOfRefusal(inputsOf(files))).toMatchObject(expected);
  expect(await market.count('input_rows')).toBe(before);
});

test("users' text comes back as it was written", async () => {
  const plant = String.raw`'; drop table runs; \N \t`;
  await market.import({
    'plants.csv': ['plant,agent,dispatch,technology,name', `"${plant}",Ñ,central,hydro,"a ""b"", c"`],
  });
  const inputs = await loadInputs(market.database, [() => [{ tables: ['plants'], subjects: [plant] }]]);
  expect(inputs.all('plants')).toMatchObject([{ cells: { plant, agent: 'Ñ', name: 'a "b", c' } }]);
});

test('rows in any order, repeated, new, changed or the same, are stored once, and a contradiction names both', async () => {
  const readings = (...rows: [day: number, kwh: number][]) => ({
    'readings.csv': [`frontier,date,${HOURS}`, ...rows.map(([day, kwh]) => `M,2024-04-0${day},${hours(kwh)}`)],
  });
  await market.import(readings([2, 2], [3, 3], [4, 4]));
  // Day 3 is as stored, so the batch has no stored row of its own to set the second beside.
  expect(await findingsOfRefusal(market.import(readings([3, 3], [5, 5], [3, 30])))).toMatchObject([
    { message: expect.stringMatching(/row 4, column h1: "30" contradicts "3" in .*row 2/) },
  ]);
  const mixed = readings([2, 20], [3, 3], [6, 6], [2, 20], [3, 3], [6, 6], [1, 1], [5, 5], [4, 4], [1, 1]);
  expect(await market.import(mixed)).toMatchObject({ rowsRead: 10, rowsStored: 4 });
  const inputs = await loadInputs(market.database, [() => [{ tables: ['readings'] }]]);
  expect(inputs.all('readings').map((row) => row.hours.split(',')[0])).toEqual(['1', '20', '3', '4', '5', '6']);
});

test('a row is set against its own last version, whichever batch has that of the days beside it', async () => {
  const days = (...kwh: (number | undefined)[]) => ({
    'spot_sales.csv': [
      'plant,date,kwh',
      ...kwh.flatMap((each, day) => (each ? [`V,2024-05-0${day + 1},${each}`] : [])),
    ],
  });
  const stored = [];
  for (const files of [days(1, 1, 1), days(2), days(undefined, undefined, 3), days(2, 1, 3), days(2, 1, 1, 1)])
    stored.push((await market.import(files)).rowsStored);
  expect(stored).toEqual([3, 1, 1, 0, 2]);
});
