import { expect, test } from '@jest/globals';
import { faultsOfStored, retraceSlice, settleAsOf } from '../../src/app/runs/recalculate.js';
import { lookAtSteps } from '../../src/app/runs/steps.js';
import { calculateRun } from '../../src/app/settlement/store-run.js';
import { explain } from '../../src/core/audit/explain.js';
import { allFigures, type FigureSet, partyOf } from '../../src/core/audit/figures.js';
import { type FigureQuery, findAmong } from '../../src/core/audit/find-figure.js';
import { figuresSeenBy } from '../../src/core/audit/own-figures.js';
import { RULE_SET_NAMES } from '../../src/core/rule-book/names.js';
import type { RunRequest } from '../../src/core/settlement/settle.js';
import { isMonth } from '../../src/core/values/calendar/dates.js';
import { groupBy, present, sortedBy } from '../../src/core/values/collections.js';
import { Refusal } from '../../src/core/values/findings.js';
import { readRun, storedHeader } from '../../src/store/runs/read-runs.js';
import { publishRun } from '../../src/store/runs/write-runs.js';
import { findingsOfRefusal } from '../support/calculate.js';
import { type Files, foldersOf, scenario } from '../support/files.js';
import { type Market, sessionOn, withMarket } from '../support/market.js';
import { RANDOM_MONTH, randomMarket } from '../support/random-market.js';
import { seededRandom } from '../support/random.js';

const SAMPLES = 4;

async function storedRun({ database }: Market, request: RunRequest) {
  const version = isMonth(request.period) ? 'TXR' : 'TX2';
  return storedHeader(database, (await calculateRun(database, { ...request, version }, 0)).run);
}

const stepsOf = (figures: FigureSet, query: FigureQuery) =>
  explain(findAmong(figures, query), { sight: figures.sight });

/** For a seeded sample of plants and agents: all their figures of the month, and some of their days and steps. */
async function expectSlicesLikeWhole(market: Market, request: RunRequest): Promise<void> {
  const random = seededRandom(27);
  const someOf = <T>(all: T[]) =>
    sortedBy(
      all.map((item) => ({ item, key: String(random()) })),
      ({ key }) => key,
    )
      .slice(0, SAMPLES)
      .map(({ item }) => item);
  const run = await storedRun(market, request);
  const whole = await settleAsOf(market.database, run, run.batch);
  const everything = allFigures(whole);
  const steps = [...everything.every()];
  const sets = { ...everything, every: () => new Set(steps) };
  const owned = everything.reported.flatMap((entry) =>
    [entry.owner, entry.agent].flatMap((owner) =>
      owner && entry.field !== 'pcc' && partyOf(entry) ? [{ ...entry, owner }] : [],
    ),
  );
  for (const [owner, entries] of someOf([...groupBy(owned, (entry) => entry.owner)])) {
    const slice = present(await retraceSlice(market.database, run, owner));
    const sliced = { ...allFigures(slice), isSlice: true };
    const ofMonth = [...new Set(entries.filter(({ date }) => !date).map(({ field }) => field))];
    const ofDays = someOf(entries.filter(({ date }) => date));
    const queries = [
      { owner },
      ...ofMonth.map((name) => ({ name, owner })),
      ...ofDays.map(({ field, date }) => ({ name: field, owner, date })),
    ];
    for (const query of queries)
      expect(JSON.stringify(stepsOf(sliced, query))).toBe(JSON.stringify(stepsOf(sets, query)));

    const agent = present(partyOf(present(entries[0])));
    const [own, ofWhole] = [slice, whole].map((each) => stepsOf(figuresSeenBy(agent, each), { owner }));
    expect(JSON.stringify(own)).toBe(JSON.stringify(ofWhole));

    for (const { name, of } of someOf(steps.filter((step) => step.of.startsWith(`${owner} `)))) {
      const query = { name, owner, date: /\d{4}-\d\d-\d\d/.exec(of)?.[0] };
      let explained;
      try {
        explained = stepsOf(sliced, query);
      } catch (thrown) {
        // The whole calculation is then asked.
        if (thrown instanceof Refusal) continue;
        throw thrown;
      }
      expect(JSON.stringify(explained)).toBe(JSON.stringify(stepsOf(sets, query)));
    }
  }
}

