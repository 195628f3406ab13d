import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { present } from '../../src/core/values/collections.js';
import { eventually, type Service, startService } from '../../test/support/command.js';
import { scratchFolder } from '../../test/support/files.js';
import { createDatabase, Market } from '../../test/support/market.js';
import type { OwnServers } from '../../test/support/own-servers.js';
import { seedAwaitingDeclaration } from '../../test/support/seeded-contracts.js';
import { ContractHandle } from '../../test/support/timelines.js';
import { MONTH, writeNationalMonth } from './national-month.js';
import { succeeded } from './timing.js';

const DEADLINES = 6;
// It runs for a fifth of each half second.
const [RUNS_MS, STOPPED_MS] = [100, 400];

function settleMonth({ temporal: { client, taskQueue, id } }: Market, version: string) {
  return client.workflow.start('settleMonth', {
    taskQueue,
    workflowId: id(version),
    args: [{ period: MONTH, version }],
  });
}

/** The most that a deadline waits to be judged, of some that fall a second apart during a month's settlement. */
async function latenessWhileSettling(market: Market): Promise<string> {
  const settlesAt = Date.now() + 8000;
  const deadlines = Array.from({ length: DEADLINES }, (_, index) => ({
    handle: new ContractHandle(market, `C${index}`),
    at: settlesAt + 1000 * (index + 1),
  }));
  for (const { handle, at } of deadlines)
    await seedAwaitingDeclaration(market.database, handle.id.key, at).then(() => handle.start());
  await sleep(settlesAt - Date.now());
  const settled = (await settleMonth(market, 'TXR')).result().then(() => Date.now());
  const late = [];
  for (const { handle, at } of deadlines) {
    await sleep(at - Date.now());
    await eventually(async () => (await handle.lastTest()).state === 'failed');
    late.push((Date.now() - at) / 1000);
  }
  assert.ok((await settled) > present(deadlines.at(-1)).at, 'The month was settled before the last deadline.');
  return `While a national month was being settled, the latest of ${DEADLINES} deadlines was judged after ${Math.max(...late).toFixed(2)} s.`;
}

async function settleThrottled(market: Market, { child }: Service): Promise<string> {
  const [start, workflow] = [Date.now(), await settleMonth(market, 'TXF')];
  while ((await workflow.describe()).status.name === 'RUNNING') {
    child.kill('SIGSTOP');
    await sleep(STOPPED_MS);
    child.kill('SIGCONT');
    await sleep(RUNS_MS);
  }
  await workflow.result();
  const attempts =
    (await workflow.fetchHistory()).events?.map((event) => event.activityTaskStartedEventAttributes?.attempt ?? 1) ??
    [];
  assert.equal(Math.max(...attempts), 1, 'An activity was tried again.');
  return `A worker that ran a fifth of the time settled it in ${((Date.now() - start) / 1000).toFixed(0)} s, at the first attempt.`;
}

export async function measureBusyWorker(servers: OwnServers): Promise<string> {
  const market = await Market.open(servers.temporal, await createDatabase(servers.postgres));
  try {
    succeeded(await market.run('import', writeNationalMonth(scratchFolder(), 1, { users: 1 }).market));
    const worker = await startService(['worker'], market.env);
    market.onClose(() => worker.stop('SIGKILL'));
    return `${await latenessWhileSettling(market)}\n${await settleThrottled(market, worker)}`;
  } finally {
    await market.close();
  }
}
