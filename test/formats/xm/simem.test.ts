import { expect, test } from '@jest/globals';
import { hours } from '../../support/files.js';
import { after, lines } from '../../support/meter-files.js';
import { readFiles, refusalOf, rowsOf } from '../../support/reading.js';
import { XM_HOURLY } from '../../support/xm-download.js';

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

const HEADER = 'CodigoVariable,FechaHora,CodigoDuracion,UnidadMedida,CodigoPlanta,Version,Valor';
const SYSTEM = HEADER.replace('CodigoPlanta,', '');
const day = (variable: string, rest: string, count = 24) =>
  lines(count, (hour) => `${variable},${after(hour * 60)}:00,PT1H,${rest}`);

test('each variable that settlement uses goes to its table, in its unit', async () => {
  const { rows, said } = await readFiles({
    'plants.txt': [
      HEADER,
      ...day('GReal', 'kWh,P1,TX2,5'),
      ...day('GIdeal', 'kWh,P1,TX2,7'),
      ...day('GIdealNal', 'kWh,P1,TX2,6'),
      ...day('GProg', 'kWh,P1,TX2,1'),
    ],
    'available.csv': [HEADER.replace('FechaHora', 'FechaInicio'), ...day('DispCom', 'MW,P1,TX2,0.5')],
    'offers.csv': [SYSTEM, ...day('MPO_Nal', 'COP/MWh,TX2,300000'), ...day('MPO_Tie', 'COP/kWh,TX2,0')],
    'daily.csv': [HEADER.replace('FechaHora', 'FechaInicio'), 'OEFDiaria,2024-03-13,P1D,kWh,P1,TX2,900'],
    'monthly.csv': ['CodigoVariable,Fecha,CodigoDuracion,Valor', 'CERE,2024-03-01,P1M,71.5'],
  });
  expect(rows).toEqual([
    'availability P1 2024-03-13 500',
    'generation P1 2024-03-13 5',
    'ideal_generation P1 2024-03-13 domestic 6',
    'marginal_prices 2024-03-13 coordinated 0',
    'marginal_prices 2024-03-13 domestic 300',
    'published_figures cere 2024-03-01 71.5',
    'unpriced_obligations P1 2024-03-13 900',
  ]);
  expect(said('rows-skipped')).toEqual([expect.stringContaining('rows 74 to 97: skipped as GProg')]);
});

test("a month's activation price holds on each of its days", async () => {
  const { inputs } = await readFiles({
    'a.csv': ['CodigoVariable,Fecha,CodigoDuracion,Valor', 'PrecioEscasezActivacion,2024-02-01,P1M,1000.5'],
  });
  expect(inputs.all('scarcity_prices').map(({ cells }) => cells.activation_price)).toEqual(Array(29).fill('1000.5'));
});

test('a reply, whole or as its records, loses its single-precision noise and agrees with the CSV', async () => {
  const records = lines(24, (hour) => ({
    CodigoVariable: 'PB_Nal',
    FechaHora: `${after(hour * 60)}:00`,
    Version: 'TX2',
    Valor: Math.fround(1056.6),
  }));
  const files = {
    'a.json': JSON.stringify({ success: true, result: { idDataset: 'ec6945', records } }),
    'b.json': JSON.stringify(records.toReversed()),
    'c.csv': [SYSTEM, ...day('PB_Nal', 'COP/kWh,TX2,1056.6')],
  };
  expect(await rowsOf(files)).toEqual(['spot_prices 2024-03-13 1056.6']);
});

test('across files the latest version wins, even where it lacks an hour, and equal versions must agree', async () => {
  const prices = (version: string, value: number, count?: number) => [
    SYSTEM,
    ...day('PB_Nal', `COP/kWh,${version},${value}`, count),
  ];
  expect(await rowsOf({ 'a.csv': prices('TXF', 2), 'b.csv': prices('TX1', 1) })).toEqual(['spot_prices 2024-03-13 2']);
  const { rows, said } = await readFiles({ 'a.csv': prices('TXF', 2, 20), 'b.csv': prices('TX1', 1) });
  expect([rows, said('xm-series-incomplete')]).toEqual([
    [],
    [expect.stringMatching(/2024-03-13.*hours 21 to 24 in a.csv/)],
  ]);
  expect(await refusalOf({ 'a.csv': prices('TXF', 2), 'b.csv': prices('TXF', 1) })).toMatch(
    /b.csv, row 2.*contradicts .*a.csv, row 2/,
  );
});

test("beside the API's figure, a rounded one gives way and a different one that names its version wins", async () => {
  const api = { 'PrecBolsNaci.csv': [XM_HOURLY, `Sistema,Sistema,${hours(99.14575)},2024-03-13`] };
  const simem = (value: number) => ({ 'simem.csv': [SYSTEM, ...day('PB_Nal', `COP/kWh,TXF,${value}`)] });
  expect(await rowsOf({ ...api, ...simem(99.1458) })).toEqual(['spot_prices 2024-03-13 99.14575']);
  const { rows, said } = await readFiles({ ...api, ...simem(101) });
  expect([rows, said('xm-portals-differ')]).toEqual([
    ['spot_prices 2024-03-13 101'],
    [expect.stringContaining('is taken from simem.csv')],
  ]);
});