/** Two markets side by side, with no contract between them, so that a slice leaves plants out. */
function twinMarkets(seed: number): Files {
  const [one, other] = [randomMarket(seed), randomMarket(seed + 100)];
  const renamed = (line: string) => line.replace(/(?<=^|,)([PRAD]\d?|F)(?=,)/g, '$1x');
  const ofMarket = ['exchange_rates.csv', 'demand.csv', 'spot_prices.csv', 'scarcity_prices.csv'];
  const files = Object.entries(one).map(([name, lines]) => [
    name,
    ofMarket.includes(name)
      ? lines
      : [
          ...lines,
          ...present(other[name])
            .slice(1)
            .map((line) => renamed(`${line},`).slice(0, -1)),
        ],
  ]);
  const plants = ['P0', 'P1', 'P2', 'P3', 'P4', 'P5'].flatMap((plant) => [plant, `${plant}x`]);
  return {
    ...(Object.fromEntries(files) as Files),
    'capacities.csv': ['plant,from,kw', ...plants.map((plant) => `${plant},2020-01-01,2000000`)],
    'outage_indices.csv': ['plant,from,ihf', ...plants.map((plant) => `${plant},2020-01-01,0.1`)],
  };
}

test.each(RULE_SET_NAMES.map((rules, seed) => [rules, seed] as const))(
  'under %s, a slice of a random market explains as the whole run does',
  (rules, seed) =>
    withMarket(async (market) => {
      await market.import(twinMarkets(seed));
      await expectSlicesLikeWhole(market, { period: RANDOM_MONTH, rules });
    }),
);

test.each<[string, RunRequest]>([
  ['dry-month', { period: '2024-03' }],
  ['dry-month', { period: '2024-03-25' }],
  ['changing-month', { period: '2024-03' }],
  ['joint-plant', { period: '2024-03' }],
  ['computed-prices', { period: '2025-06' }],
  ['rules-2026', { period: '2024-03', rules: 'creg-101-097-2026' }],
])('and so does one of %s, for %j', (name, request) =>
  withMarket(async (market) => {
    for (const folder of foldersOf(name)) await market.import(folder);
    await expectSlicesLikeWhole(market, request);
  }),
);

const tamper = ({ database }: Market, sql: string) =>
  database.pool.query(`SET session_replication_role = replica; ${sql}; RESET session_replication_role`);

test('a slice whose market figure or row was tampered with is refused, and verify names the figure', () =>
  withMarket(async (market) => {
    const { database } = market;
    await market.import(scenario('dry-month'));
    const run = await storedRun(market, { period: '2024-03' });
    const { figures } = await database.prisma.runMarket.findUniqueOrThrow({ where: { runId: run.run } });
    const stored = JSON.stringify(figures);
    const store = (json: string) => tamper(market, `UPDATE run_markets SET figures = '${json}'`);
    const refusal = async () => (await findingsOfRefusal(retraceSlice(database, run, 'GASN'))).map(({ code }) => code);
    for (const key of [
      'RRT 2024-03',
      'GR 2024-03',
      'system-DDVV 2024-03-07',
      'system-ODEF 2024-03-07',
      'day-credits 2024-03-07',
    ]) {
      await store(stored.replace(`"${key}":{"value":"`, '$&1'));
      expect(await refusal()).toEqual(['run-differs']);
    }
    expect(await faultsOfStored(database, await readRun(database, run))).toMatchObject([
      { code: 'market-figure-differs', evidence: { key: 'day-credits 2024-03-07' } },
    ]);
    await store(stored.replace('"GR 2024-03"', '"other"'));
    expect(await refusal()).toEqual(['market-figure-differs']);
    await store(stored);
    await tamper(market, `UPDATE input_rows SET hours = '1' || hours WHERE kind = 'generation' AND subject = 'TER1'`);
    expect(await refusal()).toEqual(['run-differs']);
  }));

test("a slice loads no other agent's bulk, and the whole run answers for what the slice lacks", () =>
  withMarket(async (market) => {
    const { database } = market;
    await market.import(scenario('dry-month'));
    const run = await storedRun(market, { period: '2024-03' });
    await publishRun(database, { ...run, at: 0, execution: 'test' });
    const slice = present(await retraceSlice(database, run, 'TER4'));
    expect([slice.inputs.subjects('generation'), slice.inputs.subjects('readings')]).toEqual([
      ['HID3', 'MEN1', 'TER4'],
      [],
    ]);

    const wasSliced = (query: FigureQuery, all = false) =>
      lookAtSteps(sessionOn(market), run, query, (figures) => {
        explain(findAmong(figures, query), { all });
        return figures.isSlice ?? false;
      });
    const ofPlant = { owner: 'SOL1' };
    expect([await wasSliced(ofPlant), await wasSliced(ofPlant, true), await wasSliced({ name: 'rrt' })]).toEqual([
      true,
      false,
      false,
    ]);
    await tamper(market, 'DELETE FROM run_markets');
    expect(await wasSliced(ofPlant)).toBe(false);
  }));
