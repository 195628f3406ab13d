import { expect, test } from '@jest/globals';
import { hours } from '../support/files.js';
import { after, lines, load, loadHours, readingsOf } from '../support/meter-files.js';
import { rawWorkbook } from '../support/raw-workbook.js';
import { refusalOf } from '../support/reading.js';

const meter = (header: string, count: number, time: (index: number) => string) => ({
  'M1.csv': [header, ...lines(count, (index) => `${time(index)},${load(index)}`)],
});
const clock = (minutes: number) => after(minutes).slice(11);
const amPm = (hour: number) => `${hour % 12 || 12}:00:00 ${hour < 12 ? 'a. m.' : 'p. m.'}`;

test.each<[string, string, number, (index: number) => string]>([
  ['start times', 'Fecha,kWh', 4, (index) => after(index * 15)],
  ['end times', 'Fecha,kWh', 4, (index) => after(index * 15 + 15)],
  ['end times with midnight on the same day', 'date,kwh', 4, (index) => after((index * 15 + 15) % 1440)],
  [
    'end times up to 24:00',
    'Fecha,Hora,kWh',
    2,
    (index) => `13/03/2024,${index === 47 ? '24:00' : clock(index * 30 + 30)}`,
  ],
  [
    'times a second off',
    'timestamp,kwh',
    4,
    (index) => (index % 2 ? `${after(index * 15)}:01` : `${after(index * 15 - 1)}:59`),
  ],
  ['hours from 1', 'Fecha,Hora,kWh', 1, (index) => `2024-03-13,${index + 1}`],
  ['hours from 0', 'Fecha,Hora,kWh', 1, (index) => `2024-03-13,${index}`],
  ['quarters from 1', 'Fecha,Periodo,kWh', 4, (index) => `2024-03-13,${index + 1}`],
  ['a. m. and p. m.', 'Date,Start Time,kWh', 1, (index) => `03/13/2024,${amPm(index)}`],
  ['ranges', 'Fecha,Intervalo,kWh', 4, (index) => `2024-03-13,${clock(index * 15)}-${clock(index * 15 + 15)}`],
  ['a start and an end', 'Desde,Hasta,kWh', 3, (index) => `${after(index * 20)},${after(index * 20 + 20)}`],
  [
    "a start and the interval's last minute",
    'DATE,START TIME,END TIME,kWh',
    4,
    (index) => `2024-03-13,${clock(index * 15)},${clock(index * 15 + 14)}`,
  ],
  ['UTC', 'timestamp,kwh', 1, (index) => `${after(300 + index * 60)}:00Z`],
  ['another offset', 'timestamp,kwh', 1, (index) => `${after(420 + index * 60)}:00+02:00`],
  ['UTC in the heading', 'Time (UTC),kwh', 2, (index) => after(300 + index * 30)],
  ["Bogotá's offset in the heading", 'Fecha (UTC-5),kwh', 2, (index) => after(index * 30)],
  ['seconds since 1970', 'timestamp,kwh', 1, (index) => String(1_710_306_000 + index * 3600)],
  ['a column of zones', 'timestamp,timezone,kwh', 1, (index) => `${after(300 + index * 60)},UTC`],
  ['UTC in the title', 'All times UTC\ntimestamp,kwh', 1, (index) => after(300 + index * 60)],
  ['a title that says when it was made', 'Made at 10:00 UTC\ntimestamp,kwh', 1, (index) => after(index * 60)],
  ['a year, a month and a day', 'Año,Mes,Día,Hora,kWh', 1, (index) => `2024,3,13,${index + 1}`],
  ['digits alone', 'TimestampUTC,ActiveEnergykWh', 2, (index) => after(300 + index * 30).replace(/\D/g, '')],
  ["pandas' index", ',kwh', 12, (index) => `${after(index * 5)}:00`],
])('a day with %s adds up to its hours', async (_, header, perHour, time) => {
  expect(await readingsOf(meter(header, 24 * perHour, time))).toEqual({ 'M1 2024-03-13': loadHours(perHour) });
});

test("Excel's times, in one cell that drifts or in two, stay in their days", async () => {
  const book = (header: string[], time: (index: number) => number[]) => ({
    'M1.xlsx': rawWorkbook([{ name: 'Hoja1', rows: [header, ...lines(48, (index) => [...time(index), load(index)])] }]),
  });
  const expected = { 'M1 2024-03-13': loadHours(), 'M1 2024-03-14': loadHours(1, 24) };
  expect(await readingsOf(book(['Fecha y hora', 'kWh'], (index) => [45364 + index / 24 - index * 1e-11]))).toEqual(
    expected,
  );
  expect(
    await readingsOf(book(['Fecha', 'Hora', 'kWh'], (index) => [45364 + Math.floor(index / 24), (index % 24) / 24])),
  ).toEqual(expected);
  expect(
    await readingsOf(
      book(['Fecha', 'Hora', 'kWh'], (index) => [45364 + Math.floor(index / 24), ((index % 24) + 1) / 24]),
    ),
  ).toEqual(expected);
});

test('part of a day needs --stamps, unless a heading says which end its times are', async () => {
  const part = (header: string) => meter(header, 3, (index) => after(600 + index * 60));
  const from = (first: number) => ({
    'M1 2024-03-13': hours((hour) => (hour >= first && hour < first + 3 ? load(hour - first) : '')),
  });
  expect(await refusalOf(part('timestamp,kwh'))).toContain('--stamps');
  expect(await readingsOf(part('timestamp,kwh'), { stamps: 'start' })).toEqual(from(11));
  expect(await readingsOf(part('Interval End,kwh'))).toEqual(from(10));
});

test('a change of interval is read from its column, or with an option, and never guessed', async () => {
  const time = (index: number) => after(index < 24 ? index * 60 : 1440 + (index - 24) * 15);
  const expected = { 'M1 2024-03-13': loadHours(), 'M1 2024-03-14': loadHours(4, 24) };
  expect(
    await readingsOf(meter('timestamp,duration,kwh', 120, (index) => `${time(index)},${index < 24 ? 'PT1H' : 15}`)),
  ).toEqual(expected);
  const bare = meter('timestamp,kwh', 120, time);
  expect(await refusalOf(bare)).toMatch(/--interval varying.*--interval 15/);
  expect(await readingsOf(bare, { interval: 'varying' })).toEqual(expected);
  expect(await readingsOf(bare, { interval: 15 })).toEqual({ ...expected, 'M1 2024-03-13': hours('') });
});

test.each<[string, (index: number) => string, string]>([
  ['days', (index) => after(index * 1440).slice(0, 10), 'no times of day'],
  ['a time off the grid', (index) => after(index * 60 + (index === 5 ? 7 : 0)), 'row 7: 2024-03-13 05:07 does not fit'],
])('an export with %s is refused', async (_, time, message) => {
  expect(await refusalOf(meter('date,kwh', 24, time))).toContain(message);
});
