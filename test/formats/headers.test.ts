import { expect, test } from '@jest/globals';
import { firme } from '../support/command.js';
import { folderWith, HOURS, hours } from '../support/files.js';
import { rawWorkbook } from '../support/raw-workbook.js';
import { refusalOf, rowsOf } from '../support/reading.js';

const two = (hour: number) => String(hour).padStart(2, '0');
const DAY = `P1,2024-03-13,${hours((hour) => (hour === 1 ? 9 : 2))}`;

test.each<[string, (hour: number) => string]>([
  ['start times', (hour) => `${two(hour - 1)}:00`],
  ['end times', (hour) => `${two(hour)}:00`],
  ['end times up to 00:00', (hour) => `${hour % 24}:00:00`],
  ['ranges', (hour) => `${two(hour - 1)}:00 - ${two(hour)}:00`],
  ["Excel's fractions of a day", (hour) => String((hour - 1) / 24)],
  ['their unit', (hour) => `Hora ${hour} (kWh)`],
])('hours can be headed by %s', async (_, heading) => {
  const header = `Planta,Fecha (aaaa-mm-dd),${hours(heading)}`;
  expect(await rowsOf({ 'generacion.csv': [header, DAY] })).toEqual(['generation P1 2024-03-13 9|2']);
});

test('hours that are headed by another unit are not taken for kWh', async () => {
  expect(await refusalOf({ 'generation.csv': [`plant,date,${hours((hour) => `h${hour} (MWh)`)}`, DAY] })).toContain(
    'not in the header',
  );
});

test('a header of two rows is read from its second', async () => {
  const numbers = hours((hour) => hour)
    .split(',')
    .map(Number);
  const rows = [['Planta', 'Fecha', 'Horas'], ['', '', ...numbers], DAY.split(',')];
  const book = rawWorkbook([{ name: 'generacion', rows, merges: ['A1:A2', 'B1:B2', 'C1:Z1'] }]);
  expect(await rowsOf({ 'a.xlsx': book })).toEqual(['generation P1 2024-03-13 9|2']);
});

test('a heading can say the order of its dates', async () => {
  expect(await rowsOf({ 'trm.csv': ['Fecha (dd/mm/aaaa),TRM', '03/04/2024,3900'] })).toEqual([
    'exchange_rates 2024-04-03 3900',
  ]);
});

test('the refusal of a file that is not recognised shows the options that have it read', async () => {
  const file = folderWith({ 'informe.csv': ['Central;Jornada;Fecha;Vendido', 'P1;2024-03-13;2024-04-01;12,5'] });
  const run = (...options: string[]) => firme(['inputs', 'spot_sales', '--input', file, ...options]);
  const [bare, named, whole] = await Promise.all([
    run(),
    run('--table', 'spot_sales', '--column', 'kwh=Vendida'),
    run('--table', 'spot_sales', '--column', 'plant=Central', '--column', 'date=jornada', '--column', 'kwh=Vendido'),
  ]);
  expect([bare.status, named.status, whole.status]).toEqual([1, 1, 0]);
  expect(bare.stderr).toMatch(/Its columns are Central, Jornada, Fecha, Vendido.*--table NAME.*--column NAME=HEADING/);
  expect(named.stderr).toMatch(/lacks plant, kwh.*--column plant=HEADING[^]*no file .* has a column headed Vendida/);
  expect(whole.stdout).toContain('P1,2024-03-13,12.5');
});

test("a title or a column that gives another unit is refused, and a plant's size in the title is not", async () => {
  const header = `plant,date,${HOURS}`;
  expect(await refusalOf({ 'generation.csv': ['Generación en MWh', header, DAY] })).toContain('said to be in MWh');
  expect(await refusalOf({ 'generation.csv': [`${header},unidad`, `${DAY},MWh`] })).toContain(
    'row 2: its figures are said to be in MWh',
  );
  expect(await rowsOf({ 'generation.csv': ['Central de 150 MW', header, DAY] })).toHaveLength(1);
});
