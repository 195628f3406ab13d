import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { strToU8, zipSync } from 'fflate';
import { create } from 'tar';
import { folderWith, hours, scratchFolder } from '../support/files.js';
import { rawWorkbook } from '../support/raw-workbook.js';
import { readFiles, refusalOf, rowsOf } from '../support/reading.js';

const SALES = 'plant,date,kwh\nP1,2024-03-13,5\n';
const SALE = 'spot_sales P1 2024-03-13 5';
const ZEROS = gzipSync(Buffer.alloc(1 << 20));
const RATES = rawWorkbook([
  {
    name: 'trm',
    rows: [
      ['date', 'cop_per_usd'],
      ['2024-03-13', 3900],
    ],
  },
]);

test("a .zip is read as the folder that it would make, and its rows' origins name it", async () => {
  const aenc = `CODIGO SIC;CODIGO PROPIO;TIPO DE AGRUPACION;IMPO - EXPO;${hours((hour) => `HORA ${hour}`).replaceAll(',', ';')}\nFrt1;;;I;${hours(2).replaceAll(',', ';')}`;
  const { rows, inputs } = await readFiles({
    '2023-10.zip': zipSync({
      'ventas/spot_sales.csv': strToU8(SALES),
      'rates.xlsx': RATES,
      'aenc1001.tx2': strToU8(aenc),
      '__MACOSX/ventas/._spot_sales.csv': strToU8('\0'),
    }),
  });
  expect(rows).toEqual(['exchange_rates 2024-03-13 3900', 'readings Frt1 2023-10-01 2', SALE]);
  expect(inputs.all('spot_sales')[0]?.origin.file).toMatch(/2023-10\.zip.ventas.spot_sales\.csv$/);
});

test('so are a .gz and a .tar.gz', async () => {
  expect(await rowsOf({ 'spot_sales/march.csv.gz': gzipSync(SALES) })).toEqual([SALE]);
  const file = join(scratchFolder(), 'all.tar.gz');
  await create({ file, gzip: true, cwd: folderWith({ 'spot_sales.csv': SALES, 'a/rates.xlsx': RATES }) }, ['.']);
  expect(await rowsOf({ 'all.tar.gz': readFileSync(file) })).toEqual(['exchange_rates 2024-03-13 3900', SALE]);
});

test('one that is cut short, or has a changed digit, is refused', async () => {
  const stored = Buffer.from(zipSync({ 'spot_sales.csv': strToU8(SALES) }, { level: 0 }));
  stored.write('7', stored.indexOf(',5\n') + 1);
  expect(await refusalOf({ 'a.zip': stored })).toContain(
    'a.zip is damaged, or has a password (its content does not match',
  );
  expect(await refusalOf({ 'a.zip': stored.subarray(0, 60) })).toContain('a.zip is damaged');
  expect(await refusalOf({ 'spot_sales.csv.gz': gzipSync(SALES).subarray(0, 30) })).toContain('.gz is damaged');
  expect(await refusalOf({ 'a.tgz': gzipSync('no tar'.repeat(200)) })).toContain('a.tgz is damaged');
});

test('one that unpacks to over a GiB is refused before it is read', async () => {
  const bomb = Buffer.concat(Array.from({ length: 1025 }, () => ZEROS));
  expect(await refusalOf({ 'readings.csv.gz': bomb })).toContain('an unpacked archive may have at most');
});

test('Parquet, JSON Lines and an archive in another are each named, with what to do', async () => {
  const { skipped } = await readFiles({
    'spot_sales.csv': SALES,
    'a.parquet': 'PAR1',
    'b.jsonl': '{}',
    'c.zip': zipSync({ 'd.zip': zipSync({}) }),
  });
  expect(skipped).toEqual([
    expect.stringMatching(/^a.parquet .*Save it as CSV/),
    expect.stringMatching(/^b.jsonl .*lines=True/),
    expect.stringMatching(/^c.zip.d.zip .*unpack it first/),
  ]);
});
