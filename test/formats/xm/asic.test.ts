import { expect, test } from '@jest/globals';
import iconv from 'iconv-lite';
import { hours } from '../../support/files.js';
import { after, lines } from '../../support/meter-files.js';
import { rawWorkbook } from '../../support/raw-workbook.js';
import { readFiles, rowsOf } from '../../support/reading.js';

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

test('of versions in several folders the latest wins, frontier by frontier', async () => {
  const aenc = (...rows: [string, string][]) => [
    `CODIGO SIC;IMPO - EXPO;${ASIC_HOURS}`,
    ...rows.map(([frontier, value]) => `${frontier};I;${asicDay(value)}`),
  ];
  const trsd = (value: string) => [`CODIGO;${ASIC_HOURS}`, `PBNA;${asicDay(value)}`];
  const rows = await rowsOf({
    '2024-03/a/aenc0313.txf': aenc(['Frt1', '2']),
    '2024-03/b/aenc0313.tx2': aenc(['Frt1', '1'], ['Frt2', '1']),
    '2024-03/a/trsd0313.tx1': trsd('100'),
    '2024-03/b/trsd0313.tx3': trsd('300'),
  });
  expect(rows).toEqual(['readings Frt1 2024-03-13 2', 'readings Frt2 2024-03-13 1', 'spot_prices 2024-03-13 300']);
});

test("the download tool's files have a row for each hour, and their version in their folder's number", async () => {
  const long = (header: string, cells: (hour: number) => string) => [
    header,
    ...lines(24, (hour) => `${after(hour * 60)}:00,${cells(hour)}`),
  ];
  const rows = await rowsOf({
    '001/aenc0313.csv': long(
      'FECHA_HORA,AGENTE,CODIGO SIC,IMPO - EXPO,VALOR',
      (hour) => `aaac,Frt1,I,${hour === 0 ? 7 : 8}`,
    ),
    '001/trsd0313.csv': long('FECHA_HORA,CODIGO,CONTENIDO,PRECIO', () => 'PBNA,Precio,200'),
    '003/trsd0313.csv': long('FECHA_HORA,CODIGO,CONTENIDO,PRECIO', () => 'PBNA,Precio,250'),
  });
  expect(rows).toEqual(['readings Frt1 2024-03-13 7|8', 'spot_prices 2024-03-13 250']);
});

test('the list of failures gives those of meters, from the day of their report and with no end', async () => {
  const failure = (frontier: string, equipment: string) => [frontier, equipment, 45364.9, 45380.999];
  const header = ['Código SIC', 'Equipo en Falla', 'Fecha de Reporte de la Falla', 'Fecha Máxima de Normalización'];
  const list = [
    header,
    failure('Frt1', 'Falla Contador Principal'),
    failure('Frt1', 'Hurto Contador Principal'),
    failure('Frt2', 'Falla Contador Respaldo'),
    failure('Frt3', 'Falla Transformador de Corriente (TC)'),
  ];
  const { inputs, said } = await readFiles({ 'PubFC.XLSX': rawWorkbook([{ name: 'Lista', rows: list }]) });
  expect(inputs.all('meter_failures').map(({ cells }) => cells)).toMatchObject([
    { frontier: 'Frt1', meter: 'main', from: '2024-03-13', to: null },
    { frontier: 'Frt2', meter: 'backup', from: '2024-03-13', to: null },
  ]);
  expect(said('rows-skipped')).toEqual([
    expect.stringContaining('row 5: skipped as a failure of something other than a meter'),
  ]);
});
