import { expect, test } from '@jest/globals';
import { hours } from '../support/files.js';
import { after, lines } from '../support/meter-files.js';
import { refusalOf, rowsOf } from '../support/reading.js';

const BOTH_WAYS = ['readings Frt7 2024-03-13 9', 'readings Frt7-E 2024-03-13 2'];
const hourly = (cells: string) => lines(24, (hour) => `${after(hour * 60)},${cells}`);

test.each(['kWhD,kWhR,kVarhD', 'KWHD,KWHR,KVARHD', 'kWh_D,kWh_R,kVarh_D', 'kWh-D,kWh-R,kVarh-D'])(
  'under %s, D is what the user took',
  async (headings) => {
    expect(await rowsOf({ 'Frt7.csv': [`Fecha,${headings}`, ...hourly('9,2,4')] })).toEqual(BOTH_WAYS);
  },
);

test.each([
  ['frt_code', 'A-1'],
  ['punto_de_entrega', 'Frt7'],
])('a column %s with %s names the frontier', async (heading, code) => {
  const rows = await rowsOf({ 'consumos.csv': [`Fecha,serial,${heading},kWh`, ...hourly(`M01,${code},9`)] });
  expect(rows).toEqual([`readings ${code} 2024-03-13 9`]);
});

const matrix = (date: string, ...rows: [string, number][]) => ({
  'matriz.csv': [
    `Frontera,Tipo,${date.includes(',') ? 'Año,Mes,Día' : 'Fecha'},${hours((hour) => `Hora ${hour - 1}`)}`,
    ...rows.map(([quantity, kwh]) => `Frt7,${quantity},${date},${hours(kwh)}`),
  ],
});

test.each([
  ['2024,3,13', 'kVarhD', 'kWhD', 'kWhR'],
  ['2024,marzo,13', 'Reactiva', 'Activa', 'Activa exportada'],
  ['2024-03-13', 'kVarhR', 'kWhD', 'kWhR'],
])('a matrix dated %s has a row for each of %s, %s and %s', async (date, reactive, taken, exported) => {
  expect(await rowsOf(matrix(date, [reactive, 4], [taken, 9], [exported, 2]))).toEqual(BOTH_WAYS);
});

test('a later row of a quantity that is not known is refused', async () => {
  const known = lines(30, (): [string, number] => ['kWhD', 9]);
  expect(await refusalOf(matrix('2024-03-13', ...known, ['Voltaje', 120]))).toContain('row 32, column Tipo');
});

test('a register that is polled around the hour gives each hour, and one that is ten minutes late gives none', async () => {
  const polled = (late: (hour: number) => number) =>
    rowsOf({
      'Frt7.csv': [
        'Fecha,kWh acumulado',
        ...lines(25, (hour) => `${after(hour * 60 + late(hour))}:20,${500 + 9 * hour}`),
      ],
    });
  expect(await polled((hour) => (hour % 3) - 1)).toEqual(['readings Frt7 2024-03-13 9']);
  expect(await polled(() => 10)).toEqual(['readings Frt7 2024-03-13']);
});
