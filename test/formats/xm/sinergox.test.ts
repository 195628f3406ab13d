import { expect, test } from '@jest/globals';
import { numberCell, textCell, workbookOf } from '../../../src/reports/workbook.js';
import { inputsOf } from '../../support/calculate.js';
import { hours } from '../../support/files.js';
import { readFiles, refusalOf, rowsOf } from '../../support/reading.js';

test("Sinergox's hours count from 0 under a title, and a TRM workbook has Excel's dates", async () => {
  const sheet = (rows: string[][]) =>
    workbookOf([
      {
        name: 'Hoja1',
        widths: [],
        rows: rows.map((row) =>
          row.map((value) => (Number.isNaN(Number(value)) ? textCell(value) : numberCell(value))),
        ),
      },
    ]);
  const prices = [
    [],
    ['', 'Precio Bolsa Nacional ($/kWh) 2022'],
    ['Fecha', ...hours((hour) => hour - 1).split(','), 'Version'],
    ['2022-01-01', ...hours((hour) => (hour === 1 ? 1.234 : 7)).split(','), 'TXF'],
  ];
  const { rows } = await readFiles({
    'descarga.xlsx': await sheet(prices),
    'TRM.xlsx': await sheet([
      ['Fecha', 'TRM'],
      ['36526', '1873.77'],
    ]),
  });
  expect(rows).toEqual(['exchange_rates 2000-01-01 1873.77', 'spot_prices 2022-01-01 1.234|7']);
});

const PLANTS = (...rows: string[]) => ({
  'plants.csv': ['plant,agent,dispatch,technology,name', ...rows.map((row) => row.replace(',', ',A,central,hydro,'))],
});
const report = (title: string, name: string) => ({
  'report.csv': [
    title,
    `Fecha,Recurso,Código Agente,${hours((hour) => hour - 1)},Version`,
    `2024-03-13,${name},A,${hours((hour) => (hour === 1 ? '' : 4))},TXF`,
  ],
});

test.each([
  ['Generación (kWh) 2024', 'generation P1 2024-03-13 0|4'],
  ['Generación Ideal (kWh) 2024', 'ideal_generation P1 2024-03-13 domestic 0|4'],
  ['Disponibilidad Comercial (MW) 2024', 'availability P1 2024-03-13 0|4000'],
  ['Generación de Seguridad (kWh) 2024', undefined],
])('%s is read by the names of its plants', async (title, row) => {
  const rows = await rowsOf({ ...PLANTS('P1,Río Claro'), ...report(title, 'RIO  CLARO') });
  expect(rows.filter((line) => !line.startsWith('plants'))).toEqual(row ? [row] : []);
});

test('a name that fits no plant, or two, is an error', async () => {
  const generation = report('Generación (kWh)', 'SALTO');
  expect(await refusalOf({ ...PLANTS('P1,SALTO II'), ...generation })).toMatch(
    /row 3, column Recurso: "SALTO" is the name of no plant/,
  );
  expect(await refusalOf({ ...PLANTS('P1,SALTO', 'P2,Salto'), ...generation })).toContain(
    'is the name of 2 plants: P1, P2',
  );
});

test('the plants can come from an earlier input', async () => {
  expect((await inputsOf(PLANTS('P1,SALTO'), report('Generación (kWh)', 'SALTO'))).subjects('generation')).toEqual([
    'P1',
  ]);
});

test('a capacity becomes a row when it changes', async () => {
  const days = [900, 900, 800].map((kw, index) => `2024-03-1${index + 3},SALTO,,${kw}`);
  const rows = await rowsOf({ ...PLANTS('P1,SALTO'), 'a.csv': ['Fecha,Recurso,,Capacidad Efectiva Neta kW', ...days] });
  expect(rows.slice(0, 2)).toEqual(['capacities P1 2024-03-13 900', 'capacities P1 2024-03-15 800']);
});

const reportOf = (title: string, ...rows: string[]) => ({
  'report.csv': [
    title,
    `Fecha,Recurso,Combustible,${hours((hour) => hour - 1)}`,
    ...rows.map((row) => `2024-03-13,${row}`),
  ],
});

test('a dash is an idle hour, and no price', async () => {
  const dashed = hours((hour) => (hour < 9 ? ' - ' : 4));
  expect(await rowsOf({ ...PLANTS('P1,SALTO'), ...reportOf('Generación (kWh)', `SALTO,GAS,${dashed}`) })).toContain(
    'generation P1 2024-03-13 0|4',
  );
  const prices = ['Precio Bolsa Nacional ($/kWh)', `Fecha,${hours((hour) => hour - 1)}`, `2024-03-13,${dashed}`];
  expect(await refusalOf({ 'prices.csv': prices })).toContain('is not a number');
});

test("a plant's generation is the sum of its fuels, each counted once, and its availability is not", async () => {
  const [gas, diesel] = [
    `SALTO,GAS,${hours((hour) => (hour > 12 ? '' : 4))}`,
    `SALTO,ACPM,${hours((hour) => (hour < 12 ? '' : 3))}`,
  ];
  const read = (title: string, ...rows: string[]) => ({ ...PLANTS('P1,SALTO'), ...reportOf(title, ...rows) });
  expect(await rowsOf(read('Generación (kWh)', gas, diesel, gas))).toContain('generation P1 2024-03-13 4|7|3');
  expect(await refusalOf(read('Generación (kWh)', gas, diesel.replace('ACPM', 'GAS')))).toContain('contradicts');
  expect(await refusalOf(read('Disponibilidad Comercial (kW)', gas, diesel))).toContain('contradicts');
});

test("Sinergox's own list gives the codes, and a name that has left it is left out with a warning", async () => {
  const { rows, said } = await readFiles({
    'Listado.csv': ['Código SIC,Nombre Recurso,Agente Representante', 'P1,SALTO,GENERADORA S.A.'],
    ...reportOf('Generación (kWh)', `SALTO,AGUA,${hours(4)}`, `BODEGA,SOL,${hours(1)}`),
  });
  expect([rows, said('unknown-plant')]).toEqual([
    ['generation P1 2024-03-13 4'],
    [expect.stringContaining('row 4, column Recurso: no listed plant is called BODEGA')],
  ]);
});

test('a mean or a total under no heading is passed over, and any other figure there is refused', async () => {
  const prices = (last: string) => ({
    'prices.csv': [
      'Precio Bolsa Nacional ($/kWh)',
      `Fecha,${hours((hour) => hour - 1)},`,
      `2024-03-13,${hours((hour) => (hour === 1 ? 200 : 100))},${last}`,
    ],
  });
  for (const last of ['104.17', '2500']) expect(await rowsOf(prices(last))).toEqual(['spot_prices 2024-03-13 200|100']);
  expect(await refusalOf(prices('100'))).toContain('the row has 26 cells');
});
