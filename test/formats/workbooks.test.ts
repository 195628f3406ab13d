import { expect, test } from '@jest/globals';
import { HOURS } from '../support/files.js';
import { type RawCell, rawWorkbook } from '../support/raw-workbook.js';
import { readFiles, refusalOf, rowsOf } from '../support/reading.js';

const HEADER = ['frontier', 'date', ...HOURS.split(',')];
const day = (first: RawCell, rest: RawCell = 5): RawCell[] => [first, ...Array<RawCell>(23).fill(rest)];
const book = (rows: RawCell[][], merges: string[] = [], settings = '') => ({
  'book.xlsx': rawWorkbook([{ name: 'readings', rows: [HEADER, ...rows], merges }], settings),
});
const ON_LOAD = '<calcPr fullCalcOnLoad="1"/>';

test('a hidden sheet is named and skipped', async () => {
  const sheet = (name: string, value: number) => ({ name, rows: [HEADER, ['F1', '2024-03-13', ...day(value, value)]] });
  const { rows, skipped } = await readFiles({
    'a.xlsx': rawWorkbook([{ ...sheet('readings (2)', 1), hidden: true }, sheet('readings', 2)]),
  });
  expect(rows).toEqual(['readings F1 2024-03-13 2']);
  expect(skipped).toEqual([expect.stringMatching(/\[readings \(2\)\].*hidden/)]);
});

test('a cell that is merged down is each of its rows’', async () => {
  const rows = [
    ['F1', 45364, ...day(1)],
    ['', 45365, ...day(2)],
    ['F2', '', ...day(3)],
  ];
  expect(await rowsOf(book(rows, ['A2:A3', 'B3:B4']))).toEqual([
    'readings F1 2024-03-13 1|5',
    'readings F1 2024-03-14 2|5',
    'readings F2 2024-03-14 3|5',
  ]);
});

test('a number that is merged across hours is refused', async () => {
  expect(await refusalOf(book([['F1', 45364, ...day(9, '')]], ['C2:D2']))).toMatch(
    /row 2, column h2: the cell is merged/,
  );
});

test.each<[string, RawCell, string]>([
  ['no result', { xml: '<f>1+1</f>' }, ''],
  ['an empty result', { xml: '<f>1+1</f><v/>' }, ''],
  ['a 0 that awaits calculation', { xml: '<f>1+1</f><v>0</v>' }, ON_LOAD],
  ['empty text that awaits calculation', { type: 'str', xml: '<f>1+1</f><v></v>' }, ON_LOAD],
])('a formula with %s is refused', async (_, cell, settings) => {
  expect(await refusalOf(book([['F1', 45364, ...day(cell)]], [], settings))).toMatch(
    /\[readings\], row 2, column h1: .*no spreadsheet has calculated/,
  );
});

test.each<[string, RawCell, string]>([
  ['0', { xml: '<f>1-1</f><v>0</v>' }, ''],
  ['', { type: 'str', xml: '<f>""</f><v></v>' }, ''],
  ['2', { xml: '<f>1+1</f><v>2</v>' }, ON_LOAD],
])('a formula that was calculated as "%s" is read', async (value, cell, settings) => {
  expect(await rowsOf(book([['F1', 45364, ...day(cell)]], [], settings))).toEqual([
    `readings F1 2024-03-13 ${value}|5`,
  ]);
});
