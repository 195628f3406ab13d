import { expect, test } from '@jest/globals';
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { numberCell, textCell, workbookOf } from '../../src/reports/workbook.js';
import { findingsOfRefusal } from '../support/calculate.js';
import { HOURS, hours } from '../support/files.js';
import { readFiles, refusalOf } from '../support/reading.js';

const ASIC_HOURS = hours((hour) => `HORA ${String(hour).padStart(2, '0')}`).replaceAll(',', ';');
const asicDay = (value: string) => hours(value).replaceAll(',', ';');

test("ASIC's files take their year from the folder, and the latest version wins", async () => {
  const aenc = (value: string) =>
    iconv.encode(
      `CODIGO SIC;TIPO DE AGRUPACIÓN;IMPO - EXPO;${ASIC_HOURS}\r\nFrt1;R;I;${asicDay(value)}\r\nFrt1;R;E;${asicDay('0')}`,
      'cp1252',
    );
  const { rows, skipped } = await readFiles({
    '2023-10/aenc1002.Tx2': aenc('9'),
    '2023-10/AENC1002.txf': aenc('.00028'),
    '2023-10/trsd1002.tx2': [
      `CODIGO;CONTENIDO;${ASIC_HOURS}`,
      `PBNA;Precio, en $/kWh;${asicDay('1064.937')}`,
      `VCRT;Otro;${asicDay('')}`,
    ],
    '2023-10/trsm10.txf': [
      'FECHA;CODIGO;DESCRIPCION;VALOR',
      '2023-10-01;CERE;Costo;79.123456789012345678901234567890123',
      '2023-10-01;TRMD;Tasa;4000.5',
    ],
    '2023-10/afac10.txf': ['AGENTE;VR CARGO POR CONFIABILIDAD ($);VD CARGO POR CONFIABILIDAD ($)', 'AAAG;10;20'],
    'loose/trsd1003.tx2': [`CODIGO;CONTENIDO;${ASIC_HOURS}`],
  });
  expect(rows).toEqual([
    'exchange_rates 2023-10-31 4000.5',
    'published_figures cere 2023-10-01 79.123456789012345678901234567890123',
    'published_figures vd 2023-10-01 AAAG 20',
    'published_figures vr 2023-10-01 AAAG 10',
    'readings Frt1 2023-10-02 0.00028',
    'readings Frt1-E 2023-10-02 0',
    'spot_prices 2023-10-02 1064.937',
  ]);
  expect(skipped).toEqual([
    expect.stringContaining('AENC1002.txf is a later version'),
    expect.stringContaining('add --year'),
  ]);
});

test("SIMEM's latest version wins, in the order of settlement", async () => {
  const rows = ['TX3,3', 'TXR,1', 'TXF,2'].map((rest) => `PPBO,2025-07-01,P1D,COP/kWh,${rest}`);
  const hourly = ['TX1', 'TX2'].flatMap((version, index) =>
    hours((hour) => `PB_Nal;2025-07-01 ${hour - 1}:00:00;${version};${index + 5}`).split(','),
  );
  const files = {
    'a.csv': ['CodigoVariable,Fecha,CodigoDuracion,UnidadMedida,Version,Valor', ...rows],
    'b.csv': ['CodigoVariable;FechaHora;Version;Valor', ...hourly],
  };
  expect((await readFiles(files)).rows).toEqual(['published_figures PPBO 2025-07-01 3', 'spot_prices 2025-07-01 6']);
});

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

test('an API response is known by its content, and other files are named and skipped', async () => {
  const values = Object.fromEntries(
    hours((hour) => `Hour${String(hour).padStart(2, '0')}`)
      .split(',')
      .map((name) => [name, name === 'Hour24' ? '' : '5.50000']),
  );
  const response = {
    Metric: { Id: 'Gene' },
    Items: [{ Date: '2026-11-01', HourlyEntities: [{ Id: 'Recurso', Values: { code: 'P1', ...values } }] }],
  };
  const { rows, skipped } = await readFiles({
    'r.json': JSON.stringify(response),
    'notes.pdf': 'x',
    'notes.txt': '"Sent" on Monday',
    'other.csv': ['a,b', '1,2'],
  });
  expect([rows, skipped.length]).toEqual([['generation P1 2026-11-01 5.5|0'], 3]);
});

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
