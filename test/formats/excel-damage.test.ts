import { expect, test } from '@jest/globals';
import { daysBetween, daysFrom } from '../../src/core/values/calendar/dates.js';
import { HOUR_COLUMNS } from '../../src/core/values/hours.js';
import { hours, HOURS } from '../support/files.js';
import { type RawCell, rawWorkbook } from '../support/raw-workbook.js';
import { readFiles, refusalOf, rowsOf } from '../support/reading.js';

const serial = (day: string) => daysBetween('1899-12-30', day);
const dayFirst = (day: string) => day.split('-').reverse().join('/');
const monthFirst = (day: string) => `${day.slice(5, 7)}/${day.slice(8)}/${day.slice(0, 4)}`;
const isLate = (day: string) => day.slice(8) > '12';

/** What an Excel with the other order makes of a date. */
const opened = (write: (day: string) => string) => (day: string) =>
  isLate(day) ? write(day) : serial(`${day.slice(0, 4)}-${day.slice(8)}-${day.slice(5, 7)}`);

const readings = (dates: RawCell[], figure: (hour: number) => RawCell = () => 5) => ({
  'readings.xlsx': rawWorkbook([
    {
      name: 'Hoja1',
      rows: [
        ['frontier', 'date', ...HOUR_COLUMNS],
        ...dates.map((date) => ['M', date, ...HOUR_COLUMNS.map((_, hour) => figure(hour))]),
      ],
    },
  ]),
});

test.each([
  ['a week', daysFrom('2024-03-09', '2024-03-15').map(opened(dayFirst)), 'row 2, column date: it holds 2024-09-03'],
  ['a month that was month-first', daysFrom('2024-04-01', '2024-04-30').map(opened(monthFirst)), 'as 2024-04-01'],
  ['a year, whose days are all still there', daysFrom('2023-01-01', '2023-12-31').map(opened(dayFirst)), 'row 3,'],
  ['one day, newest first', daysFrom('2024-03-12', '2024-03-31').reverse().map(opened(dayFirst)), 'row 21,'],
])('dates that Excel half converted are refused: %s', async (_, dates, said) => {
  expect(await refusalOf(readings(dates))).toContain(said);
});

test("so are a meter's times, and what a script wrote from such a workbook", async () => {
  const rows = ['2024-03-12', '2024-03-13'].flatMap((day) =>
    HOUR_COLUMNS.map((_, hour) => [
      isLate(day) ? `${dayFirst(day)} ${hour}:00` : serial('2024-12-03') + hour / 24,
      9 - (hour % 3),
    ]),
  );
  const meter = rawWorkbook([{ name: 'Frt1', rows: [['Fecha', 'kWh'], ...rows] }]);
  expect(await refusalOf({ 'meter.xlsx': meter })).toContain('fits the column');
  const lines = ['2024-11-03', '2024-12-03', '13/03/2024'].map((date) => `M,${date},${hours(1)}`);
  expect(await refusalOf({ 'readings.csv': [`frontier,date,${HOURS}`, ...lines] })).toContain('as 2024-03-11');
});

test('true dates beside typed ones are read, and one day of each month is a warning', async () => {
  const days = daysFrom('2024-03-01', '2024-04-20');
  const rows = await rowsOf(readings(days.map((day) => (isLate(day) ? dayFirst(day) : serial(day)))));
  expect(rows).toEqual(days.map((day) => `readings M ${day} 5`));
  const { said } = await readFiles(readings(daysFrom('2024-03-01', '2024-03-12').map(opened(dayFirst))));
  expect(said('excel-damage')).toEqual([expect.stringContaining('If it meant 2024-03-01')]);
});

test.each([
  [
    'points',
    (hour: number) => (hour % 9 === 4 ? '281.81' : 365_056),
    'it holds 365056, beside the text 281.81 in row 2',
  ],
  ['commas', (hour: number) => (hour === 23 ? 1204 : '1,25'), 'row 2, column h24: it holds 1204'],
  ['points, in a small load', (hour: number) => (hour % 2 ? '0.12' : 135), 'it holds 135'],
])('figures that lost their decimal %s are refused', async (_, figure, said) => {
  expect(await refusalOf(readings(['2024-03-13'], figure))).toContain(said);
});

test('text among numbers of its own size is read', async () => {
  expect(await rowsOf(readings(['2024-03-13'], (hour) => (hour === 3 ? '2810.5' : 3650)))).toEqual([
    'readings M 2024-03-13 3650|2810.5',
  ]);
});

test('whole lines in one column are split, in a workbook or in a file that was saved from one', async () => {
  const whole = ['plant,date,kwh', '"P, 1",2024-03-13,1.5', 'P2,2024-03-13,2'];
  const expected = ['spot_sales P, 1 2024-03-13 1.5', 'spot_sales P2 2024-03-13 2'];
  const workbook = rawWorkbook([{ name: 'Hoja1', rows: whole.map((line) => [line]) }]);
  expect(await rowsOf({ 'spot_sales.xlsx': workbook })).toEqual(expected);
  expect(await rowsOf({ 'spot_sales.csv': whole.map((line) => `"${line.replaceAll('"', '""')}"`) })).toEqual(expected);
});
