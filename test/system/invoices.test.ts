import { userInfo } from 'node:os';
import { expect, test } from '@jest/globals';
import { createActivities } from '../../src/activities/index.js';
import { wakeWaitingRuns } from '../../src/app/inputs/after-import.js';
import { undoBatch } from '../../src/app/inputs/batches.js';
import { importFiles } from '../../src/app/inputs/import-files.js';
import { previewImport } from '../../src/app/inputs/preview-import.js';
import { findRun } from '../../src/app/runs/find-run.js';
import { cancelRuns } from '../../src/app/settlement/cancel-run.js';
import { backfillSchedules } from '../../src/app/settlement/schedules.js';
import { adjustPeriod, previewAdjustmentOf, settlePeriod } from '../../src/app/settlement/settle-period.js';
import { decideApproval, listApprovals } from '../../src/app/timelines/approvals.js';
import { checkedDeadlines } from '../../src/app/timelines/deadlines.js';
import { isGrave } from '../../src/core/audit/suspicions/grave.js';
import type { StoredRun } from '../../src/core/settlement/stored-run.js';
import { instantAt } from '../../src/core/values/calendar/bogota.js';
import { rangeOf } from '../../src/core/values/calendar/dates.js';
import type { Fields } from '../../src/core/values/schemas.js';
import { refusalIn } from '../../src/core/workflow-api/refusals.js';
import { english } from '../../src/messages/index.js';
import { inWords } from '../../src/messages/speaker.js';
import { Session } from '../../src/runtime/session.js';
import { recordRestore } from '../../src/store/restores.js';
import { eventually, startFirme } from '../support/command.js';
import { contractFiles, monthFiles } from '../support/ddv-files.js';
import { rejectionOf } from '../support/failures.js';
import { type Files, folderWith, HOURS, hours } from '../support/files.js';
import { Market, sessionOn, withMarket } from '../support/market.js';
import { seedAwaitingDeclaration } from '../support/seeded-contracts.js';
import { ContractHandle } from '../support/timelines.js';

// TER has 7,200 kWh a day available and HID owes 10,000, both at 0.025 USD: RRT is 31 × 17,200 × 0.025 × the TRM.
const MONTH = { ...contractFiles(), ...monthFiles('2024-03', 31) };
const rate = (value: string): Files => ({ 'exchange_rates.csv': ['date,cop_per_usd', `2024-03-31,${value}`] });
const available = (day: string, kwh: number): Files => ({
  'availability.csv': [`plant,date,${HOURS}`, `TER,2024-03-${day},${hours(kwh)}`],
});
const INVOICE = { period: '2024-03', version: 'TXF' };
const codesIn = ({ findings }: { findings: { code: string }[] }) => findings.map(({ code }) => code);

async function opened(market: Market, files: Files, activities = {}): Promise<Session> {
  await market.startWorker({ activities: { ...createActivities(market.database), ...activities } });
  await market.import(files);
  return sessionOn(market);
}

/** The calendar's TXF, which lacks the month's rates. */
async function withWaitingInvoice(market: Market): Promise<Session> {
  const session = await opened(market, { ...MONTH, 'exchange_rates.csv': ['date,cop_per_usd'] });
  await backfillSchedules(session, ['TXF'], rangeOf('2024-03'));
  await eventually(() => market.count('waiting_runs'), 'the wait');
  return session;
}

const heldIn = (session: Session) => eventually(async () => (await listApprovals(session))[0], 'the hold');
const dueIn = async (session: Session) =>
  inWords(english, await checkedDeadlines(session))
    .filter(({ otherwise }) => otherwise !== 'it runs by itself')
    .map(({ subject, what }) => `${subject}: ${what}`);

test('a preview and an import name the waiting invoice, which a TRM of 3.91 holds and its correction lets go', () =>
  withMarket(async (market) => {
    const session = await withWaitingInvoice(market);
    const [slip, right] = [folderWith(rate('3.91')), folderWith(rate('3910'))];
    expect((await market.run('import', slip, '--preview')).stdout).toMatch(
      /TXF of 2024-03 .* held for approval.*3\.91/,
    );
    expect((await importFiles(session, [slip], { by: 'ana' })).findings[0]).toMatchObject({ code: 'run-held' });
    expect(await heldIn(session)).toMatchObject({ kind: 'invoice', subject: '2024-03' });
    expect(await market.count('publications')).toBe(0);

    const released = { ...INVOICE, effect: 'published', remuneration: '52120300.00' };
    expect((await previewImport(session, [right], {})).releases).toMatchObject([released]);
    expect(await market.json('import', right)).toMatchObject({ releases: [released] });
    await eventually(async () => (await market.count('waiting_runs')) === 0 && market.count('publications'));
    expect((await findRun(session, INVOICE)).totals?.rrt).toBe('52120300.00');
  }));

