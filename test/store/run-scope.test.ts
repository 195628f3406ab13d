import { expect, test } from '@jest/globals';
import { orFindings } from '../../src/app/runs/recalculate.js';
import type { Inputs } from '../../src/core/inputs/inputs.js';
import { TABLE_NAMES } from '../../src/core/inputs/tables.js';
import { rulesFor } from '../../src/core/rule-book/select.js';
import { resultOf } from '../../src/core/settlement/result.js';
import { scopeOfRun } from '../../src/core/settlement/scope.js';
import { settle } from '../../src/core/settlement/settle.js';
import { distinct } from '../../src/core/values/collections.js';
import { loadInputs } from '../../src/store/inputs/load-inputs.js';
import { contractFiles, monthFiles } from '../support/ddv-files.js';
import { type Files, HOURS, hours } from '../support/files.js';
import { Market } from '../support/market.js';

const CONTRACT = 'contract,plant,retailer,registered_on,from,to,kwh_per_day';
const MEMBER = 'contract,frontier,test_first_hour,test_target_kwh';
const [LAST_MONTH, MONTH] = [monthFiles('2041-02', 28), monthFiles('2041-03', 31)];
const CURRENT = contractFiles({ contract: 'DDV1', from: '2041-03-01', to: '2041-03-30' });

const ended = (code: string, frontier = 'DDV1'): Files => ({
  'ddv_contracts.csv': [CONTRACT, `${code},TER,COM,2039-12-01,2040-01-01,2040-01-30,2000`],
  'ddv_contract_frontiers.csv': [MEMBER, `${code},${frontier},9,500`],
});

/** What a run gives from the store must be what it gives with every row at hand. Returns the rows that it loaded. */
async function loadedFor(period: string, ...batches: Files[]) {
  const market = await Market.open();
  try {
    for (const batch of batches) await market.import(batch);
    const outcomeOf = (inputs: Inputs) => {
      try {
        return resultOf(settle({ period }, inputs));
      } catch (thrown) {
        return orFindings(thrown).map(({ code }) => code);
      }
    };
    const loaded = await loadInputs(market.database, scopeOfRun(period, rulesFor(period)));
    const outcome = outcomeOf(loaded);
    expect(outcome).toEqual(outcomeOf(await loadInputs(market.database, [() => [{ tables: TABLE_NAMES }]])));
    return { loaded, outcome };
  } finally {
    await market.close();
  }
}

test.each(['2041-03', '2041-03-12'])(
  '%s loads no contract that ended long before, unless it was extended',
  async (period) => {
    const extended = {
      'ddv_amendments.csv': ['contract,from,last_day,kwh_per_day', 'LONG,2040-01-20,2041-03-20,700'],
      'ddv_amended_frontiers.csv': [
        'contract,from,frontier,test_first_hour,test_target_kwh',
        'LONG,2040-01-20,F2,9,500',
      ],
      'ddv_frontiers.csv': ['frontier,method,commercial_frontier', 'F2,emergency-plant,C2'],
    };
    const { loaded, outcome } = await loadedFor(period, LAST_MONTH, MONTH, CURRENT, ended('OLD'), {
      ...ended('LONG', 'F2'),
      ...extended,
    });
    expect(loaded.subjects('ddv_contracts')).toEqual(['DDV1', 'LONG']);
    expect(outcome).toMatchObject({
      plantDays: expect.arrayContaining([expect.objectContaining({ date: '2041-03-12', ddv: '2700.00000000' })]),
    });
  },
);

test('a frontier of a contract that never existed, or was withdrawn, still refuses the run', async () => {
  const orphan = { 'ddv_contract_frontiers.csv': [MEMBER, 'NEVER,DDV1,9,500'] };
  const withdrawn = { 'ddv_contracts.csv': ['contract,withdrawn', 'OLD,true'] };
  expect((await loadedFor('2041-03', MONTH, CURRENT, orphan)).outcome).toEqual(['unknown-contract']);
  expect((await loadedFor('2041-03', MONTH, CURRENT, ended('OLD'), withdrawn)).outcome).toEqual(['unknown-contract']);
});

test.each([
  ['2040-01-12', 'ended within days', 1],
  ['2040-09-01', 'ended months later', 2],
  ['2041-06-01', 'has not ended', 1],
])(
  "a penalty whose plant generated on %s %s, and the plant's days since are loaded only as needed",
  async (day, story, rows) => {
    const generated = (date: string) => `TER,${date},${hours(500)}`;
    const { loaded, outcome } = await loadedFor('2041-03', MONTH, CURRENT, {
      ...ended('OLD'),
      'ddv_penalties.csv': ['contract,from', 'OLD,2040-01-10'],
      'generation.csv': [`plant,date,${HOURS}`, generated(day), `TER,2040-10-01,${hours(0)}`],
    });
    expect(loaded.of('generation', 'TER').filter(({ period }) => period < '2041').length).toBe(rows);
    expect(JSON.stringify(outcome).includes('ddv-penalty')).toBe(story === 'has not ended');
  },
);

test('each LBC in force is loaded however old it is, and no older one', async () => {
  const reported = (from: string, types: number[]) => types.map((type) => `F3,${from},${type},9000`);
  const all = [1, 2, 3, 4, 5, 6, 7];
  const loadedDays = async (...rows: string[][]) => {
    const { loaded } = await loadedFor('2041-03', MONTH, CURRENT, {
      'ddv_contract_frontiers.csv': [MEMBER, 'DDV1,F3,9,500'],
      'ddv_frontiers.csv': ['frontier,method,commercial_frontier', 'F3,baseline,F3'],
      'baselines.csv': ['frontier,from,day_type,kwh', ...reported('2039-01-01', all), ...rows.flat()],
    });
    return distinct(loaded.of('baselines', 'F3').map(({ cells }) => cells.from));
  };
  expect(await loadedDays(reported('2040-12-01', all), reported('2041-03-31', all))).toEqual([
    '2040-12-01',
    '2041-03-31',
  ]);
  expect(await loadedDays(reported('2041-02-20', all.slice(1)))).toEqual(['2039-01-01', '2041-02-20']);
});
