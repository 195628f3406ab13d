import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { runsUnderWay } from '../../src/app/settlement/runs-in-flight.js';
import { unlessNotFound } from '../../src/app/workflows/start-workflow.js';
import { present } from '../../src/core/values/collections.js';
import { signal } from '../../src/runtime/embedded/processes.js';
import { TEMPORAL_FILES } from '../../src/runtime/embedded/snapshot.js';
import { unjudgedReceipts } from '../../src/store/timelines/receipts.js';
import { eventually, startFirme, startService } from '../../test/support/command.js';
import { contractFiles, monthFiles } from '../../test/support/ddv-files.js';
import { createDatabase, Market, sessionOn } from '../../test/support/market.js';
import type { OwnServers } from '../../test/support/own-servers.js';
import { callersAt, servePortal } from '../../test/support/portal.js';
import { seededRandom } from '../../test/support/random.js';
import { seedAwaitingDeclaration } from '../../test/support/seeded-contracts.js';
import { ContractHandle } from '../../test/support/timelines.js';
import type { Tally } from './rig.js';

const CONTRACTS = ['A', 'B', 'C', 'D'];
const SECONDS_TO_DECLARE = 8;

/** Kills the embedded Temporal and removes its file, so that `firme up` starts one that knows of nothing. */
async function loseTemporal({ home }: OwnServers, market: Market): Promise<void> {
  const pid = Number(readFileSync(join(home, 'run', 'temporal.pid'), 'utf8'));
  signal(pid, 'SIGSTOP');
  for (const file of TEMPORAL_FILES) rmSync(join(home, file), { force: true });
  rmSync(join(home, 'temporal.db-shm'), { force: true });
  signal(pid, 'SIGKILL');
  const isEmpty = async () => (await market.temporal.client.workflow.count()).count === 0;
  await eventually(() => isEmpty().catch(() => false), 'an empty Temporal');
}

/**
 * Declarations get their receipts while no worker runs. Then, before and after their deadline, workflows are terminated,
 * states damaged and all of Temporal lost. Invoices are asked for meanwhile, by commands that are interrupted.
 */
export async function playLosses(servers: OwnServers, seed: number, tally: Tally): Promise<void> {
  const random = seededRandom(seed);
  const count = (fault: string) => (tally[fault] = (tally[fault] ?? 0) + 1);
  const market = await Market.open(servers.temporal, await createDatabase(servers.postgres));
  const { database } = market;
  try {
    await market.import({ ...contractFiles(), ...monthFiles('2024-03', 31) });
    const { generator } = await callersAt(market, await servePortal(market));
    const declareBy = Date.now() + SECONDS_TO_DECLARE * 1000;
    const handles = CONTRACTS.map((code) => new ContractHandle(market, code));
    for (const handle of handles) {
      await seedAwaitingDeclaration(database, handle.id.key, declareBy);
      await handle.start();
      const { status } = await generator.api(`/contracts/${handle.id.key}/declaration`, { result: 'passed' });
      assert.equal(status, 202);
    }

    const pick = () => present(handles[Math.floor(random() * handles.length)]);
    await pick().workflow.terminate();
    count('terminated workflow');
    const damage = random() < 0.5 ? `UPDATE timelines SET state = '{}'` : 'DELETE FROM timelines';
    await database.pool.query(`${damage} WHERE key = $1`, [pick().id.key]);
    count('damaged state');
    await loseTemporal(servers, market);
    count("lost Temporal's state");
    await sleep(Math.max(0, declareBy - Date.now()));
    assert.equal((await market.run('doctor')).status, 1);

    const worker = await startService(['worker'], market.env);
    market.onClose(worker.stop);
    await unlessNotFound(
      pick()
        .workflow.terminate()
        .then(() => count('terminated workflow')),
    );
    await market.run('doctor', '--repair');
    await eventually(async () => (await unjudgedReceipts(database)).length === 0, 'the verdicts');
    for (const handle of handles) {
      const declarations = (await handle.events()).filter(({ action }) => action === 'declare');
      assert.deepEqual([await handle.story(), declarations.length], ['active: first declared', 1]);
    }

    // A run is published if, and only if, its command says so.
    let isPublished = false;
    for (let attempt = 0; attempt < 4 && !isPublished; attempt++) {
      const { child, output, finished } = startFirme(['settle', '2024-03', '--version', 'TXF'], market.env);
      await eventually(() => output.stderr.includes('Settling'));
      await sleep(random() * 200 * (attempt + 1));
      child.kill('SIGINT');
      count('interrupted command');
      const { stdout, stderr } = await finished;
      isPublished = stdout !== '' || stderr.includes('too late');
      await eventually(async () => (await runsUnderWay(sessionOn(market))).length === 0, 'the run to end');
      assert.equal(await market.count('publications'), Number(isPublished), stderr);
    }
    await eventually(async () => (await market.run('doctor')).status === 0, 'health');
  } finally {
    await market.close();
  }
}