test('an approval publishes the rows that were listed, under its author and reason, and no others', () =>
  withMarket(async (market) => {
    const session = await withWaitingInvoice(market);
    await importFiles(session, [folderWith(rate('3.91'))], { by: 'ana' });
    const first = await heldIn(session);
    // The waiting run is not told of this one, as if its import had been killed.
    await market.import(rate('3.92'));
    expect(await rejectionOf(decideApproval(session, first.id, 'approve', { by: 'ana' }))).toMatch('since batch 2');
    await wakeWaitingRuns(session, 3);
    const second = await eventually(async () => (await listApprovals(session)).find(({ id }) => id !== first.id));
    expect(await rejectionOf(decideApproval(session, first.id, 'approve', { by: 'ana' }))).toMatch('does not wait');

    await market.json('approve', second.id, '--by', 'eva', '--reason', 'the peso lost three zeros');
    expect((await findRun(session, INVOICE)).findings[0]).toMatchObject({
      code: 'suspicion-accepted',
      evidence: { by: 'eva', reason: 'the peso lost three zeros' },
    });
    expect([await listApprovals(session), await market.count('waiting_runs')]).toEqual([[], 0]);
  }));

test('a rejected invoice stays due, and no later import publishes it', () =>
  withMarket(async (market) => {
    const session = await withWaitingInvoice(market);
    await importFiles(session, [folderWith(rate('3.91'))], { by: 'ana' });
    await decideApproval(session, (await heldIn(session)).id, 'reject', { by: 'ana', reason: 'a slip' });
    expect((await importFiles(session, [folderWith(rate('3910'))], { by: 'ana' })).findings).toEqual([]);
    expect(await dueIn(session)).toEqual([expect.stringMatching(/^TXF of 2024-03: Invoice it .* ana cancelled/)]);
    expect(await market.count('publications')).toBe(0);
    await settlePeriod(session, INVOICE);
    expect(await dueIn(session)).toEqual([]);
  }));

test("after a restore the calendar's invoice waits, since the market that was lost may have issued it", () =>
  withMarket(async (market) => {
    const session = await opened(market, MONTH);
    await recordRestore(market.database, instantAt('2024-04-02'), instantAt('2024-05-02'));
    await backfillSchedules(session, ['TXF'], rangeOf('2024-03'));
    const { id, why } = await heldIn(session);
    expect(english(why)).toMatch('A TXF of 2024-03 may have been issued');
    await decideApproval(session, id, 'approve', { by: 'ana' });
    expect(codesIn(await findRun(session, INVOICE))).toEqual(['may-be-issued']);
  }));

test("a cancellation's adjustment is held by a slip beside it, whose cause comes first", () =>
  withMarket(async (market) => {
    const terms = { contract: 'DDV1', from: '2024-03-01', to: '2024-03-02' };
    const session = await opened(market, { ...MONTH, ...contractFiles(terms) });
    await settlePeriod(session, INVOICE);
    await market.import({ 'generation.csv': [`plant,date,${HOURS}`, `TER,2024-03-20,${hours(300_000)}`] });
    await seedAwaitingDeclaration(market.database, 'DDV1', Date.now(), { ...terms, kind: 'retest' });
    await new ContractHandle(market, 'DDV1').start();
    const { id, kind, why } = await heldIn(session);
    expect([kind, english(why)]).toEqual(['adjustment', expect.stringMatching(/generation.csv, row 2/)]);
    const { causes, grave } = await previewAdjustmentOf(session, '2024-03', {});
    expect([grave, causes.map(({ evidence }) => evidence.table)]).toEqual([true, ['generation', 'ddv_cancellations']]);
    await decideApproval(session, id, 'reject', { by: 'ana', reason: 'a slip' });
    expect(await dueIn(session)).toContainEqual(expect.stringMatching(/^adjustment of 2024-03: Its rows have changed/));
    expect(await market.count('publications')).toBe(1);
  }));

test('every way to ask for an invoice or an adjustment is refused on a grave suspicion, and a summary only warns', () =>
  withMarket(async (market) => {
    const session = await opened(market, { ...MONTH, ...rate('3.91') });
    const { client, taskQueue, id } = market.temporal;
    const inTemporal = (type: string, input: object) =>
      client.workflow.execute(type, { taskQueue, workflowId: id(type), args: [input] }).catch(refusalIn);
    const isRefused = { findings: [{ code: 'grave-suspicion' }, { code: 'invoice-refused' }] };

    expect((await settlePeriod(session, { period: '2024-03', version: 'TXR' })).findings.some(isGrave)).toBe(true);
    expect(await market.run('settle', '2024-03', '--version', 'TXF')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/exchange_rates.csv.*3\.91[^]*--despite REASON --as-of 1/),
    });
    expect(await inTemporal('settleMonth', INVOICE)).toMatchObject(isRefused);
    const accepted = await market.json<StoredRun>('settle', '2024-03', '--version', 'TXF', '--despite', 'a drill');
    expect(accepted.findings[0]).toMatchObject({ evidence: { by: userInfo().username, reason: 'a drill' } });

    // What was accepted is not asked about again, and another value is.
    await market.import(available('20', 100));
    expect(codesIn(await adjustPeriod(session, '2024-03', {}))).not.toContain('suspicion-accepted');
    await market.import(rate('3.92'));
    await expect(adjustPeriod(session, '2024-03', {})).rejects.toMatchObject(isRefused);
    await expect(settlePeriod(session, { period: '2024-03', version: 'TX4' })).rejects.toMatchObject(isRefused);
    expect(await inTemporal('adjustMonth', { period: '2024-03' })).toMatchObject(isRefused);
    expect(await market.count('publications')).toBe(3);
  }));

