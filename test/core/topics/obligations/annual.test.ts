import { expect, test } from '@jest/globals';
import { addMonths } from '../../../../src/core/values/calendar/dates.js';
import { calculate, findingsOfRefusal } from '../../../support/calculate.js';
import { contractFiles, monthFiles } from '../../../support/ddv-files.js';

const year = (months: number) => ({
  ...contractFiles(),
  ...monthFiles('2041-03', 31),
  'annual_obligations.csv': [
    'plant,auction,first_month,energy_kwh,price_usd_per_kwh',
    'TER,S2,2040-12,4030000,0.05',
    'TER,S1,2040-12,1,1',
  ],
  'target_demand.csv': [
    'month,kwh',
    ...Array.from({ length: months }, (_, index) => `${addMonths('2040-12', index)},${index === 3 ? 200 : 100}`),
  ],
});

test("an annual OEF is shared by target demand, and a month's own row for the auction wins", async () => {
  // S2 gives 4,030,000 × 200 / 1,300 = 620,000 kWh, beside S1's 310,000. PCC = (0.05 × 2 + 0.025) / 3 × 4,000.
  const { plantDays } = await calculate('2041-03', year(12));
  expect(plantDays.find(({ plant }) => plant === 'TER')).toMatchObject({
    odefr: '30000.00000000',
    pcc: '166.66666667',
  });
});

test('a month that the year lacks is named', async () => {
  expect(await findingsOfRefusal(calculate('2041-03', year(11)))).toMatchObject([
    { message: expect.stringContaining('2041-11') },
  ]);
});
