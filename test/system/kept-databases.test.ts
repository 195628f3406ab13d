import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { createPool } from '../../src/store/connect.js';
import { copyIn } from '../../src/store/copy.js';
import { withConnection } from '../../src/store/database.js';
import { knownMigrations, migrate } from '../../src/store/schema/migrate.js';
import { createDatabase, Market, SERVERS } from '../support/market.js';

async function databaseAsReleased(folder: string): Promise<string> {
  const url = await createDatabase();
  const pool = createPool({ connectionString: url });
  const ledger = readFileSync(`${folder}/_prisma_migrations.tsv`, 'utf8');
  await migrate(
    pool,
    knownMigrations().filter(({ name }) => ledger.includes(name)),
  );
  await withConnection({ pool }, async (sql) => {
    // The release's own ledger goes in too, so that a migration that was edited since is caught.
    await sql.query('SET session_replication_role = replica; DELETE FROM _prisma_migrations');
    for (const file of readdirSync(folder)) {
      const [columns = '', ...lines] = readFileSync(`${folder}/${file}`, 'utf8').split(/(?<=\n)/);
      await copyIn(sql, `${file.replace('.tsv', '')} (${columns})`, lines);
    }
    await sql.query("SELECT setval(oid, 1000) FROM pg_class WHERE relkind = 'S'");
  });
  await pool.end();
  return url;
}

test.each(readdirSync('test/released'))('a database of %s opens whole after all migrations', async (release) => {
  const market = await Market.open(SERVERS.temporal, await databaseAsReleased(`test/released/${release}/database`));
  try {
    expect(await market.json('verify')).toMatchObject({ verified: true, runs: { length: 5 } });
    expect(await market.json('ddv', 'list', '--stage', 'cancelled')).toMatchObject([{ contract: 'OLD' }]);
    expect(await market.json('deadlines')).toContainEqual(
      expect.objectContaining({ subject: 'DDV contract AWAITING' }),
    );
    // It came without its Temporal, so its timelines have no workflow until they are restarted.
    expect(await market.run('doctor')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('have no running workflow'),
    });
    expect((await market.run('doctor', '--repair')).stdout).toMatch(/timelines +ok .*Restarted/);
  } finally {
    await market.close();
  }
});
