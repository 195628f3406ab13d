import { expect, test } from '@jest/globals';
import { hours } from '../support/files.js';
import { readFiles, refusalOf } from '../support/reading.js';

const NUMBERS = Array.from({ length: 24 }, (_, index) => index + 1);
const valueAt = (hour: number) => (hour * 7) % 24;
const stamp = (hour: number) => new Date(Date.UTC(2024, 2, 13, hour)).toISOString().slice(0, 16);

test.each<[string, string, (hour: number) => string]>([
  ['hours from 1', 'Planta,Fecha,Hora,Valor', (hour) => `2024-03-13,${hour}`],
  ['hours from 0', 'plant,date,hour,kwh', (hour) => `2024-03-13,${hour - 1}`],
  ['melted columns', 'plant,date,variable,value', (hour) => `2024-03-13,h${hour}`],
  ['start times', 'plant,timestamp,Generación (kWh)', (hour) => stamp(hour - 1)],
  ['end times', 'plant,FechaHora,value', (hour) => stamp(hour)],
])('a table can have a row for each hour, with %s', async (_, header, time) => {
  const lines = NUMBERS.toReversed().flatMap((hour) =>
    ['P1', 'P2'].map((plant) => `${plant},${time(hour)},${valueAt(hour)}`),
  );
  const { inputs } = await readFiles({ 'generation.csv': [header, ...lines] });
  expect(inputs.rows().map((row) => [row.table, row.subject, row.period, row.hours])).toEqual(
    ['P1', 'P2'].map((plant) => ['generation', plant, '2024-03-13', hours(valueAt)]),
  );
});

const prices = (header: string, lines: string[]) => ({ 'spot_prices.csv': [header, ...lines] });
const DAY = NUMBERS.map((hour) => `2024-03-13,${hour},300`);

test('an hour that is absent, given twice or in another unit is refused', async () => {
  expect(await refusalOf(prices('date,hour,price', DAY.toSpliced(4, 2)))).toContain(
    'date 2024-03-13 has no row for hours 5 to 6',
  );
  expect(await refusalOf(prices('date,hour,price', [...DAY, '2024-03-13,3,301']))).toMatch(/row 26.*contradicts row 4/);
  expect(await refusalOf(prices('date,hour,COP/MWh', DAY))).toContain("not in Firme's unit");
});
