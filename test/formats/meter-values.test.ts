import { expect, test } from '@jest/globals';
import type { ReadOptions } from '../../src/formats/records/options.js';
import { HOURS, hours } from '../support/files.js';
import { after, lines, load, loadHours, readingsOf } from '../support/meter-files.js';
import { rawWorkbook } from '../support/raw-workbook.js';
import { readFiles, refusalOf, rowsOf } from '../support/reading.js';

const hourly = (cells: (index: number) => string | number, count = 24, first = 0) =>
  lines(count, (index) => `${after((first + index) * 60)},${cells(first + index)}`);
const DAY = loadHours();
const total = (index: number) => lines(index, load).reduce((a, b) => a + b, 0);

test('a column names the frontier of each row, or a heading that of each column', async () => {
  const expected = { 'Frt1 2024-03-13': DAY, 'Frt2 2024-03-13': hours(4) };
  const rows = [...hourly((index) => `Frt1,${load(index)}`), ...hourly(() => 'Frt2,4')].sort();
  expect(await readingsOf({ 'lecturas.csv': ['Fecha hora,Código SIC,Valor', ...rows] })).toEqual(expected);
  const columns = hourly((index) => `${load(index)},4,${load(index) + 4},9`);
  expect(await readingsOf({ 'a.csv': ['timestamp,Frt1 (kWh),Frt2,Total (kWh),Frt1 (kVArh)', ...columns] })).toEqual(
    expected,
  );
});

test('exports are kept apart from imports, and a backup meter from the main one', async () => {
  const rows = hourly((index) => `2,${load(index)}`);
  const expected = { 'M1 2024-03-13': DAY, 'M1-E 2024-03-13': hours(2) };
  for (const header of ['kWh-,kWh+', 'Activa exportada (kWh),Activa importada (kWh)', 'A- [kWh],A+ [kWh]'])
    expect(await readingsOf({ 'M1.csv': [`timestamp,${header}`, ...rows] })).toEqual(expected);
  const both = [...hourly((index) => `I,${load(index)}`), ...hourly(() => 'E,2')];
  expect(await readingsOf({ 'M1.csv': ['timestamp,sentido,kwh', ...both] })).toEqual(expected);
  expect(await rowsOf({ 'M1.csv': ['timestamp,Respaldo kWh,Principal kWh', ...hourly(() => '2,3')] })).toEqual([
    'backup_readings M1 2024-03-13 2',
    'readings M1 2024-03-13 3',
  ]);
});

test('columns or meters that cannot be told apart name the option that settles them', async () => {
  const columns = { 'M1.csv': ['timestamp,kWh Delivered,kWh Received', ...hourly((index) => `2,${load(index)}`)] };
  expect(await refusalOf(columns)).toContain('--column kwh=HEADING');
  expect(await readingsOf(columns, { column: { kwh: 'kWh Received' } })).toEqual({ 'M1 2024-03-13': DAY });
  const meters = { 'M1.csv': ['timestamp,Medidor,kwh', ...hourly((index) => `${index < 24 ? 'A' : 'B'},3`, 48)] };
  expect(await refusalOf(meters)).toContain('--column "frontier=Medidor"');
  expect(Object.keys(await readingsOf(meters, { column: { frontier: 'Medidor' } }))).toEqual([
    'A 2024-03-13',
    'B 2024-03-14',
  ]);
});

test.each<[string, string[], (index: number) => string | number, ReadOptions?]>([
  ['its heading', ['timestamp,Energy (Wh)'], (index) => load(index) * 1000],
  ['a heading that is split into words', ['timestamp,K Wh'], load],
  ['the row under it', ['timestamp,Energía', ',MWh'], (index) => load(index) / 1000],
  ['the title', ['Unidad: Wh,', 'timestamp,Consumo'], (index) => load(index) * 1000],
  ['a column', ['timestamp,unit,value'], (index) => `Wh,${load(index) * 1000}`],
  ['an option', ['timestamp,Consumo'], load, { unit: 'kWh' }],
])('the unit comes from %s', async (_, header, cells, options = {}) => {
  expect(await readingsOf({ 'M1.csv': [...header, ...hourly(cells)] }, options)).toEqual({ 'M1 2024-03-13': DAY });
});

test('figures with no unit, or of power, are not taken for kWh', async () => {
  expect(await refusalOf({ 'M1.csv': ['timestamp,Consumo', ...hourly(load)] })).toContain('--unit kWh');
  const power = { 'M1.csv': ['timestamp,kW', ...lines(96, (index) => `${after(index * 15)},${load(index) * 4}`)] };
  expect(await refusalOf(power)).toContain('no file that Firme uses');
  expect(await readingsOf(power, { unit: 'kW' })).toEqual({ 'M1 2024-03-13': loadHours(4) });
});

test('an hour that is flagged, estimated or short of an interval is not measured', async () => {
  const flags = (third: string) => ({
    'M1.csv': [
      'timestamp,kwh,Calidad',
      ...lines(
        48,
        (index) => `${after(index * 30)},1,${['MISSING', 'OK', 'Estimado', 'OK', third][index] ?? ''}`,
      ).toSpliced(6, 1),
    ],
  });
  expect(await readingsOf(flags('OK'))).toEqual({
    'M1 2024-03-13': hours((hour) => ([1, 2, 4].includes(hour) ? '' : 2)),
  });
  expect(await refusalOf(flags('Z9'))).toMatch(/row 6, column Calidad.*--quality/);
  expect(await readingsOf(flags('Z9'), { quality: { Z9: 'missing' } })).toEqual({
    'M1 2024-03-13': hours((hour) => (hour < 5 ? '' : 2)),
  });
});

