import { expect, test } from '@jest/globals';
import { distinct } from '../../../../src/core/values/collections.js';
import { calculate, withoutCaveats } from '../../../support/calculate.js';
import { contractFiles, monthFiles } from '../../../support/ddv-files.js';
import type { Files } from '../../../support/files.js';

const MONTH = {
  ...monthFiles('2041-03', 31),
  ...contractFiles({ contract: 'DDV1', from: '2041-03-01', to: '2041-03-30', frontiers: ['A', 'B'] }),
};

/** A figure of a plant on 9, 10 and 11 March, and the run's findings. */
async function around(field: 'ddv' | 'ccr' | 'vcp', plant: string, files: Files, revision?: number) {
  const { plantDays, findings } = await calculate({ period: '2041-03', revision }, MONTH, files);
  const rows = plantDays.filter((row) => row.plant === plant).slice(8, 11);
  return [...rows.map((row) => Number(row[field])), ...distinct(withoutCaveats(findings).map(({ code }) => code))];
}

test('a DDV contract counts from the day of its registration', async () => {
  const late = {
    'ddv_contracts.csv': [
      'contract,plant,retailer,registered_on,from,to,kwh_per_day',
      'DDV1,TER,COM,2041-03-10,2041-03-01,2041-03-30,2000',
    ],
  };
  expect(await around('ddv', 'TER', late)).toEqual([0, 2000, 2000, 'ddv-registered-late']);
  expect(await around('ddv', 'TER', late, 1)).toEqual([2000, 2000, 2000]);
});

test.each([
  ['2041-03-09T23:59:59-05:00', [0, 500, 500]],
  ['2041-03-10T00:00:00-05:00', [0, 0, 500]],
  ['2041-03-10T04:00:00Z', [0, 500, 500]],
])('backup registered at %s is bought and sold on the days that begin after it', async (at, days) => {
  const files = {
    'backup_contracts.csv': [
      'contract,seller,buyer,registered_at,from,to,kwh_per_day',
      `R,HID,TER,${at},2041-03-01,2041-03-31,500`,
    ],
  };
  expect(await around('ccr', 'TER', files)).toEqual([...days, 'backup-registered-late']);
  expect(await around('vcp', 'HID', files)).toEqual([...days, 'backup-registered-late']);
});

test("each withdrawn frontier takes its target's share of the contract", async () => {
  const files = {
    'ddv_contract_frontiers.csv': ['contract,frontier,test_first_hour,test_target_kwh', 'DDV1,B,9,1500'],
    'ddv_withdrawals.csv': ['frontier,date', 'A,2041-03-10', 'B,2041-03-11'],
  };
  expect(await around('ddv', 'TER', files)).toEqual([2000, (2000 * 1500) / 2000, 0, 'ddv-contract-reduced']);
});
