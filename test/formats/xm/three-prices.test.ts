import { expect, test } from '@jest/globals';
import { readFiles, rowsOf } from '../../support/reading.js';

// As SIMEM has them for June 2025.
const JUNE = { PrecioEscasez: '673.7357', PrecioEscasezSuperior: '858.7901', PrecioEscasezInferior: '345.376' };

const fromApi = (date: string, prices: Record<string, number>) =>
  Object.fromEntries(
    Object.entries(prices).map(([metric, value]) => [
      `${metric}_Sistema.csv`,
      ['Id,Value,Date', `Sistema,${value},${date}`],
    ]),
  );

test("SIMEM's three prices of a month give each day the highest, and the middle one", async () => {
  const lines = Object.entries(JUNE).map(([variable, value]) => `${variable},2025-06-01,P1M,COP/kWh,${value}`);
  const rows = await rowsOf({ 'ae3f23.csv': ['CodigoVariable,Fecha,CodigoDuracion,UnidadMedida,Valor', ...lines] });
  expect([rows.length, rows.at(-1)]).toEqual([30, 'scarcity_prices 2025-06-30 858.7901 673.7357']);
});

test.each([
  [{ PrecEsca: 900, PrecEscaSup: 850, PrecEscaInf: 300, PrecEscaPon: 700 }, '2025-06-02', ['900 700 850']],
  [{ PrecEscaSup: 850, PrecEscaInf: 300 }, '2025-06-02', ['850']],
  [{ PrecEsca: 600, PrecEscaInf: 300 }, '2025-06-02', []],
  [{ PrecEsca: 600, PrecEscaAct: 1000 }, '2025-02-28', ['1000']],
  [{ PrecEsca: 600 }, '2025-02-28', []],
])("the API's %j on %s give %j", async (prices, date, expected) => {
  expect(await rowsOf(fromApi(date, prices))).toEqual(expected.map((cells) => `scarcity_prices ${date} ${cells}`));
});

test('a day without the upper price is named', async () => {
  const { said } = await readFiles(fromApi('2025-06-02', { PrecEsca: 600 }));
  expect(said('xm-series-incomplete')).toEqual([expect.stringMatching(/^PrecEscaSup, for 2025-06-02.*left missing/)]);
});

test('a file of the middle price from before there were three is named as skipped', async () => {
  const { said } = await readFiles(fromApi('2025-02-28', { PrecEsca: 600, PrecEscaAct: 1000 }));
  expect(said('file-skipped')).toEqual([
    expect.stringContaining('PrecEsca_Sistema.csv was skipped: before March 2025'),
  ]);
});
