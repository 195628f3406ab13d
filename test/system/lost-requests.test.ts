import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { healthOf } from '../../src/app/health/health.js';
import { restartTimeline } from '../../src/app/timelines/receipts.js';
import { submit } from '../../src/app/timelines/requests.js';
import { contractId } from '../../src/core/timelines/kinds.js';
import { HOUR_MS } from '../../src/core/values/calendar/dates.js';
import { present } from '../../src/core/values/collections.js';
import { english } from '../../src/messages/index.js';
import { inWords } from '../../src/messages/speaker.js';
import { Session } from '../../src/runtime/session.js';
import { alteredTimelines } from '../../src/store/timelines/heads.js';
import { unjudgedReceipts } from '../../src/store/timelines/receipts.js';
import { listEvents } from '../../src/store/timelines/timelines.js';
import { eventually, startService } from '../support/command.js';
import { Market, sessionOn, withMarket } from '../support/market.js';
import { callersAt, servePortal } from '../support/portal.js';
import { seedAwaitingDeclaration } from '../support/seeded-contracts.js';
import { ContractHandle } from '../support/timelines.js';

const PASSED = { result: 'passed' };

async function started(market: Market, contract: string, declareBy: number): Promise<ContractHandle> {
  await seedAwaitingDeclaration(market.database, contract, declareBy);
  const handle = new ContractHandle(market, contract);
  await handle.start();
  return handle;
}

const checkOf = async (session: Session, name: string, repair = false) =>
  inWords(english, (await healthOf(session, { repair })).checks).find(({ check }) => check === name);

test('a declaration with a receipt is judged in time and once, however its workflow was lost and brought back', () =>
  withMarket(async (market) => {
    const session = sessionOn(market);
    const { generator } = await callersAt(market, await servePortal(market));
    const { client } = market.temporal;
    const declareBy = Date.now() + 15_000;
    const declare = (code: string) =>
      generator.api(`/contracts/${code}/declaration`, PASSED, { 'idempotency-key': code });
    const codes = ['RESENT', 'OVERTAKEN', 'ERASED', 'REPAIRED', 'UNAIDED'];
    const handles = await Promise.all(codes.map((code) => started(market, code, declareBy)));
    for (const code of codes) expect(await declare(code)).toMatchObject({ status: 202 });
    for (const { workflow } of handles) await workflow.terminate();
    await client.workflowService.deleteWorkflowExecution({
      namespace: 'default',
      workflowExecution: { workflowId: present(handles[2]).workflow.workflowId },
    });
    expect(await checkOf(session, 'requests')).toMatchObject({
      status: 'failed',
      detail: expect.stringMatching(/^5 with no verdict.*ddv-contract-RESENT/),
    });

    await sleep(declareBy + 200 - Date.now());
    const worker = await market.startWorker();
    expect(await declare('RESENT')).toMatchObject({ status: 200 });
    expect(await generator.api('/contracts/OVERTAKEN/test-request', {})).toMatchObject({ status: 422 });
    for (const code of ['ERASED', 'REPAIRED']) await restartTimeline(session, contractId(code));
    await eventually(async () => (await unjudgedReceipts(market.database)).length === 1);
    await worker.stop();
    const standing = await startService(['worker'], market.env);
    market.onClose(standing.stop);
    await eventually(async () => (await unjudgedReceipts(market.database)).length === 0);

    for (const handle of handles) {
      const declarations = (await handle.events()).filter(({ action }) => action === 'declare');
      expect(declarations[0]?.at).toBeLessThan(declareBy);
      expect([await handle.story(), declarations.length]).toEqual(['active: first declared', 1]);
    }
  }));

test('repair also saves a signal that a program sent straight to Temporal, and a step long overdue is named', () =>
  withMarket(async (market) => {
    const session = sessionOn(market);
    const handle = await started(market, 'C', Date.now() + HOUR_MS);
    await started(market, 'LATE', Date.now() - HOUR_MS);
    await handle.workflow.signal('declare', PASSED);
    await handle.workflow.terminate();
    expect(await checkOf(session, 'steps')).toMatchObject({
      status: 'failed',
      detail: expect.stringContaining('LATE'),
    });
    await market.startWorker();
    expect(await checkOf(session, 'timelines', true)).toMatchObject({ status: 'ok' });
    await eventually(async () => (await handle.story()) === 'active: first declared');
    await eventually(async () => (await healthOf(session)).healthy);
  }));

test('a request whose timeline cannot open gets that as its verdict', () =>
  withMarket(async (market) => {
    const session = sessionOn(market);
    const id = { kind: 'ddvFrontier', key: 'NOBODY' } as const;
    expect(await submit(session, id, 'requestSelfGeneration', {}, 'ana')).toMatchObject({ judged: false });
    await market.startWorker();
    await eventually(async () => (await unjudgedReceipts(market.database)).length === 0);
    expect(await listEvents(market.database, id)).toMatchObject([{ actor: 'ana', refusal: 'unknown-frontier' }]);
    expect(await alteredTimelines(market.database)).toEqual([]);
  }));

test('of requests that race with one key, one is judged and the others are told', () =>
  withMarket(async (market) => {
    const { cnd } = await callersAt(market, await servePortal(market));
    const handles = [
      await started(market, 'A', Date.now() + HOUR_MS),
      await started(market, 'B', Date.now() + HOUR_MS),
    ];
    await market.startWorker();
    for (const key of ['one', 'two', 'three']) {
      const answers = await Promise.all(
        ['A', 'B'].flatMap((code) =>
          ['100', '200'].map((kwh) =>
            cnd.api(
              `/contracts/${code}/retarget-test`,
              { frontier: code, kwh, reason: key },
              { 'idempotency-key': key },
            ),
          ),
        ),
      );
      expect(answers.filter(({ text }) => text.includes('idempotency-key-reused'))).toHaveLength(3);
    }
    const events = (await Promise.all(handles.map((handle) => handle.events()))).flat();
    expect(events.filter(({ action }) => action === 'retargetTest')).toHaveLength(3);
  }));
