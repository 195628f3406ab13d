import { expect, test } from '@jest/globals';
import type { Files } from '../support/files.js';
import { rawWorkbook } from '../support/raw-workbook.js';
import { refusalOf, rowsOf } from '../support/reading.js';

const OPEN_DATA = 'VALOR,UNIDAD,VIGENCIADESDE,VIGENCIAHASTA';
const RATES = [
  'exchange_rates 2024-03-30 3900.5',
  'exchange_rates 2024-03-31 3900.5',
  'exchange_rates 2024-04-01 3950',
];
const span = (valor: string, from: string, to: string) => ({
  valor,
  unidad: 'COP',
  vigenciadesde: `${from}T00:00:00.000`,
  vigenciahasta: `${to}T00:00:00.000`,
});
const BANK = [
  ['Tasa de cambio representativa del mercado (TRM)'],
  [],
  ['Fecha (dd/mm/aaaa)', 'Tasa de cambio representativa del mercado (TRM)'],
  ...[3900.5, 3900.5, 3950].map((rate, index) => [45381 + index, rate]),
  [],
  ['Fuente: Superintendencia Financiera'],
  [' Banco de la República - consulta del 02/04/2024'],
];

test.each<[string, Files]>([
  [
    'datos.gov.co as CSV',
    { 'trm.csv': [OPEN_DATA, '"$3,950.00",COP,01/04/2024,01/04/2024', '"$3,900.50",COP,30/03/2024,31/03/2024'] },
  ],
  [
    'datos.gov.co as JSON',
    {
      'a.json': JSON.stringify([span('3900.5', '2024-03-30', '2024-03-31'), span('3950', '2024-04-01', '2024-04-01')]),
    },
  ],
  ["the bank's workbook", { 'a.xlsx': rawWorkbook([{ name: 'Sheet1', rows: BANK }]) }],
  [
    "the bank's CSV",
    {
      'a.csv': [
        '"Periodo(MMM DD, AAAA)";"Tasa Representativa del Mercado (TRM)"',
        '"2024/03/30";3900,50',
        '"2024/03/31";3900,50',
        '"2024/04/01";3950,00',
        '"2024/04/02";-',
      ],
    },
  ],
])('the TRM is read from %s', async (_, files) => {
  expect(await rowsOf(files)).toEqual(RATES);
});

test.each([
  ['0,COP,2024-03-30,2024-03-30', 'column VALOR: a rate cannot be zero'],
  ['1,USD,2024-03-30,2024-03-30', 'column UNIDAD'],
  ['3900,COP,2024-03-30,2024-03-29', 'column VIGENCIAHASTA'],
  ['3900,COP,2024-03-30,2042-03-30', 'column VIGENCIAHASTA'],
])('the rate %s is refused', async (line, message) => {
  expect(await refusalOf({ 'a.csv': [OPEN_DATA, line] })).toContain(`row 2, ${message}`);
});

test('a monthly mean is not taken for the rate of its first day', async () => {
  expect(
    await refusalOf({ 'a.csv': ['Fecha;Tasa Representativa del Mercado (TRM), promedio mensual', '2024-03-01;3900'] }),
  ).toContain('no file that Firme uses');
});
