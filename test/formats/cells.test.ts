import iconv from 'iconv-lite';
import { expect, test } from '@jest/globals';
import type { ReadOptions } from '../../src/formats/records/options.js';
import { HOURS, hours } from '../support/files.js';
import { readFiles, refusalOf, rowsOf } from '../support/reading.js';

const rates = (...rows: string[]) => ({ 'trm.csv': ['date;cop_per_usd', ...rows] });
const datesOf = async (dates: string[], options?: ReadOptions) =>
  (await readFiles(rates(...dates.map((date) => `${date};4000`)), options)).inputs
    .all('exchange_rates')
    .map(({ period }) => period);

test.each([
  ['1e-05', '0.00001'],
  ['1E-05', '0.00001'],
  ['3,4567891234e-05', '0.000034567891234'],
  ['1e+05', '100000'],
  ['1.5e+07', '15000000'],
  ['2.368E+01', '23.68'],
  ['1.35E7', '13500000'],
  ['6.512345678E+09', '6512345678'],
  ['5.114000000000000057e+01', '51.14'],
])('%s lost no digit', async (written, value) => {
  expect(await rowsOf(rates(`2024-03-13;${written}`))).toEqual([`exchange_rates 2024-03-13 ${value}`]);
});

test.each(['1.23E+11', '1,23457E+11', '1E+11', '1.23e+11', '3.46E-05', '1.234567E+11'])(
  '%s may have lost digits',
  async (written) => {
    expect(await refusalOf(rates(`2024-03-13;${written}`))).toContain('--exponents exact');
  },
);

test('an exponent is read when the user vouches for it', async () => {
  expect(await rowsOf(rates('2024-03-13;1.23E+11'), { exponents: 'exact' })).toEqual([
    'exchange_rates 2024-03-13 123000000000',
  ]);
});

test.each([
  [
    ['30/03/24', '01/04/24'],
    ['2024-03-30', '2024-04-01'],
  ],
  [
    ['3/30/24', '4/1/24'],
    ['2024-03-30', '2024-04-01'],
  ],
  [
    ['24-03-30', '24-04-01'],
    ['2024-03-30', '2024-04-01'],
  ],
  [
    ['30-03-24', '01-04-24'],
    ['2024-03-30', '2024-04-01'],
  ],
  [
    ['31/12/99', '01/01/00'],
    ['1999-12-31', '2000-01-01'],
  ],
  [
    ['13-mar-24', 'jueves, 14 de marzo de 2024'],
    ['2024-03-13', '2024-03-14'],
  ],
  [
    ['45364.99999999981', '45366.0000000002'],
    ['2024-03-14', '2024-03-15'],
  ],
])('the dates %j are %j', async (written, days) => {
  expect(await datesOf(written)).toEqual(days);
});

test('a date whose year may be at either end names the option that settles it', async () => {
  expect(await refusalOf(rates('24-03-13;4000'))).toContain('year-first');
  expect(await refusalOf(rates('24/03/13;4000', '24/03/14;4000'))).toContain('year-first');
  expect(await datesOf(['24-03-13'], { dateOrder: 'year-first' })).toEqual(['2024-03-13']);
  expect(await datesOf(['24-03-13'], { dateOrder: 'day-first' })).toEqual(['2013-03-24']);
});

test('a code that is guarded from a spreadsheet keeps its zeros', async () => {
  const lines = ['="007"', '"=""008"""', "'009"].map((code) => `${code},2024-03-13,${hours(1)}`);
  expect(
    (await readFiles({ 'readings.csv': [`frontier,date,${HOURS}`, ...lines] })).inputs.subjects('readings'),
  ).toEqual(['007', '008', '009']);
});

test('NA is an hour not measured among readings, and an error where every hour is needed', async () => {
  const day = `X,2024-03-13,${hours((hour) => ['NA', '#N/A', '#N/D', 'nan'][hour] ?? 3)}`;
  const { inputs, said } = await readFiles({ 'readings.csv': [`frontier,date,${HOURS}`, day] });
  expect(inputs.get('readings', 'X', '2024-03-13')?.hours).toBe(hours((hour) => (hour < 4 ? '' : 3)));
  expect(said('not-measured')).toHaveLength(3);
  expect(await refusalOf({ 'generation.csv': [`plant,date,${HOURS}`, day] })).toMatch(
    /column h1: "#N\/A" is not a number/,
  );
});

test('a failed lookup or a dash never passes as an empty cell', async () => {
  const prices = (cell: string) => ({
    'scarcity_prices.csv': ['date,activation_price,scarcity_price', `2024-03-13,900,${cell}`],
  });
  expect(await rowsOf(prices('NA'))).toEqual(['scarcity_prices 2024-03-13 900']);
  expect(await refusalOf(prices('#N/A'))).toContain('is not a number');
  // In accounts a dash is zero.
  expect(await refusalOf({ 'readings.csv': [`frontier,date,${HOURS}`, `X,2024-03-13,${hours('-')}`] })).toContain(
    'is not a number',
  );
});

test.each([
  ['cp850', 'TÉRMICA Cañón'],
  ['macroman', 'Energía Térmica'],
  ['cp1251', 'Волга'],
])('a file in %s is refused until its code page is named', async (encoding, name) => {
  const files = {
    'plants.csv': iconv.encode(`plant,agent,dispatch,technology,name\nP,A,central,hydro,${name}`, encoding),
  };
  expect(await refusalOf(files)).toContain('--encoding');
  expect(await rowsOf(files, { encoding })).toEqual([`plants P A central hydro ${name}`]);
});

test("a publisher's file that a spreadsheet saved with thousands points is not read as decimals", async () => {
  expect(await refusalOf({ 'CapEfecNeta.csv': ['Id;Code;Value;Date', 'Recurso;P1;900.000;2024-03-13'] })).toContain(
    '--decimal',
  );
});
