import { expect, test } from '@jest/globals';
import { diffBetween } from '../../../src/core/audit/diff.js';
import { explain, type Explanation } from '../../../src/core/audit/explain.js';
import { everyFigure } from '../../../src/core/audit/figures.js';
import { findFigure } from '../../../src/core/audit/find-figure.js';
import { reconcile } from '../../../src/core/audit/reconcile.js';
import { suspicionsOf } from '../../../src/core/audit/suspicions/suspicions.js';
import type { RulesChoice } from '../../../src/core/rule-book/select.js';
import { adjustmentBetween } from '../../../src/core/settlement/adjustment.js';
import { balanceOf, partiesOf } from '../../../src/core/settlement/balances.js';
import { resultOf } from '../../../src/core/settlement/result.js';
import { settle, type Settlement } from '../../../src/core/settlement/settle.js';
import { daysOf } from '../../../src/core/values/calendar/dates.js';
import { distinct, groupBy, present } from '../../../src/core/values/collections.js';
import { english } from '../../../src/messages/index.js';
import { calculate, findingsOfRefusal, inputsOf } from '../../support/calculate.js';
import { type Files, foldersOf, HOURS, hours } from '../../support/files.js';
import { RANDOM_MONTH, randomMarket } from '../../support/random-market.js';
import { seededRandom } from '../../support/random.js';

const rules = 'creg-101-097-2026';
const CASE = foldersOf('rules-2026');
const cents = (amounts: string[]): bigint => amounts.reduce((all, amount) => all + BigInt(amount.replace('.', '')), 0n);

/** Two retailers' response, rationing and exports on some of the month's days. */
function reductions(seed: number): Files {
  const random = seededRandom(seed + 100);
  const rows = (prefix: string, most: number) =>
    daysOf(RANDOM_MONTH)
      .filter(() => random() < 0.6)
      .map((day) => `${prefix}${day},${hours(() => (random() * most).toFixed(2))}`);
  return {
    'demand_response.csv': [`retailer,date,${HOURS}`, ...rows('COM,', 3e5), ...rows('A1,', 2e5)],
    'rationing.csv': [`date,${HOURS}`, ...rows('', 4e5)],
    'tie_exports.csv': [`date,${HOURS}`, ...rows('', 5e5)],
  };
}

test.each([1, 2, 3, 4, 5, 6])('random market %i balances over the month and on each day', async (seed) => {
  const result = await calculate({ period: RANDOM_MONTH, rules }, { ...randomMarket(seed), ...reductions(seed) });
  const { plants = [], retailers = [], deviations, totals } = result;
  expect(retailers.map(({ retailer }) => retailer)).toEqual(['A1', 'COM']);
  expect([cents(plants.map(({ f }) => f)), totals?.f]).toEqual([cents(retailers.map(({ charge }) => charge)), '0.00']);
  expect(deviations.length).toBeGreaterThan(0);
  for (const rows of groupBy(deviations, ({ date }) => date).values())
    expect(cents(rows.map(({ amount }) => amount))).toBe(0n);
  expect(cents(partiesOf(result).map((party) => balanceOf(result, party).net))).toBe(0n);
});

test.each([1, 2, 3, 4, 5, 6])(
  "with no reductions, exports or backup, random market %i has asic-2020's F",
  async (seed) => {
    const inputs = await inputsOf({
      ...randomMarket(seed),
      'backup_contracts.csv': [randomMarket(seed)['backup_contracts.csv']?.[0] ?? ''],
    });
    const plantsUnder = (name: string) => resultOf(settle({ period: RANDOM_MONTH, rules: name }, inputs)).plants;
    expect(plantsUnder(rules)).toEqual(plantsUnder('asic-2020'));
  },
);

test('each new figure has its article, and a retailer’s lead down to its rows', async () => {
  const inputs = await inputsOf(...CASE);
  const [before, after] = ['creg-098-2018', rules].map((name) =>
    settle({ period: '2024-03', rules: name, revision: 2 }, inputs),
  ) as [Settlement, Settlement];
  const known = new Set([...everyFigure(before)].map(({ name }) => name));
  const added = [...everyFigure(after)].filter(({ name }) => !known.has(name));
  expect(added.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['RDV', 'PGR', 'EXP', 'k', 'RDV-credit', 'response-charge']),
  );
  expect(distinct(added.filter(({ article }) => !article).map(({ name }) => name))).toEqual([]);

  const tablesUnder = ({ source, inputs: steps = [] }: Explanation): string[] => [
    ...(source ? [source.table] : []),
    ...steps.flatMap(tablesUnder),
  ];
  const charge = explain(findFigure(after, { name: 'charge', owner: 'COM1' }));
  expect([charge.value, tablesUnder(charge)]).toEqual([
    '368161832.24',
    expect.arrayContaining(['demand_response', 'tie_exports']),
  ]);
  expect(explain(findFigure(after, { owner: 'COM1' }), { depth: 1 }).value).toBe(
    balanceOf(resultOf(after), 'COM1').net,
  );
});

test('a run says that the algebra is a reconstruction, and an earlier rule set that it ignores the tables', async () => {
  const codesUnder = async (choice: RulesChoice) =>
    (await calculate({ period: '2024-03', ...choice }, ...CASE)).findings
      .map(({ code }) => code)
      .filter((code) => /^(rules|table)-/.test(code));
  expect(await codesUnder({ rules })).toEqual(['rules-reconstructed']);
  expect(await codesUnder({ revision: 1 })).toEqual(['table-ignored', 'table-ignored', 'table-ignored']);
});

test('exports above the central plants’ generation refuse the month, and `check` suspects their unit', async () => {
  const exported = { 'tie_exports.csv': [`date,${HOURS}`, `2024-03-04,${hours(1e9)}`] };
  expect(await findingsOfRefusal(calculate({ period: '2024-03', rules }, ...CASE, exported))).toMatchObject([
    { code: 'exports-above-generation' },
  ]);
  expect(suspicionsOf(await inputsOf(...CASE, exported), '2024-03').map(({ fact }) => english(fact))).toContainEqual(
    expect.stringMatching(/tie_exports.csv, row 2 .* far above the whole system's/),
  );
});

test("a retailer's corrected response moves its charge, in the diff and in the adjustment, and is reconciled", async () => {
  const corrected = {
    'demand_response.csv': [`retailer,date,${HOURS}`, `COM9,2024-03-02,${hours(1000)}`],
    'published_figures.csv': ['figure,date,agent,value', 'responseCharge,2024-03-01,COM9,1'],
  };
  const [a, b] = [
    settle({ period: '2024-03', rules }, await inputsOf(...CASE)),
    settle({ period: '2024-03', rules }, await inputsOf(...CASE, corrected)),
  ];
  const { retailers = [], totals } = resultOf(b);
  const charge = present(retailers.at(-1)).charge;
  expect(Math.abs(Number(charge) - 24_000 * Number(totals?.cere))).toBeLessThan(0.011);
  const moved = { agent: 'COM9', responseCharge: charge, difference: `-${charge}` };
  expect(diffBetween(a, b).agents).toContainEqual(expect.objectContaining({ ...moved, causes: [1] }));
  expect(adjustmentBetween(resultOf(a), resultOf(b))).toMatchObject({
    agents: expect.arrayContaining([expect.objectContaining(moved)]),
    total: '0.00',
  });
  expect(reconcile([resultOf(b)], b.inputs)).toMatchObject([
    { figure: 'responseCharge', agent: 'COM9', firme: charge },
  ]);
});
