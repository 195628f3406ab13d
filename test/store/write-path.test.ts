import { expect, test } from '@jest/globals';
import { canReach } from '../../src/core/settlement/reached-runs.js';
import { present } from '../../src/core/values/collections.js';
import { farLinks, listBatches } from '../../src/store/inputs/batches.js';
import { findingsOfRefusal } from '../support/calculate.js';
import { contractFiles, monthFiles, readingsOn } from '../support/ddv-files.js';
import { type Files, HOURS, hours } from '../support/files.js';
import { type Market, withMarket } from '../support/market.js';
import { seedAwaitingDeclaration } from '../support/seeded-contracts.js';

const FIRST = { contract: 'DDV1', from: '2041-03-01', to: '2041-03-30', frontiers: ['FRT1'] };
const DDV = 'contract,plant,retailer,registered_on,from,to,kwh_per_day';
const MEMBER = 'contract,frontier,test_first_hour,test_target_kwh';
const PLANTS = 'plant,agent,dispatch,technology';

const withContract = (work: (market: Market) => Promise<void>) =>
  withMarket(async (market) => {
    await market.import({ ...monthFiles('2041-03', 31), ...contractFiles(FIRST) });
    await work(market);
  });

async function refusalOf(market: Market, files: Files): Promise<string> {
  const before = await market.count('input_rows');
  const findings = await findingsOfRefusal(market.import(files));
  expect(await market.count('input_rows')).toBe(before);
  return findings.map(({ message }) => message).join('\n');
}

const warningsOf = async (market: Market, files: Files) =>
  (await market.import(files)).findings.map(({ code }) => code);

test('a frontier cannot enter a second contract, by any row that would put it there', () =>
  withContract(async (market) => {
    const second = (from: string) => contractFiles({ ...FIRST, contract: 'DDV2', from, to: '2041-04-20' });
    expect(await refusalOf(market, second('2041-03-30'))).toMatch(
      /ddv_contract_frontiers.csv, row 2, column frontier: .*DDV1 and DDV2/,
    );
    await market.import(second('2041-03-31'));
    const longer = { 'ddv_contracts.csv': [DDV, 'DDV1,TER,COM,2041-02-24,2041-03-01,2041-03-31,2000'] };
    expect(await refusalOf(market, longer)).toContain('ddv_contracts.csv, row 2');
    await market.import({ ...longer, 'ddv_cancellations.csv': ['contract,cancelled_on', 'DDV1,2041-03-09'] });
    expect(await refusalOf(market, { 'ddv_cancellations.csv': ['contract,withdrawn', 'DDV1,yes'] })).toContain(
      'ddv_cancellations.csv, row 2',
    );
  }));

test('a contract with a timeline takes no new terms, and its old ones again', () =>
  withContract(async (market) => {
    await seedAwaitingDeclaration(market.database, 'DDV1', 0);
    for (const [files, column] of [
      [{ 'ddv_contracts.csv': [DDV, 'DDV1,TER,COM,2041-02-24,2041-03-01,2041-03-30,9000'] }, 'kwh_per_day'],
      [{ 'ddv_contracts.csv': ['contract,withdrawn', 'DDV1,yes'] }, 'contract'],
      [{ 'ddv_contract_frontiers.csv': [MEMBER, 'DDV1,FRT1,9,1'] }, 'test_target_kwh'],
      [{ 'ddv_contract_frontiers.csv': [MEMBER, 'DDV1,FRT2,9,500'] }, 'frontier'],
    ] satisfies [Files, string][])
      expect(await refusalOf(market, files)).toMatch(new RegExp(`row 2, column ${column}: .*ddv amend`));
    expect((await market.import(contractFiles(FIRST))).batch).toBeNull();
  }));

