import { expect, test } from '@jest/globals';
import type { Inputs } from '../../../../src/core/inputs/inputs.js';
import { resultOf } from '../../../../src/core/settlement/result.js';
import { settle } from '../../../../src/core/settlement/settle.js';
import { inputsOf } from '../../../support/calculate.js';
import { contractFiles, monthFiles } from '../../../support/ddv-files.js';
import { type Files, HOURS, hours } from '../../../support/files.js';

const MARKET = [
  monthFiles('2041-02', 28),
  monthFiles('2041-03', 31),
  contractFiles({ contract: 'OTHER', from: '2041-05-01', to: '2041-05-02', frontiers: ['B'] }),
  contractFiles({ contract: 'DDV1', from: '2041-02-20', to: '2041-03-11', frontiers: ['A'] }),
  {
    'ddv_activations.csv': [`contract,date,${HOURS}`, ...['09', '10'].map((day) => `DDV1,2041-03-${day},${hours(9)}`)],
  },
];
const amended = (row: string, ...members: string[]): Files => ({
  'ddv_amendments.csv': ['contract,from,last_day,kwh_per_day', `DDV1,2041-03-10,${row}`],
  'ddv_amended_frontiers.csv': [
    'contract,from,frontier,test_first_hour,test_target_kwh',
    ...members.map((code) => `DDV1,2041-03-10,${code},9,500`),
  ],
});

test.each([
  [
    'new terms hold from their day, to a new last day',
    amended('2041-03-12,1500', 'B'),
    [2000, 1500, 1500, 1500, 0],
    ['A', 'B'],
  ],
  ['an early end leaves the days before it', amended('2041-03-09,2000'), [2000, 0, 0, 0, 0], ['A']],
])('%s, and no earlier month changes', async (_, amendment, energies, frontiers) => {
  const [before, after] = [await inputsOf(...MARKET), await inputsOf(...MARKET, amendment)];
  const run = (period: string, inputs: Inputs) => resultOf(settle({ period }, inputs));
  const { plantDays, ddvFrontiers, inputHash } = run('2041-03', after);
  expect(
    plantDays
      .filter(({ plant }) => plant === 'TER')
      .slice(8, 13)
      .map(({ ddv }) => Number(ddv)),
  ).toEqual(energies);
  expect(ddvFrontiers.map(({ frontier }) => frontier)).toEqual(frontiers);
  expect(inputHash).not.toBe(run('2041-03', before).inputHash);
  expect(run('2041-02', after)).toEqual(run('2041-02', before));
});