test.each<[string, (index: number) => number]>([
  ['from a large figure', (index) => 184_220 + total(index)],
  ['from zero', total],
  ['of a steady load', (index) => 5000 + 3 * index],
  ['that starts again each day', (index) => total(index % 24)],
])('an unlabelled running total %s is refused', async (_, register) => {
  expect(await refusalOf({ 'M1.csv': ['timestamp,kwh', ...hourly(register, 48)] })).toMatch(
    /column kwh.*--values running-total.*--values intervals/,
  );
});

test('a running total that is labelled, or vouched for, gives the differences', async () => {
  const register = hourly((index) => 900 + total(index), 25);
  expect(await readingsOf({ 'M1.csv': ['timestamp,kWh acumulado', ...register] })).toEqual({ 'M1 2024-03-13': DAY });
  const spoilt = { 'M1.csv': ['timestamp,kwh', ...register.toSpliced(24, 1, `${after(1440)},2`).toSpliced(3, 1)] };
  expect(await readingsOf(spoilt, { values: 'running-total' })).toEqual({
    'M1 2024-03-13': hours((hour) => ([3, 4, 24].includes(hour) ? '' : load(hour - 1))),
  });
  expect(
    await readingsOf({ 'M1.csv': ['timestamp,kwh', ...hourly((index) => index + 1)] }, { values: 'intervals' }),
  ).toEqual({ 'M1 2024-03-13': hours((hour) => hour) });
});

test('downloads that overlap or split an hour are one meter, in one file or two, unless they disagree', async () => {
  const halves = (from: number, to: number, value = load) => [
    'timestamp,kwh',
    ...lines(to - from, (index) => `${after((from + index) * 30)},${value(from + index)}`),
  ];
  const expected = { 'M1 2024-03-13': loadHours(2), 'M1 2024-03-14': loadHours(2, 48) };
  expect(await readingsOf({ 'M1.csv': [...halves(0, 96), ...halves(48, 96)] })).toEqual(expected);
  expect(await readingsOf({ 'M1.csv': halves(0, 55), 'M1 (1).csv': halves(55, 96) }, { stamps: 'start' })).toEqual(
    expected,
  );
  expect(await refusalOf({ 'M1.csv': [...halves(0, 48), ...halves(3, 4, () => 99)] })).toMatch(
    /row 51, column kwh: it contradicts row 5/,
  );
  expect(await refusalOf({ 'M1.csv': halves(0, 48), 'M1 (1).csv': halves(0, 48, () => 99) })).toMatch(
    /M1.csv, row 2.*contradicts .*M1 \(1\)/,
  );
});

test.each<[string, (index: number) => string]>([
  ['ranges', (index) => `${after(index * 15).slice(11)}-${after(index * 15 + 15).slice(11)}`],
  ['end times', (index) => after(index * 15 + 15).slice(11)],
  ['numbers', (index) => `P${index + 1}`],
])('a row for each day has its quarter hours under %s', async (_, heading) => {
  const files = {
    'lecturas.csv': [`frontera,fecha,${lines(96, heading).join()}`, `F1,2024-03-13,${lines(96, load).join()}`],
  };
  expect(await readingsOf(files)).toEqual({ 'F1 2024-03-13': loadHours(4) });
});

test("a title or a sheet's name can name the frontier", async () => {
  expect(await readingsOf({ 'a.csv': ['Frontera:,Frt77', 'timestamp,kwh', ...hourly(load)] })).toEqual({
    'Frt77 2024-03-13': DAY,
  });
  const rows = [
    ['Fecha', ...HOURS.split(',')],
    ['2024-03-13', ...lines(24, load)],
  ];
  const book = rawWorkbook(['Frt1', 'Frt2'].map((name) => ({ name, rows })));
  expect(await readingsOf({ 'a.xlsx': book })).toEqual({ 'Frt1 2024-03-13': DAY, 'Frt2 2024-03-13': DAY });
});

test.each([
  ['Read Type', 'Estimated', 'Actual'],
  ['Observación', 'Sin dato', ''],
  ['estimated', 'true', 'false'],
  ['valid', '0', '1'],
])('an hour whose %s is %s is not measured', async (heading, bad, good) => {
  const files = { 'M1.csv': [`timestamp,kwh,${heading}`, ...hourly((index) => `3,${index === 0 ? bad : good}`)] };
  expect(await readingsOf(files)).toEqual({ 'M1 2024-03-13': hours((hour) => (hour === 1 ? '' : 3)) });
});

test('of a register and a consumption, the consumption is read, and a multiplier is pointed out', async () => {
  const { inputs, said } = await readFiles({
    'M1.csv': [
      'timestamp,Lectura (kWh),Consumo (kWh),Constante',
      ...hourly((index) => `${total(index)},${load(index)},40`),
    ],
  });
  expect([inputs.all('readings').map((row) => row.hours), said('multiplier-not-applied').length]).toEqual([[DAY], 1]);
});
