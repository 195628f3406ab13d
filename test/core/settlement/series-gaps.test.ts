import { expect, test } from '@jest/globals';
import { decimal, sum } from '../../../src/core/values/decimal.js';
import { calculate, findingsOfRefusal } from '../../support/calculate.js';
import { HOURS, hours } from '../../support/files.js';

const DAY = '2024-04-29';
const MARKET = {
  'plants.csv': ['plant,agent,dispatch,technology', 'P1,A,central,hydro', 'P2,B,central,hydro'],
  'daily_obligations.csv': ['plant,date,energy_kwh,price_cop_per_kwh', `P1,${DAY},2400,10`],
  'availability.csv': [`plant,date,${HOURS}`, `P1,${DAY},${hours(50)}`, `P2,${DAY},${hours(50)}`],
  'spot_prices.csv': [`date,${HOURS}`, `${DAY},${hours(300)}`],
  'scarcity_prices.csv': ['date,activation_price', `${DAY},900`],
};
const gap = (line: string) => ({ 'series_gaps.csv': ['series,date,plant,lacks,cause', line] });
const cover = {
  'daily_cover.csv': ['plant,date,backup_bought_kwh,backup_sold_kwh,ddv_contracted_kwh', `P1,${DAY},600,0,0`],
};
const obligation = { 'daily_obligations.csv': ['plant,date,energy_kwh,price_cop_per_kwh', `P2,${DAY},100,10`] };

test.each([
  [`Sold,${DAY},,cover,ends early`, `daily_cover.csv has no row for ${DAY}: Sold ends early`, cover, '18000.00'],
  [
    `Ddv,${DAY},P1,cover,lacks it`,
    `daily_cover.csv has no row for plant P1 on ${DAY}: Ddv lacks it`,
    cover,
    '18000.00',
  ],
  [
    `Price,${DAY},P2,obligation,lacks it`,
    `daily_obligations.csv has no row for plant P2 on ${DAY}: Price lacks it`,
    obligation,
    '13000.00',
  ],
])('the gap %s stops a run until its row comes', async (line, message, mended, rrid) => {
  expect(await findingsOfRefusal(calculate(DAY, MARKET, gap(line)))).toMatchObject([
    { message: expect.stringContaining(message) },
  ]);
  const { plantDays } = await calculate(DAY, MARKET, gap(line), mended);
  expect(sum(plantDays.map((row) => decimal(row.rrid))).toFixed(2)).toBe(rrid);
});
