import { expect, test } from '@jest/globals';
import { strToU8, zipSync } from 'fflate';
import { findingsOfRefusal } from '../support/calculate.js';
import { HOURS } from '../support/files.js';
import { readFiles, refusalOf } from '../support/reading.js';

test('what is truly ambiguous names its option, unless a file beside it settles it', async () => {
  const rate = { 'exchange_rates.csv': ['date;cop_per_usd', '03/04/2024;3.900'] };
  const messages = (await findingsOfRefusal(readFiles(rate))).map(({ message }) => message);
  expect(messages).toEqual([
    expect.stringMatching(/row 2, column date.*--date-order/),
    expect.stringMatching(/column cop_per_usd.*--decimal/),
  ]);
  expect((await readFiles(rate, { decimal: 'comma', dateOrder: 'month-first' })).rows).toEqual([
    'exchange_rates 2024-03-04 3900',
  ]);
  const beside = { 'scarcity_prices.csv': ['date;activation_price', '25/04/2024;900,5'] };
  expect((await readFiles({ ...rate, ...beside })).rows[0]).toBe('exchange_rates 2024-04-03 3900');
});

test('a file that changes its convention, or has an exponent, is refused and not misread', async () => {
  expect(
    await refusalOf({
      'exchange_rates.csv': ['date;cop_per_usd', '2024-04-01;3.900', '2024-04-02;3900,5', '2024-04-03;3900.5'],
    }),
  ).toMatch(/row 4.*decimal comma/);
  expect(await refusalOf({ 'exchange_rates.csv': ['date,cop_per_usd', '2024-04-01,3.9E+03'] })).toContain('exponent');
});

test('input past a limit is refused', async () => {
  expect(await refusalOf({ 'readings.csv': `frontier,date,${HOURS}\n${'9'.repeat(3 << 20)}` })).toMatch(
    /row 2: a line may have at most/,
  );
  expect(
    await refusalOf({
      'plants.csv': ['plant,agent,dispatch,technology,name', `P,A,central,hydro,${'x'.repeat(40_000)}`],
    }),
  ).toContain('a cell may have at most');
  const workbook = Buffer.from(zipSync({ 'xl/workbook.xml': strToU8('<workbook/>'.repeat(9)) }));
  // The size that the archive's directory claims for its one part.
  workbook.writeUInt32LE(2 ** 31, workbook.indexOf('PK\x01\x02') + 24);
  expect(await refusalOf({ 'big.xlsx': workbook })).toContain('an unpacked workbook may have at most');
});
