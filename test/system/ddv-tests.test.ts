import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { addDays, weekOf } from '../../src/core/values/calendar/dates.js';
import { eventually } from '../support/command.js';
import { JUST_ENOUGH, readingsOn, type Terms } from '../support/ddv-files.js';
import { bogota, openSkippingMarket, type SkippingMarket } from '../support/skipping-market.js';
import { type ContractHandle, register } from '../support/timelines.js';

let market: SkippingMarket;
let friday: string;

beforeEach(async () => {
  friday = '2041-03-01';
  market = await openSkippingMarket('2041-02-01 12:00');
  await market.startWorker();
});
afterEach(() => market.close());

const on = (offset: number, time?: string) => `${addDays(friday, offset)}${time ? ` ${time}` : ''}`;
const skip = (offset: number, time: string) => market.skipTo(on(offset, time));

/** A contract that starts on a Friday, day 0, which is the only day of its first week and so the day of its test. */
async function begin(contract: string, days = 30, terms: Partial<Terms> = {}): Promise<ContractHandle> {
  friday = weekOf(addDays(friday, 49)).to;
  await skip(-5, '10:00');
  return register(market, { contract, from: on(0), to: on(days - 1), ...terms });
}

async function failFirstTest(contract: string, days?: number): Promise<ContractHandle> {
  const handle = await begin(contract, days);
  await skip(0, '13:00');
  expect(await handle.send('declare', { result: 'failed' })).toBe('accepted');
  return handle;
}

async function takeTest(handle: ContractHandle, drawn: Record<string, number>): Promise<void> {
  const { day } = await handle.lastTest();
  await market.skipTo(`${day} 13:00`);
  await market.import(readingsOn(day, drawn));
  expect(await handle.send('declare', { result: 'passed' })).toBe('accepted');
  await market.skipTo(`${addDays(day, 1)} 08:01`);
}

test('notice goes the day before and no sooner, and a success declared in the 12th hour passes at the target', async () => {
  const handle = await begin('PASS');
  await skip(-1, '14:59');
  expect([await handle.story(), await handle.notices()]).toEqual(['active: first drawn', []]);
  await skip(-1, '15:01');
  expect(await handle.notices()).toMatchObject(
    ['GEN', 'COM'].map((recipient) => ({ kind: 'test-day', recipient, at: bogota(on(-1, '15:00')) })),
  );
  await skip(0, '11:59');
  expect(await handle.send('declare', { result: 'passed' })).toBe('declaration-early');
  await market.import(readingsOn(on(0), { PASS: JUST_ENOUGH }));
  await skip(0, '23:59:50');
  expect(await handle.send('declare', { result: 'passed', by: 'ana' })).toBe('accepted');
  await skip(1, '07:59');
  expect(await handle.send('declare', { result: 'failed' })).toBe('already-declared');
  expect(await handle.story()).toBe('active: first declared');
  await skip(31, '00:00');
  expect(await handle.story()).toBe('ended: first passed');
  expect(await handle.workflow.result()).toBe('ended');
  expect((await handle.notices()).map(({ kind }) => kind)).toEqual([
    'test-day',
    'test-day',
    'deadline-near',
    'result',
    'result',
  ]);
  expect(await handle.events()).toContainEqual(expect.objectContaining({ action: 'declare', actor: 'ana' }));
});

test('a second past the 12 hours is silence, and a retest can then be requested at once', async () => {
  const handle = await begin('LATE');
  await skip(1, '00:00:01');
  expect(await handle.send('declare', { result: 'passed' })).toBe('declaration-late');
  expect(await handle.send('requestTest')).toBe('accepted');
  const { draw } = (await handle.state()).tests[1] ?? {};
  expect(draw?.candidates).toEqual([2, 3, 4, 5, 6, 7, 8, 9, 10, 11].map((offset) => on(offset)));
  await takeTest(handle, { LATE: JUST_ENOUGH });
  await skip(31, '00:00');
  expect(await handle.story()).toBe('ended: first failed, retest passed');
});

test('after a declared failure the request opens on the next day, and a second failure cancels', async () => {
  const handle = await failFirstTest('TWICE');
  await skip(0, '23:59:50');
  expect(await handle.send('requestTest')).toBe('request-early');
  await skip(1, '00:00:01');
  expect(await handle.send('requestTest')).toBe('accepted');
  await skip(13, '00:00');
  expect(await handle.story()).toBe('cancelled: first failed, retest failed');
  expect(await handle.workflow.result()).toBe('cancelled');
  expect(await handle.send('requestTest')).toBe('contract-cancelled');
});

test('a request on the tenth day is in time, and its retest is drawn within the contract', async () => {
  const handle = await failFirstTest('TENTH', 13);
  await skip(10, '23:59:50');
  expect(await handle.send('requestTest')).toBe('accepted');
  expect((await handle.state()).tests[1]?.draw.candidates).toEqual([on(11), on(12)]);
});

test('with no request in ten days the contract is cancelled', async () => {
  const handle = await failFirstTest('NONE');
  await skip(11, '00:00:01');
  expect(await handle.send('requestTest')).toBe('contract-cancelled');
  expect((await handle.state()).cancellation?.at).toBe(bogota(on(11, '00:00')));
  expect(
    (await handle.notices()).filter(({ kind }) => kind === 'cancellation').map(({ recipient }) => recipient),
  ).toEqual(['COM', 'GEN']);
});

test("the right to a retest ends at the last day's notice hour, and a one-day contract has none", async () => {
  const short = await failFirstTest('SHORT', 3);
  await skip(2, '10:00');
  expect([await short.send('requestTest'), (await short.state()).cancellation?.at]).toEqual([
    'contract-cancelled',
    bogota(on(1, '15:00')),
  ]);
  const single = await failFirstTest('SINGLE', 1);
  await skip(0, '23:59');
  expect(await single.story()).toBe('active: first failed');
  await skip(1, '00:01');
  expect(await single.story()).toBe('cancelled: first failed');
});

