import { expect, test } from '@jest/globals';
import { calculate, findingsOfRefusal, inputsOf } from '../support/calculate.js';
import { hours } from '../support/files.js';

const HOURLY = `Id,Values_code,${hours((hour) => `Values_Hour${String(hour).padStart(2, '0')}`)},Date`;
const DAILY = 'Id,Code,Value,Date';

const DOWNLOAD = {
  'ListadoRecursos_Sistema.csv': [
    'Id,Values_Code,Values_Name,Values_Type,Values_Disp,Values_CompanyCode',
    'Sistema,TRM1,TERMO UNO,TERMICA,DESPACHADO CENTRALMENTE,AGTG',
  ],
  'ObligEnerFirme_Recurso.csv': [
    DAILY,
    'Recurso,TRM1,4000,2024-04-29',
    'Recurso,MNR1,7,2024-04-29',
    'Recurso,TRM1,0,2024-04-30',
  ],
  'PrecCargConf_Recurso.csv': [DAILY, 'Recurso,TRM1,70.5,2024-04-29'],
  'ComContRespEner_Recurso.csv': [DAILY, 'Recurso,TRM1,500,2024-04-29'],
  'VentContRespEner_Recurso.csv': [DAILY],
  'DDVContratada_Recurso.csv': [DAILY, 'Recurso,TRM1,200,2024-04-29'],
  'DispoCome_Recurso.csv': [HOURLY, `Recurso,TRM1,${hours((hour) => (hour === 3 ? '' : 100))},2024-04-29`],
  'DemaCome_Sistema.csv': [HOURLY, `Sistema,Sistema,${hours(900)},2024-04-29`],
  'ExpoEner_Sistema.csv': [HOURLY, `Sistema,Sistema,${hours((hour) => (hour === 1 ? 50 : ''))},2024-04-29`],
  'PrecBolsNaci_Sistema.csv': [
    HOURLY,
    `Sistema,Sistema,${hours(300)},2024-04-29`,
    `Sistema,Sistema,${hours(300)},2024-04-30`,
  ],
  'PrecEscaAct_Sistema.csv': ['Id,Value,Date', 'Sistema,1000,2024-04-29', 'Sistema,1000,2024-04-30'],
};

test('a day settles on published figures, where an empty hour is zero', async () => {
  // (2300 + 500 + 200) / 4000 × 4000 × 70.5
  expect((await calculate('2024-04-29', DOWNLOAD)).plantDays).toMatchObject([
    { plant: 'TRM1', rrid: '211500.00000000' },
  ]);
});

test('domestic demand leaves exports out', async () => {
  const demand = (await inputsOf(DOWNLOAD)).get('demand', '', '2024-04-29', 'domestic');
  expect(demand?.hours).toBe(hours((hour) => (hour === 1 ? 850 : 900)));
});

test('a day that XM had not published is refused for that reason', async () => {
  expect(await findingsOfRefusal(calculate('2024-04-30', DOWNLOAD))).toMatchObject([
    { code: 'obligations-not-published' },
  ]);
});
