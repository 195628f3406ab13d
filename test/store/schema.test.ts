import { expect, test } from '@jest/globals';
import { Prisma } from '../../src/store/generated/client.js';
import { listRuns } from '../../src/store/runs/read-runs.js';
import { storeRun, publishRun } from '../../src/store/runs/write-runs.js';
import { calculate } from '../support/calculate.js';
import { scenario } from '../support/files.js';
import { withMarket } from '../support/market.js';

test('a run is unseen until it is published, and then Postgres refuses to change it', () =>
  withMarket(async ({ database }) => {
    const run = await storeRun(database, await calculate('2024-04', scenario('creg-145')), 0);
    expect(await listRuns(database)).toEqual([]);
    await publishRun(database, { run, batch: 0, at: Date.UTC(2024, 4, 5, 3), workflowId: 'w' });
    expect(await listRuns(database)).toMatchObject([{ run, publishedAt: '2024-05-04T22:00:00-05:00' }]);
    for (const change of ['UPDATE run_plants SET f = 0', 'DELETE FROM publications', 'TRUNCATE input_rows']) {
      await expect(database.pool.query(change)).rejects.toThrow('append-only');
    }
    const addition = `INSERT INTO run_deviations VALUES (${run}, 'X', '2024-04-01', 1)`;
    await expect(database.pool.query(addition)).rejects.toThrow('a published run cannot change');
  }));

test('the migrations make every column of the Prisma schema', () =>
  withMarket(async ({ database }) => {
    const models = database.prisma as unknown as Record<string, { findMany(): Promise<unknown[]> }>;
    for (const name of Object.keys(Prisma.ModelName)) {
      expect(await models[name.replace(/^./, (letter) => letter.toLowerCase())]?.findMany()).toEqual([]);
    }
  }));

test('a database that a newer Firme has migrated is refused', () =>
  withMarket(async (market) => {
    await market.database.pool.query(
      "INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at) VALUES ('x', 'x', '9999_later', now())",
    );
    expect(await market.run('runs')).toMatchObject({ status: 1, stderr: expect.stringContaining('A newer Firme') });
  }));
