import { expect, test } from '@jest/globals';
import { createPool, openDatabase } from '../../src/store/connect.js';
import { knownMigrations, migrate } from '../../src/store/schema/migrate.js';
import { countWorkers } from '../../src/store/worker-presence.js';
import { firme } from '../support/command.js';
import { scenario } from '../support/files.js';
import { createDatabase, Market, SERVERS, withMarket } from '../support/market.js';

test('a market lives in the schema that the address names, guarded, and apart from the one in public', () =>
  withMarket(async (inPublic) => {
    const market = await Market.open(SERVERS.temporal, `${inPublic.env.DATABASE_URL ?? ''}?schema=Cargo_2041`);
    inPublic.onClose(() => market.close());
    await market.startWorker();
    expect(await market.json('settle', '2024-04', '--input', scenario('creg-145'))).toMatchObject({ run: 1 });
    expect([await inPublic.count('"Cargo_2041".publications'), await inPublic.count('input_rows')]).toEqual([1, 0]);
    await expect(
      inPublic.database.pool.query(`INSERT INTO "Cargo_2041".run_deviations VALUES (1, 'X', '2024-04-01', 1)`),
    ).rejects.toThrow('a published run cannot change');
    const workers = [market, inPublic].map(({ database }) => countWorkers(database, market.temporal.taskQueue));
    expect(await Promise.all(workers)).toEqual([1, 0]);
  }));

test('what 0.1.0 put in public is still found, also once it is migrated, unless a separate market is asked for', async () => {
  const url = await createDatabase();
  const pool = createPool({ connectionString: url });
  await migrate(pool, knownMigrations().slice(0, 4));
  await pool.query("CREATE SCHEMA cargo; INSERT INTO batches VALUES (1, 'hash', '[]', '{}', 0)");
  await pool.end();
  for (let opening = 0; opening < 2; opening++) {
    const { stdout, stderr } = await firme(['imports', '--json'], { DATABASE_URL: `${url}?schema=cargo` });
    expect([JSON.parse(stdout), stderr]).toMatchObject([[{ batch: 1 }], expect.stringContaining('so public is used')]);
  }
  for (const query of ['schema=cargo&separate=true', 'schema=cargo']) {
    const database = await openDatabase(`${url}?${query}`);
    expect([database.schema, database.findings, await database.prisma.batch.count()]).toEqual(['cargo', [], 0]);
    await database.close();
  }
});
