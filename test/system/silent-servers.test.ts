import { connect, createServer } from 'node:net';
import { expect, test } from '@jest/globals';
import { present } from '../../src/core/values/collections.js';
import type { Fact } from '../../src/core/values/facts.js';
import { messageOf } from '../../src/messages/index.js';
import { LOOPBACK } from '../../src/runtime/ports.js';
import { readSettings } from '../../src/runtime/settings.js';
import { connectTemporal } from '../../src/runtime/temporal/client.js';
import { openDatabase } from '../../src/store/connect.js';
import { inTurn, withConnection } from '../../src/store/database.js';
import { latestBatch } from '../../src/store/inputs/load-inputs.js';
import { listRuns } from '../../src/store/runs/read-runs.js';
import { firme, says, startFirme } from '../support/command.js';
import { folderWith } from '../support/files.js';
import { listenOnLoopback } from '../support/loopback.js';
import { Market, withMarket } from '../support/market.js';

/** Passes bytes to and from a test server until `fallSilent`, and goes on accepting connections. */
async function relayTo(port: string) {
  let isSilent = false;
  const relay = createServer((near) => {
    const far = connect(Number(port), LOOPBACK);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ] as const) {
      from.on('data', (bytes) => isSilent || to.write(bytes)).on('close', () => to.destroy());
      from.on('error', () => undefined).unref();
    }
  });
  return { address: await listenOnLoopback(relay.unref()), fallSilent: () => (isSilent = true) };
}

async function relayedPostgres({ database }: Market, query: string) {
  const url = new URL(database.openedWith.url);
  const { address, fallSilent } = await relayTo(url.port);
  return { url: `${url.href.replace(url.host, address)}?${query}`, fallSilent };
}

test.concurrent('a Postgres that accepts and says nothing is named, and given up on after connect_timeout', () =>
  withMarket(async (market) => {
    const { url, fallSilent } = await relayedPostgres(market, 'connect_timeout=7');
    fallSilent();
    expect(await firme(['runs'], { ...market.env, DATABASE_URL: url })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/Waiting for Postgres.*said nothing for 7 s/s),
    });
  }),
);

test.concurrent('a query may outlast connect_timeout, but fails once the whole server falls silent', () =>
  withMarket(async (market) => {
    const { url, fallSilent } = await relayedPostgres(market, 'connect_timeout=3');
    const database = await openDatabase(url);
    market.onClose(() => database.close());
    await database.pool.query('SELECT pg_sleep(7)');
    fallSilent();
    await expect(listRuns(database).catch(messageOf)).resolves.toContain('said nothing');
  }),
);

test.concurrent('a Temporal that falls silent after it has answered is named', () =>
  withMarket(async (market) => {
    const { address, fallSilent } = await relayTo(new URL(`http://${present(market.env.TEMPORAL_ADDRESS)}`).port);
    const said: Fact[] = [];
    const { client } = await connectTemporal(address, readSettings(market.env), (step) => said.push(step));
    fallSilent();
    const call = client.withDeadline(Date.now() + 8000, () => client.workflow.count());
    await expect(call.finally(() => client.connection.close())).rejects.toThrow();
    expect(said).toEqual([{ fact: 'waiting.server', server: 'Temporal' }]);
  }),
);

const rate = () => folderWith({ 'exchange_rates.csv': ['date,cop_per_usd', '2024-03-31,4000'] });

test.concurrent('an import says that it waits for its turn, obeys Ctrl-C, and otherwise takes the turn', () =>
  withMarket(async (market) => {
    const waiting = await inTurn(market.database, 'import', async () => {
      const [patient, impatient] = [
        startFirme(['import', rate()], market.env),
        startFirme(['import', rate()], market.env),
      ];
      for (const command of [patient, impatient]) await says(command, 'Waiting for another import');
      impatient.child.kill('SIGINT');
      expect((await impatient.finished).status).toBe(130);
      return patient;
    });
    expect((await waiting.finished).status).toBe(0);
    expect(await latestBatch(market.database)).toBe(1);
  }),
);

test.concurrent("a command that another session's lock holds up names that session", () =>
  withMarket(async (market) => {
    const waiting = await withConnection(market.database, async (sql) => {
      await sql.query('BEGIN; LOCK TABLE _prisma_migrations');
      const { rows } = await sql.query<{ pid: number }>('SELECT pg_backend_pid() AS pid');
      const command = startFirme(['runs'], market.env);
      await says(command, `(pid ${present(rows[0]).pid} in pg_stat_activity)`);
      await says(command, 'Waiting for the database to be brought up to date');
      await sql.query('COMMIT');
      return command;
    });
    expect((await waiting.finished).status).toBe(0);
  }),
);