test('a plant cannot back itself through its own resource, nor a frontier have two methods', () =>
  withContract(async (market) => {
    await market.import({
      'plants.csv': [PLANTS, 'TWIN,GEN,central,thermal'],
      'plant_resources.csv': ['plant,resource', 'TER,TWIN'],
    });
    const backup = (seller: string) => ({
      'backup_contracts.csv': [
        'contract,seller,buyer,registered_at,from,to,kwh_per_day',
        `R,${seller},TER,2041-02-01,2041-03-01,2041-03-30,5`,
      ],
    });
    expect(await refusalOf(market, backup('TER'))).toContain('cannot back itself');
    expect(await refusalOf(market, backup('TWIN'))).toMatch(
      /cannot be a party to contract R .*backup_contracts.csv, row 2/,
    );
    expect(await refusalOf(market, { 'plant_resources.csv': ['plant,resource', 'TER,HID'] })).toContain(
      'cannot have an obligation',
    );
    expect(
      await refusalOf(market, {
        'ddv_frontiers.csv': ['frontier,method,commercial_frontier', 'FRT1,emergency-plant,C1'],
      }),
    ).toContain('column method');
  }));

test('likely slips are stored with a warning', () =>
  withContract(async (market) => {
    expect(await warningsOf(market, { 'plants.csv': [PLANTS, 'TER,NEW,central,thermal'] })).toEqual([
      'agent-rewritten',
    ]);
    expect(await warningsOf(market, { 'plant_agents.csv': ['plant,from,agent', 'TER,2041-03-09,GEN'] })).toEqual([]);
    expect(await warningsOf(market, readingsOn('2041-03-20', { FRT1: 1, FRT7: 1 }))).toEqual(['unknown-frontier']);
    expect(
      await warningsOf(market, { 'ddv_contracts.csv': [DDV, 'DDV1,TER,COM,2041-03-09,2041-03-01,2041-03-30,2000'] }),
    ).toEqual(['registered-late']);
    expect(await warningsOf(market, { 'plants.csv': ['plant,withdrawn', 'TER,yes'] })).toContain('unknown-plant');
  }));

test('a batch reaches only the periods that its rows can bear on', () =>
  withContract(async (market) => {
    const PERIODS = ['2041-02', '2041-03', '2041-03-05', '2041-03-20', '2041-04', '2041-04-05', '2041-12'];
    const reached = async (files: Files) => {
      await market.import(files);
      const [{ reach }, links] = [
        present((await listBatches(market.database)).at(-1)),
        await farLinks(market.database),
      ];
      return PERIODS.filter((period) => canReach(reach, period, links)).join(' ');
    };
    const hourly = (table: string, value: number) => ({
      [`${table}.csv`]: [`plant,date,${HOURS}`, `TER,2041-03-20,${hours(value)}`],
    });
    expect(await reached(hourly('generation', 7))).toBe('2041-03 2041-03-20');
    expect(await reached({ 'demand.csv': [`date,${HOURS}`, `2041-03-20,${hours(7)}`] })).toBe(
      '2041-03 2041-03-20 2041-04-05',
    );
    expect(await reached({ 'exchange_rates.csv': ['date,cop_per_usd', '2041-03-31,4100'] })).toBe(
      '2041-03 2041-03-05 2041-03-20 2041-04 2041-04-05',
    );
    expect(await reached({ 'plant_agents.csv': ['plant,from,agent', 'TER,2041-04-02,NEW'] })).toBe(
      '2041-04 2041-04-05 2041-12',
    );
    // The days that it leaves count as well as those that it takes.
    expect(await reached({ 'ddv_contracts.csv': [DDV, 'DDV1,TER,COM,2041-02-24,2041-03-10,2041-03-12,2000'] })).toBe(
      '2041-03 2041-03-05 2041-03-20 2041-04-05',
    );
    await market.import({ 'ddv_penalties.csv': ['contract,from', 'DDV1,2041-03-11'] });
    expect(await reached(hourly('generation', 300))).toBe('2041-03 2041-03-20 2041-04 2041-04-05 2041-12');
  }));
