import { expect, test } from '@jest/globals';
import { undoBatch } from '../../src/app/inputs/batches.js';
import { importFiles } from '../../src/app/inputs/import-files.js';
import { findRun } from '../../src/app/runs/find-run.js';
import { adjustPeriod, settlePeriod } from '../../src/app/settlement/settle-period.js';
import { calculateRun } from '../../src/app/settlement/store-run.js';
import { listDeadlines } from '../../src/app/timelines/deadlines.js';
import type { StoredRun } from '../../src/core/settlement/stored-run.js';
import { instantAt } from '../../src/core/values/calendar/bogota.js';
import { SEARCH_ATTRIBUTES } from '../../src/core/workflow-api/search-attributes.js';
import type { CalculatedRun } from '../../src/core/workflow-api/settlement.js';
import { english } from '../../src/messages/index.js';
import { inWords } from '../../src/messages/speaker.js';
import type { Session } from '../../src/runtime/session.js';
import { listRuns } from '../../src/store/runs/read-runs.js';
import { publishRun } from '../../src/store/runs/write-runs.js';
import { eventually } from '../support/command.js';
import { contractFiles, monthFiles } from '../support/ddv-files.js';
import { rejectionOf } from '../support/failures.js';
import { type Files, folderWith, HOURS, hours } from '../support/files.js';
import { type Market, sessionOn, withMarket } from '../support/market.js';
import { seedAwaitingDeclaration } from '../support/seeded-contracts.js';
import { ContractHandle } from '../support/timelines.js';

const MONTH = {
  ...monthFiles('2024-03', 31),
  ...contractFiles({ contract: 'DDV1', from: '2024-03-01', to: '2024-03-30' }),
};
const available = (kwh: number): Files => ({
  'availability.csv': [`plant,date,${HOURS}`, `TER,2024-03-20,${hours(kwh)}`],
});
const APRIL = instantAt('2024-04-10');

function stepsOn({ database }: Market) {
  return {
    calculate: (version = 'TXR', at = APRIL) => calculateRun(database, { period: '2024-03', version }, at),
    publish: ({ run, batch }: CalculatedRun, at = APRIL) => publishRun(database, { run, batch, at, workflowId: 'w' }),
    current: async () => (await listRuns(database)).at(-1)?.run,
  };
}

test('a run that finishes after one on later inputs does not become current', () =>
  withMarket(async (market) => {
    const { calculate, publish, current } = stepsOn(market);
    await market.import(MONTH);
    const [slow, slowInvoice] = [await calculate(), await calculate('TXF')];
    await market.import(available(100));
    const quick = await calculate();
    expect([await publish(quick), await publish(slow), await publish(slowInvoice)]).toEqual([
      'published',
      'overtaken',
      'overtaken',
    ]);

    // The rows go away and come back, so the stored run has seen a batch after the one that the slow run saw.
    await market.import(available(200));
    const between = await calculate();
    await market.import(available(100));
    expect([await publish(await calculate()), await publish(between), await current()]).toEqual([
      'current',
      'overtaken',
      quick.run,
    ]);

    await market.import(available(300));
    expect([await publish(await calculate()), await current()]).toEqual(['published', slow.run]);
  }));

test("a month is invoiced once it has ended by Temporal's clock, and not a moment before", () =>
  withMarket(async (market) => {
    const { calculate, publish } = stepsOn(market);
    await market.import(MONTH);
    const end = instantAt('2024-04-01');
    expect(await rejectionOf(calculate('TXF', end - 1))).toMatch('before it has ended');
    expect(await publish(await calculate('TXR', end - 1), end - 1)).toBe('published');
    expect(await publish(await calculate('TXF', end), end)).toBe('published');

    await market.startWorker();
    await market.import(monthFiles('2041-03', 31));
    expect(await rejectionOf(settlePeriod(sessionOn(market), { period: '2041-03', version: 'TXF' }))).toMatch(
      'before it has ended',
    );
  }));

async function invoiceAndCancel(market: Market, unrelated: Files): Promise<Session> {
  const session = sessionOn(market);
  await market.startWorker();
  await market.import(MONTH);
  await settlePeriod(session, { period: '2024-03', version: 'TXF' });
  await importFiles(session, [folderWith(unrelated)], { by: 'ana', reason: 'meter audit' });
  await seedAwaitingDeclaration(market.database, 'DDV1', Date.now(), {
    from: '2024-03-01',
    to: '2024-03-30',
    kind: 'retest',
  });
  await new ContractHandle(market, 'DDV1').start();
  return session;
}

const adjustmentIn = async (session: Session) =>
  eventually(() => findRun(session, { period: '2024-03', version: 'TX3' }).catch(() => undefined), 'the adjustment');
const heldIn = (session: Session) =>
  eventually(
    async () => inWords(english, await listDeadlines(session)).find(({ what }) => what.startsWith('Approve it')),
    'the hold',
  );
const causesOf = ({ findings }: StoredRun) =>
  findings.filter(({ code }) => code === 'adjustment-cause').map(({ evidence }) => evidence.table);

test("a cancellation's adjustment goes out by itself beside a change to another month", () =>
  withMarket(async (market) => {
    const session = await invoiceAndCancel(market, monthFiles('2024-04', 30));
    expect(causesOf(await adjustmentIn(session))).toEqual(['ddv_cancellations']);
  }));

test('beside a change to its own month it waits, says for what, and is approved by adjust', () =>
  withMarket(async (market) => {
    const session = await invoiceAndCancel(market, available(100));
    expect((await heldIn(session)).what).toMatch(
      /firme adjust 2024-03.*availability of TER on 2024-03-20 \(batch 2, by ana: meter audit\)/,
    );
    const held = market.temporal.client.workflow.getHandle(market.temporal.id('adjust-2024-03-cancelled-DDV1'));
    await eventually(
      async () => (await held.describe()).typedSearchAttributes.get(SEARCH_ATTRIBUTES.stage) === 'awaiting-approval',
    );
    expect(await market.count('publications')).toBe(1);

    // The cancellation moves 6 million, and one day of TER earns less than that.
    expect(causesOf(await adjustPeriod(session, '2024-03', {}))).toEqual(['ddv_cancellations', 'availability']);
    expect([await held.result(), await market.count('waiting_runs'), await market.count('publications')]).toEqual([
      null,
      0,
      2,
    ]);
  }));

test('or goes out once that change is taken back', () =>
  withMarket(async (market) => {
    const session = await invoiceAndCancel(market, available(100));
    await heldIn(session);
    await undoBatch(session, 2, { by: 'ana', reason: 'a slip' });
    const adjustment = await adjustmentIn(session);
    // 2,000 kWh on 30 days, at 100 COP.
    expect([causesOf(adjustment), adjustment.adjustment?.agents[0]]).toMatchObject([
      ['ddv_cancellations'],
      { agent: 'GEN', difference: '-6000000.00' },
    ]);
  }));
