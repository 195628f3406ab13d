import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { StoredRun } from '../../src/core/settlement/stored-run.js';
import type { RunSummary } from '../../src/core/workflow-api/settlement.js';
import { startService } from '../../test/support/command.js';
import { contractFiles, monthFiles } from '../../test/support/ddv-files.js';
import { hours } from '../../test/support/files.js';
import { createDatabase, Market } from '../../test/support/market.js';
import type { OwnServers } from '../../test/support/own-servers.js';

const CALLS = 20;

/** Three workers, twenty identical commands at once, and then runs while imports land. */
export async function crowd(servers: OwnServers): Promise<void> {
  const market = await Market.open(servers.temporal, await createDatabase(servers.postgres));
  const workers = await Promise.all([1, 2, 3].map(() => startService(['worker'], market.env)));
  const { client, taskQueue, id } = market.temporal;
  const settle = (name: string) =>
    client.workflow.execute<() => Promise<RunSummary>>('settleMonth', {
      taskQueue,
      workflowId: id(name),
      args: [{ period: '2024-03' }] as never,
    });
  try {
    const month = monthFiles('2024-03', 31);
    await market.import({ ...contractFiles(), ...month });
    // Identical commands join one workflow. Those started under their own ids race in Postgres instead.
    const calls = Array.from({ length: CALLS }, (_, index) => [
      market.json<StoredRun>('settle', '2024-03'),
      settle(`own-${index}`),
    ]);
    const runs = await Promise.all(calls.flat());
    assert.deepEqual(
      [new Set(runs.map(({ run }) => run)).size, await market.count('runs'), await market.count('publications')],
      [1, 1, 1],
    );

    // Import n sets TER's availability to 300 + n and the TRM to 4,000 + 40n, so a mixed run would match no n.
    const remunerationAfter = (n: number) => `${31 * (24 * (300 + n) + 10_000) * (100 + n)}.00`;
    const changed = (name: string, from: string, to: string) => ({
      [name]: (month[name] as string[]).map((line) => line.replace(from, to)),
    });
    const importing = async () => {
      for (let n = 1; n <= CALLS; n++)
        await market.import({
          ...changed('availability.csv', hours(300), hours(300 + n)),
          ...changed('exchange_rates.csv', ',4000', `,${4000 + 40 * n}`),
        });
    };
    const racing = Array.from({ length: CALLS }, (_, index) => sleep(index * 60).then(() => settle(`racing-${index}`)));
    const [, ...raced] = await Promise.all([importing(), ...racing]);
    for (const { batch, remuneration } of raced) assert.equal(remuneration, remunerationAfter(batch - 1));
    console.log(
      `${CALLS} identical commands on 3 workers stored one run. ${CALLS} runs among imports saw ${new Set(raced.map(({ batch }) => batch)).size} different batches, each whole.`,
    );
  } finally {
    await Promise.all(workers.map((worker) => worker.stop()));
    await market.close();
  }
}
