import { expect, test } from '@jest/globals';
import { decimal } from '../../../../src/core/values/decimal.js';
import { calculate } from '../../../support/calculate.js';
import { scenario } from '../../../support/files.js';

const cover = (...rows: string[]) => ({
  'daily_cover.csv': ['plant,date,backup_bought_kwh,backup_sold_kwh,ddv_contracted_kwh,ddv_verified_kwh', ...rows],
});
const [SCARCE, ORDINARY] = ['2024-03-07', '2024-03-02'];

test("a published DDVV is the plant's on any day, in its cover, its charge and the demand that obligations are shared by", async () => {
  const without = await calculate(
    '2024-03',
    scenario('dry-month'),
    cover(`HID3,${SCARCE},0,0,0,`, `HID3,${ORDINARY},0,0,0,`),
  );
  const result = await calculate(
    '2024-03',
    scenario('dry-month'),
    cover(`HID3,${SCARCE},0,0,900,700`, `HID3,${ORDINARY},0,0,0,300`),
  );
  const on = (date: string, { plantDays } = result) =>
    plantDays.find((row) => row.plant === 'HID3' && row.date === date);
  expect(on(SCARCE)).toMatchObject({ ddv: '700.00000000', ddvv: '700.00000000' });
  expect(on(ORDINARY)).toMatchObject({ ddv: '0.00000000', ddvv: '300.00000000' });
  expect(result.plants?.find(({ plant }) => plant === 'HID3')?.ddvv).toBe('1000.00000000');
  expect(
    decimal(result.totals?.ddvv ?? 0)
      .minus(without.totals?.ddvv ?? 0)
      .toFixed(),
  ).toBe('1000');
  expect(Number(on(ORDINARY)?.odefr)).toBeGreaterThan(Number(on(ORDINARY, without)?.odefr));
});

test('a published DDVV of zero is not replaced by the contracted total', async () => {
  const { plantDays } = await calculate(SCARCE, scenario('dry-month'), cover(`TER1,${SCARCE},0,0,900,0`));
  expect(plantDays.find(({ plant }) => plant === 'TER1')?.ddvv).toBe('0.00000000');
});
