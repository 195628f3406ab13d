import pg from 'pg';
import { present } from '../../src/core/values/collections.js';
import { left, right, textTable } from '../../src/reports/text/table.js';
import { type Env, firme, startService } from '../../test/support/command.js';
import { scratchFolder } from '../../test/support/files.js';
import { createDatabase, marketEnv } from '../../test/support/market.js';
import type { OwnServers } from '../../test/support/own-servers.js';
import { buildRelease, RELEASES } from '../upgrade/released-firme.js';
import { MONTH, writeNationalMonth } from './national-month.js';
import { measuring, megabytesOf, middleOf, ratio, succeeded, timed } from './timing.js';

const TURNS = 5;

/** The whole command, with a new worker, on a new copy of a market. */
async function settleOnce(servers: OwnServers, sql: pg.Client, template: string, release: Env) {
  const env = { ...marketEnv(servers.temporal, await createDatabase(servers.postgres, template)), ...release };
  const worker = await startService(['worker'], measuring(env));
  const [seconds, outcome] = await timed(sql, () => firme(['settle', MONTH], env));
  const megabytes = megabytesOf(await worker.stop());
  succeeded(outcome);
  return { seconds, megabytes };
}

/** The national month, settled by the last release and by this code in turns. */
export async function measureBesideRelease(servers: OwnServers): Promise<string> {
  const { release, commit } = present(RELEASES.at(-1));
  const files = writeNationalMonth(scratchFolder(), 1, { users: 0 });
  const sides = [];
  for (const [name, env] of [
    [release, { FIRME_TEST_MAIN: buildRelease(commit) }],
    ['This code', {}],
  ] as const) {
    const url = await createDatabase(servers.postgres);
    succeeded(await firme(['import', files.market], { ...marketEnv(servers.temporal, url), ...env }));
    const own = new pg.Client(url);
    await own.connect();
    await own.query('VACUUM ANALYZE').finally(() => own.end());
    sides.push({
      name,
      env,
      template: new URL(url).pathname.slice(1),
      seconds: [] as number[],
      megabytes: [] as number[],
    });
  }
  const sql = new pg.Client(servers.postgres);
  await sql.connect();
  try {
    for (let turn = 0; turn < TURNS; turn++)
      for (const side of sides) {
        const { seconds, megabytes } = await settleOnce(servers, sql, side.template, side.env);
        side.seconds.push(seconds);
        side.megabytes.push(megabytes);
      }
  } finally {
    await sql.end();
  }
  const baseline = middleOf(present(sides[0]).seconds);
  return textTable(sides, [
    left("The month's settlement", ({ name }) => name),
    right('Seconds', ({ seconds }) => middleOf(seconds).toFixed(1)),
    right('Range', ({ seconds }) => `${Math.min(...seconds).toFixed(1)} to ${Math.max(...seconds).toFixed(1)}`),
    right('Ratio', ({ seconds }) => ratio(middleOf(seconds), baseline)),
    right('Peak MB', ({ megabytes }) => middleOf(megabytes).toFixed(0)),
  ]);
}