test("a pass drops the frontier's test in another contract at once, and making it void brings one back", async () => {
  friday = '2041-03-08';
  await skip(0, '09:00');
  const later = await register(market, { contract: 'LATER', from: on(6), to: on(7), frontiers: ['BOTH'] });
  const sooner = await register(market, { contract: 'SOONER', from: on(1), to: on(1), frontiers: ['BOTH'] });
  await takeTest(sooner, { BOTH: JUST_ENOUGH });
  await eventually(async () => (await later.story()) === 'active: first cancelled', 'the drop');
  expect(await sooner.send('voidTest', { reason: 'a slip' })).toBe('accepted');
  await eventually(async () => (await later.story()) !== 'active: first cancelled', 'another draw');
  expect(await later.story()).toBe('active: first cancelled, first drawn');
});

test('a success that the readings do not bear out fails, and only the failed frontiers repeat', async () => {
  const handle = await begin('FALSE', 30, { frontiers: ['GOOD', 'SHY', 'MUTE'] });
  await takeTest(handle, { GOOD: JUST_ENOUGH, SHY: JUST_ENOUGH + 0.001 });
  expect(await handle.send('notSent', { date: on(0) })).toBe('accepted');
  await eventually(async () => (await handle.lastTest()).state !== 'declared');
  expect(await handle.lastTest()).toMatchObject({
    state: 'failed',
    reason: expect.stringContaining('SHY verified 1999.996 of 2000 kWh'),
  });
  expect(await handle.send('requestTest')).toBe('accepted');
  expect(await handle.lastTest()).toMatchObject({ kind: 'retest', frontiers: ['MUTE', 'SHY'] });
});

test('on an activated day there is no notice: a frontier at its target passes, and another needs a request', async () => {
  const handle = await begin('ACTIVE', 30, { frontiers: ['DROPS', 'STAYS'] });
  for (const frontier of ['DROPS', 'STAYS'])
    await handle.send('retargetTest', { frontier, kwh: '120', reason: 'storm' });
  expect(await handle.send('activate', { date: on(0), kwh: Array(24).fill('40') })).toBe('accepted');
  await market.import(readingsOn(on(0), { DROPS: JUST_ENOUGH, STAYS: 1000 }));
  await skip(1, '08:01');
  expect((await handle.notices()).map(({ kind }) => kind)).toEqual(['programme', 'result', 'result']);
  expect((await handle.status()).requestWindows).toMatchObject([{ kind: 'retest', frontiers: ['STAYS'] }]);
});

test('the CND retargets and moves a test, and a move is not told before its notice', async () => {
  const handle = await begin('MOVED');
  expect(await handle.send('moveTest', { date: on(30), reason: 'storm' })).toBe('outside-contract');
  expect(await handle.send('retargetTest', { frontier: 'MOVED', kwh: '100', reason: 'storm' })).toBe('accepted');
  await skip(-1, '16:00');
  expect(await handle.send('moveTest', { date: on(4), reason: 'storm' })).toBe('accepted');
  await skip(3, '14:00');
  expect(JSON.stringify(await handle.notices())).not.toContain(on(4));
  // 0.95 × 24,000 − (20,000 + 4 × 600) = 4 × 100
  await takeTest(handle, { MOVED: 600 });
  expect(await handle.story()).toBe('active: first passed');
});

test("a test that the CND cancels is no failure: it is drawn again, or owed in the frontier's next contract", async () => {
  const handle = await begin('CND', 3);
  await skip(-1, '16:00');
  expect(await handle.send('cancelTest', { reason: 'storm' })).toBe('accepted');
  await skip(0, '09:00');
  expect(await handle.send('cancelTest', { reason: 'storm' })).toBe('accepted');
  const next = await begin('CND2', 30, { frontiers: ['CND'] });
  expect([await handle.story(), await next.story()]).toEqual([
    'ended: first cancelled, first cancelled',
    'active: first drawn',
  ]);
});

async function fallShort(contract: string): Promise<ContractHandle> {
  const handle = await begin(contract);
  await takeTest(handle, { [contract]: JUST_ENOUGH });
  // 0.95 × 24,000 − 21,800 = 1,000 verified, of 1,200.
  await handle.send('activate', { date: on(3), kwh: Array(24).fill('50') });
  await market.import(readingsOn(on(3), { [contract]: 450 }));
  await skip(4, '08:01');
  return handle;
}

test.each([
  ['passes', JUST_ENOUGH, 'passed', 0],
  ['fails, which penalises and does not cancel', 1000, 'failed', 1],
])('the test after a shortfall %s', async (_, drawn, state, penalties) => {
  const handle = await fallShort(`LOW-${state}`);
  expect(await handle.send('requestTest')).toBe('accepted');
  await takeTest(handle, { [`LOW-${state}`]: drawn });
  // A frontier that failed owes a test, which is drawn if a Friday has come since.
  const owed = state === 'failed' ? '(, periodic drawn)?' : '';
  expect(await handle.story()).toMatch(new RegExp(`^active: first passed, shortfall ${state}${owed}$`));
  expect((await handle.status()).penalisedFrom).toEqual(Array(penalties).fill(on(3)));
  expect(await handle.send('requestTest')).toBe('no-test-to-request');
});

test('a shortfall with no request in ten days is penalised from its day', async () => {
  const handle = await fallShort('IGNORED');
  await skip(14, '07:59');
  expect((await handle.status()).penalisedFrom).toEqual([]);
  await skip(14, '08:01');
  expect(await handle.status()).toMatchObject({ state: 'active', penalisedFrom: [on(3)] });
});
