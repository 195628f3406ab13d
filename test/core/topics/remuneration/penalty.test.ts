import { expect, test } from '@jest/globals';
import { calculate } from '../../../support/calculate.js';
import { contractFiles, monthFiles } from '../../../support/ddv-files.js';
import { type Files, HOURS, hours } from '../../../support/files.js';

const MONTH = {
  ...monthFiles('2041-03', 31),
  ...contractFiles({ contract: 'DDV1', from: '2041-03-01', to: '2041-03-30' }),
  'ddv_penalties.csv': ['contract,from', 'DDV1,2041-03-10'],
};

const generating = (from: number, to: number): Files => ({
  'generation.csv': [
    `plant,date,${HOURS}`,
    `TER,2041-03-13,${hours((hour) => (hour >= from && hour <= to ? 300 : 0))}`,
  ],
});

// TER covers 9,200 of 10,000 kWh, and the penalty caps that at 1 − 2,000 / 10,000. On the 31st it covers only 7,200.
test.each([
  ['a generation test', { 'generation_tests.csv': ['plant,date', 'TER,2041-03-15'] }, 5],
  ['four hours between two ramps', generating(5, 10), 3],
  ['nothing, when two of five hours are ramps', generating(5, 9), 21],
])('a penalty is ended by %s', async (_, files, days) => {
  const { plantDays } = await calculate('2041-03', MONTH, files);
  const penalised = plantDays.filter(({ rrid }) => rrid === '800000.00000000');
  expect([penalised[0]?.date, penalised.length]).toEqual(['2041-03-10', days]);
});
