import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { dayAt } from '../../src/core/values/calendar/bogota.js';
import { addDays } from '../../src/core/values/calendar/dates.js';
import { eventually, firme, firmeJson, startService } from '../support/command.js';
import { scratchFolder } from '../support/files.js';
import { createDatabase, Market, withMarket } from '../support/market.js';
import { processesWith } from '../support/processes.js';
import { seedAwaitingDeclaration } from '../support/seeded-contracts.js';
import { ContractHandle } from '../support/timelines.js';

test('with no worker, a declaration counts by when it was received, and kill -9 repeats no deadline and no draw', async () => {
  const env = {
    FIRME_HOME: join(scratchFolder(), 'home'),
    DATABASE_URL: await createDatabase(),
    TEMPORAL_TASK_QUEUE: '',
  };
  env.TEMPORAL_TASK_QUEUE = env.DATABASE_URL.slice(-8);
  let up = await startService(['up', '--no-worker'], env);
  const market = await Market.open(up.addresses.temporal, env.DATABASE_URL);
  try {
    const worker = await startService(['worker'], env);
    const contracts = ['IN-TIME', 'LATE', 'SILENT', 'DRAWN'].map((code) => new ContractHandle(market, code));
    const [inTime, late, silent, drawn] = contracts as [ContractHandle, ContractHandle, ContractHandle, ContractHandle];
    await seedAwaitingDeclaration(market.database, 'DRAWN', Date.now());
    await drawn.start();
    await eventually(async () => (await drawn.lastTest()).state === 'failed');
    await drawn.send('requestTest');
    const { draw } = (await drawn.state()).tests[1] ?? {};

    const declareBy = Date.now() + 12_000;
    for (const handle of [inTime, late, silent]) {
      await seedAwaitingDeclaration(market.database, handle.id.key, declareBy);
      await handle.start();
      await eventually(() => handle.workflow.query('standing'));
    }
    await worker.stop('SIGKILL');
    const inTimeVerdict = await inTime.post('declare', { result: 'passed' });
    await sleep(declareBy + 100 - Date.now());
    expect(await firme(['ddv', 'declare', 'LATE', 'passed'], env)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('not yet judged'),
    });
    expect((await firme(['deadlines'], env)).stderr).toContain('No worker is running');

    await up.stop('SIGKILL');
    for (const pid of processesWith(env.FIRME_HOME)) process.kill(pid, 'SIGKILL');
    up = await startService(['up'], env);
    expect(await inTimeVerdict()).toBe('accepted');
    await eventually(async () => (await late.events()).some(({ refusal }) => refusal === 'declaration-late'));
    await eventually(async () => (await silent.lastTest()).state === 'failed');
    expect(await Promise.all([inTime, late].map((handle) => handle.story()))).toEqual([
      'active: first declared',
      'active: first failed',
    ]);
    for (const handle of [late, silent])
      expect(await handle.notices()).toMatchObject([{ kind: 'result', at: declareBy }]);
    expect(await firmeJson(['ddv', 'audit-draw', 'DRAWN'], env)).toMatchObject([{}, { ...draw }]);
    expect(draw?.candidates[0]).toBe(
      addDays(dayAt((await drawn.events()).find(({ action }) => action === 'requestTest')?.at ?? 0), 1),
    );
  } finally {
    await market.close();
    await up.stop();
  }
});

test('a terminated test workflow is replaced, and a mistyped request is refused', () =>
  withMarket(async (market) => {
    await market.startWorker();
    const handle = new ContractHandle(market, 'KILLED');
    await seedAwaitingDeclaration(market.database, 'KILLED', Date.now() + 3_600_000);
    expect(await handle.send('declare', { result: 'yes' })).toBe('bad-request');
    const child = market.temporal.client.workflow.getHandle(`${handle.workflow.workflowId}.test-1`);
    const { runId } = await eventually(() => child.describe().catch(() => undefined));
    await child.terminate();
    await eventually(async () => (await child.describe()).runId !== runId);
    expect((await child.describe()).status.name).toBe('RUNNING');
  }));