test('an adjustment is due once rows change, and goes out as it was previewed or not at all', () =>
  withMarket(async (market) => {
    const session = await opened(market, MONTH);
    await settlePeriod(session, INVOICE);
    await market.import(available('20', 100));
    expect(await dueIn(session)).toEqual([expect.stringMatching(/^adjustment of 2024-03: .*--preview/)]);
    expect((await market.run('export', '2024-03', '--format', 'json')).stderr).toContain('[invoiced-month-changed]');

    // 4,800 kWh fewer, at 100 COP.
    expect(await market.json('adjust', '2024-03', '--preview')).toMatchObject({
      batch: 2,
      agents: [
        { agent: 'GEN', difference: '-480000.00' },
        { agent: 'RIO', difference: '480000.00' },
      ],
      causes: [{ evidence: { table: 'availability', pesos: '480000.00' } }],
    });
    await market.import(monthFiles('2024-04', 30));
    await market.import(available('21', 0));
    expect(await market.run('adjust', '2024-03', '--as-of', '2')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/since batch 2.*\(4\)/),
    });
    await undoBatch(session, 4, { by: 'eva', reason: 'a slip' });
    const adjustment = await market.json<StoredRun>('adjust', '2024-03', '--as-of', '2');
    expect([adjustment.adjustment?.agents[0]?.difference, await dueIn(session)]).toEqual(['-480000.00', []]);
  }));

/** An activity that says when it is reached, and does its work only once it is let. */
function gated<Args extends unknown[], Result>(activity: (...args: Args) => Promise<Result>) {
  const gate = { isReached: false, isOpen: false, isDone: false };
  const run = async (...args: Args) => {
    gate.isReached = true;
    await eventually(() => gate.isOpen);
    return activity(...args).finally(() => (gate.isDone = true));
  };
  return Object.assign(gate, { run });
}

async function invoicingUpTo(market: Market, name: 'calculateRun' | 'publishRun' | 'contractsChangedSince') {
  const activities: Fields = createActivities(market.database);
  const gate = gated(activities[name] as (...args: unknown[]) => Promise<unknown>);
  const session = await opened(market, MONTH, { [name]: gate.run });
  const command = startFirme(['settle', '2024-03', '--version', 'TXF'], market.env);
  await eventually(() => gate.isReached, name);
  const letThrough = () => {
    gate.isOpen = true;
    return eventually(() => gate.isDone);
  };
  return { session, command, letThrough };
}

test.each([
  ['calculateRun', 'is cancelled, and nothing was published', 0],
  ['publishRun', 'is cancelled, and nothing was published', 0],
  ['contractsChangedSince', 'too late to cancel: 2024-03 is published, as run 1', 1],
] as const)('Ctrl-C during %s says: %s', (name, words, publications) =>
  withMarket(async (market) => {
    const { command, letThrough } = await invoicingUpTo(market, name);
    command.child.kill('SIGINT');
    expect(await command.finished).toMatchObject({ status: 130, stderr: expect.stringContaining(words) });
    await letThrough();
    expect(await market.count('publications')).toBe(publications);
  }),
);

test('the run of a killed command is listed, and cancel stops it', () =>
  withMarket(async (market) => {
    const { session, command, letThrough } = await invoicingUpTo(market, 'publishRun');
    command.child.kill('SIGKILL');
    expect(await eventually(async () => (await dueIn(session))[0])).toMatch(/^TXF of 2024-03: .*firme cancel 2024-03/);
    expect(await market.json('cancel', '2024-03', '--reason', 'too soon')).toMatchObject({ cancelled: [INVOICE] });
    await letThrough();
    expect([await market.count('publications'), await dueIn(session)]).toEqual([0, []]);
    // The run that was stored for it goes out when it is asked for again.
    expect((await settlePeriod(session, INVOICE)).run).toBe(1);
    expect(await rejectionOf(cancelRuns(session, '2024-03', { version: 'TXF', by: 'ana', reason: 'late' }))).toMatch(
      'too late',
    );
  }));

test('nor does it go out on rows that came after its command', () =>
  withMarket(async (market) => {
    const { command, letThrough } = await invoicingUpTo(market, 'calculateRun');
    await market.import(available('20', 100));
    await letThrough();
    expect(await command.finished).toMatchObject({ status: 1, stderr: expect.stringContaining('[preview-outdated]') });
    expect(await market.count('publications')).toBe(0);
  }));
