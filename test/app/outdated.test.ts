import { expect, test } from '@jest/globals';
import { describeRuns } from '../../src/app/runs/find-run.js';
import { calculateRun } from '../../src/app/settlement/store-run.js';
import { present } from '../../src/core/values/collections.js';
import { publishRun } from '../../src/store/runs/write-runs.js';
import { contractFiles, monthFiles } from '../support/ddv-files.js';
import { type Files, HOURS, hours } from '../support/files.js';
import { sessionOn, withMarket } from '../support/market.js';

const PERIODS = ['2041-02', '2041-03', '2041-03-05', '2041-03-20'];

test('runs are outdated by the batches that bear on them, however many others came between', () =>
  withMarket(async (market) => {
    const { database } = market;
    for (const files of [contractFiles(), monthFiles('2041-02', 28), monthFiles('2041-03', 31)])
      await market.import(files);
    const available = (day: string, kwh: number) => ({
      'availability.csv': [`plant,date,${HOURS}`, `TER,${day},${hours(kwh)}`],
    });
    for (const [index, period] of PERIODS.entries()) {
      const { run, batch } = await calculateRun(database, { period }, 0);
      await publishRun(database, { run, batch, at: 0, workflowId: 'w' });
      await market.import(available('2041-06-01', index));
    }
    const session = sessionOn(market);
    const outdatedAfter = async (files: Files) => {
      await market.import(files);
      return (await describeRuns(session)).runs.flatMap(({ period, outdated }) => (outdated ? period : []));
    };
    expect([await outdatedAfter(available('2041-06-02', 1)), await market.count('run_checks')]).toEqual([[], 0]);
    expect(await outdatedAfter(available('2041-03-20', 1))).toEqual(['2041-03', '2041-03-20']);
    expect(await outdatedAfter(available('2041-02-28', 1))).toEqual(['2041-02', '2041-03', '2041-03-20']);
    expect(await outdatedAfter(available('2041-03-20', 300))).toEqual(['2041-02']);

    // A frontier of an unknown contract refuses every run, until a contract of any date mends that.
    const later = contractFiles({ contract: 'LATER', from: '2043-01-10', to: '2043-01-20' });
    expect(await outdatedAfter({ 'ddv_contract_frontiers.csv': present(later['ddv_contract_frontiers.csv']) })).toEqual(
      PERIODS,
    );
    expect(await outdatedAfter(later)).toEqual(['2041-02']);

    const { stdout } = await market.run('runs', '--last', '2');
    expect([stdout.match(/2041-\S+/g), stdout]).toEqual([
      PERIODS.slice(2),
      expect.stringContaining('The last 2 of 4 runs'),
    ]);
  }));
