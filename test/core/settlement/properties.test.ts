import { expect, test } from '@jest/globals';
import { explain } from '../../../src/core/audit/explain.js';
import { findFigure } from '../../../src/core/audit/find-figure.js';
import { PLANT_DAY_FIGURES, PLANT_MONEY, resultOf } from '../../../src/core/settlement/result.js';
import { settle } from '../../../src/core/settlement/settle.js';
import { groupBy } from '../../../src/core/values/collections.js';
import { calculate, inputsOf } from '../../support/calculate.js';
import { RANDOM_MONTH, randomMarket } from '../../support/random-market.js';
import { seededRandom, shuffled } from '../../support/random.js';

/** Centavos for money, and hundred-millionths for the rest. */
const whole = (digits: string): bigint => BigInt(digits.replace('.', ''));
const total = (values: string[]): bigint => values.reduce((sum, digits) => sum + whole(digits), 0n);

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])(
  'random market %i balances, whatever the order of its rows, and explains itself',
  async (seed) => {
    const files = randomMarket(seed);
    const settlement = settle({ period: RANDOM_MONTH }, await inputsOf(files));
    const result = resultOf(settlement);
    const { plants = [], totals, deviations, plantDays } = result;

    expect(total(plants.map(({ f }) => f))).toBe(0n);
    expect(deviations.length).toBeGreaterThan(0);
    for (const rows of groupBy(deviations, ({ date }) => date).values())
      expect(total(rows.map(({ amount }) => amount))).toBe(0n);

    // |share − RRT × weight / Σ weights| < 1 centavo, multiplied out.
    const shares = plants.flatMap((row) => [[row.vr, row.g] as const, [row.ddvCharge, row.ddvv] as const]);
    const weights = total(shares.map(([, weight]) => weight));
    for (const [share, weight] of shares) {
      const gap = whole(share) * weights - whole(totals?.rrt ?? '') * whole(weight);
      expect(gap < 0n ? -gap : gap).toBeLessThan(weights);
    }

    const random = seededRandom(seed);
    const reordered = Object.entries(files).map(([name, [header = '', ...rows]]): [string, string[]] => [
      name,
      [header, ...shuffled(rows, random)],
    ]);
    expect(await calculate(RANDOM_MONTH, Object.fromEntries(reordered))).toEqual(result);

    const rootOf = (name: string, owner?: string, date?: string) =>
      explain(findFigure(settlement, { name, owner, date }), { depth: 1 }).value;
    const roots = [
      ...Object.entries({ ...totals }).map(([name, value]) => [rootOf(name), value]),
      ...plants.flatMap((row) => PLANT_MONEY.map((name) => [rootOf(name, row.plant), row[name]])),
      ...plantDays.flatMap((row) => PLANT_DAY_FIGURES.map((name) => [rootOf(name, row.plant, row.date), row[name]])),
      ...deviations.map(({ party, date, amount }) => [rootOf('amount', party, date), amount]),
    ];
    expect(roots.filter(([root, reported]) => root !== reported)).toEqual([]);
  },
);
