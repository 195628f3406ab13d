import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { healthOf } from '../../src/app/health/health.js';
import { listApprovals } from '../../src/app/timelines/approvals.js';
import { listDeadlines } from '../../src/app/timelines/deadlines.js';
import type { StoredRun } from '../../src/core/settlement/stored-run.js';
import type { PublishedResult } from '../../src/core/timelines/frontier-results.js';
import { daysFrom } from '../../src/core/values/calendar/dates.js';
import { CURVE_DAY_TYPES, DDV_DAY_TYPES } from '../../src/core/values/calendar/day-type-names.js';
import { english } from '../../src/messages/index.js';
import { JUST_ENOUGH, monthFiles } from '../support/ddv-files.js';
import { dayNumber } from '../support/decisions.js';
import { type Files, folderWith, HOURS, hours } from '../support/files.js';
import { sessionOn } from '../support/market.js';
import { Caller, callersAt, servePortal, type UserName } from '../support/portal.js';
import { openSkippingMarket, type SkippingMarket } from '../support/skipping-market.js';
import { ContractHandle } from '../support/timelines.js';
// Each way in which an agent once got cover for nothing, or lost it unjustly. Day 0 is a Friday, and all are registered on its eve.

const ON_TER = { INFLATED: [0, 2], TOKEN: [0, 2], LASTDAY: [0, 2], ONEDAY: [0, 0], AMENDED: [0, 2] };
const ON_HID = { HONEST: [0, 2], GONE: [-1, 2], MOVED: [-1, 1], SOLD: [7, 7] };
const PASSED_BEFORE = ['AMENDED', 'MOVED'];

function contract(
  code: string,
  [first = 0, last = 0]: number[],
  { plant = 'TER', retailer = 'COM', frontier = code, target = 500 } = {},
): Files {
  return {
    [`${code}/ddv_contracts.csv`]: [
      'contract,plant,retailer,registered_on,from,to,kwh_per_day',
      `${code},${plant},${retailer},${dayNumber(-1)},${dayNumber(first)},${dayNumber(last)},2000`,
    ],
    [`${code}/ddv_contract_frontiers.csv`]: [
      'contract,frontier,test_first_hour,test_target_kwh',
      `${code},${frontier},9,${target}`,
    ],
  };
}

const FRONTIERS = [...Object.keys({ ...ON_TER, ...ON_HID }), 'ADDED', 'IMPORTED'];
const MARKET: Files = {
  ...monthFiles('2041-03', 31),
  'plants.csv': ['plant,agent,dispatch,technology', 'TER,GEN,central,thermal', 'HID,RIO,central,hydro'],
  'ddv_frontiers.csv': [
    'frontier,method,commercial_frontier,registered_on,last_tested_on',
    ...FRONTIERS.map(
      (code) =>
        `${code},baseline,${code},${code === 'MOVED' ? dayNumber(-15) : ''},${PASSED_BEFORE.includes(code) ? dayNumber(-9) : ''}`,
    ),
  ],
  'baselines.csv': [
    'frontier,from,day_type,kwh',
    ...FRONTIERS.flatMap((code) => DDV_DAY_TYPES.map((type) => `${code},2020-01-01,${type},24000`)),
  ],
  'readings.csv': [
    `frontier,date,${HOURS}`,
    ...FRONTIERS.flatMap((code) =>
      daysFrom(dayNumber(0), dayNumber(9)).map(
        (day) => `${code},${day},${hours((hour) => (code in ON_HID && hour >= 9 && hour <= 12 ? JUST_ENOUGH : 1000))}`,
      ),
    ),
  ],
};

let market: SkippingMarket;
let callers: Record<UserName, Caller>;

const skipTo = (offset: number, time: string) => market.skipTo(`${dayNumber(offset)} ${time}`);
const storyOf = (code: string) => new ContractHandle(market, code).story();
const lbc = (kwh: number) => ({ kwh: Array<number>(7).fill(kwh) });
const PASSED = { result: 'passed' };

const noticesOf = async (caller: Caller, subject: string) =>
  (await caller.api<{ kind: string }[]>(`/notices?subject=${subject}`)).json.map(({ kind }) => kind);

const activateToken = (offset: number) =>
  callers.generator.api('/contracts/TOKEN/activations', {
    date: dayNumber(offset),
    kwh: hours((hour) => (hour === 24 ? 0.01 : 0)).split(','),
  });

beforeAll(async () => {
  market = await openSkippingMarket(`${dayNumber(-1)} 10:00`);
  await market.startWorker();
  await market.import(MARKET);
  const contracts = [
    ...Object.entries(ON_TER).map(([code, days]) => contract(code, days)),
    ...Object.entries(ON_HID).map(([code, days]) => contract(code, days, { plant: 'HID' })),
    contract('LATER', [20, 22], { plant: 'HID', retailer: 'AJENO', frontier: 'HONEST' }),
    contract('TAKER', [2, 9], { plant: 'HID', retailer: 'AJENO', frontier: 'MOVED' }),
  ];
  await market.json('ddv', 'register', folderWith(Object.assign({}, ...contracts) as Files));
  callers = await callersAt(market, await servePortal(market));
});

afterAll(() => market.close());

// These follow one clock, in order.

test('a target of 0 is refused, and a contract that is only imported is named until it is registered', async () => {
  const zero = await market.run(
    'ddv',
    'register',
    folderWith(contract('ZERO', [0, 2], { frontier: 'ADDED', target: 0 })),
  );
  expect(zero).toMatchObject({ status: 1, stderr: expect.stringContaining('test_target_kwh') });

  const command = 'firme ddv register --stored IMPORTED';
  expect((await market.run('import', folderWith(contract('IMPORTED', [0, 2])))).stderr).toContain(command);
  const session = sessionOn(market);
  const named = async () => [
    (await listDeadlines(session)).some(({ what }) => english(what).includes(command)),
    (await healthOf(session)).checks.some(({ detail }) => english(detail).includes(command)),
  ];
  expect(await named()).toEqual([true, true]);
  await market.json(...command.split(' ').slice(1));
  expect([await named(), await storyOf('IMPORTED')]).toEqual([[false, false], 'active: first drawn']);
});

test('a generator that represents a frontier updates its curve', async () => {
  await market.import({ 'frontiers.csv': ['frontier,kind,representative', 'OWNUSE,consumption,GEN'] });
  const curves = Object.fromEntries(CURVE_DAY_TYPES.map((type) => [type, Array<number>(24).fill(5)]));
  const send = (caller: Caller) => caller.api('/frontiers/OWNUSE/curve-updates', { from: dayNumber(3), curves });
  expect([(await send(callers.retailer)).status, (await send(callers.generator)).status]).toEqual([404, 200]);
});

test("a later contract's retailer cannot send the LBC", async () => {
  expect(await callers.otherRetailer.api('/frontiers/HONEST/baseline', lbc(1))).toMatchObject({
    status: 403,
    json: { findings: [{ code: 'not-the-agent' }] },
  });
});

test('an LBC that is sent after the test waits for the operator, and changes nothing', async () => {
  await market.import({ 'ddv_withdrawals.csv': ['frontier,date', `GONE,${dayNumber(0)}`] });
  await skipTo(0, '10:00');
  expect((await activateToken(0)).status).toBe(200);
  await skipTo(0, '13:00');
  expect(await callers.retailer.api('/frontiers/INFLATED/baseline', lbc(99_999_999))).toMatchObject({
    status: 200,
    json: { pending: true },
  });
  await callers.generator.api('/contracts/INFLATED/declaration', PASSED);
  for (const code of ['HONEST', 'GONE']) await callers.otherGenerator.api(`/contracts/${code}/declaration`, PASSED);

  expect(await market.json('approvals')).toMatchObject([
    { id: 'lbc-INFLATED-1', kind: 'lbc', subject: 'INFLATED', why: expect.stringContaining('over 5% above') },
  ]);
  await market.json('reject', 'lbc-INFLATED-1', '--reason', 'no such load');
  expect(await noticesOf(callers.retailer, 'INFLATED')).toEqual(['test-day', 'frontier']);
});

test('a frontier that an amendment adds is tested', async () => {
  const added = {
    'ddv_contract_frontiers.csv': ['contract,frontier,test_first_hour,test_target_kwh', 'AMENDED,ADDED,9,500'],
  };
  await market.json('ddv', 'amend', folderWith(added), '--from', dayNumber(2), '--reason', 'one more');
  expect(await storyOf('AMENDED')).toBe('active: first drawn');
});

test('a token programme excuses no test, and a request on the last day is too late', async () => {
  await skipTo(1, '09:00');
  expect((await callers.generator.api('/contracts/TOKEN/test-request', {})).status).toBe(200);
  expect(await storyOf('ONEDAY')).toBe('cancelled: first failed');
  await skipTo(2, '10:00');
  expect((await activateToken(2)).status).toBe(200);
  expect(await callers.generator.api('/contracts/LASTDAY/test-request', {})).toMatchObject({
    status: 422,
    json: { findings: [{ code: 'contract-cancelled' }] },
  });
  await skipTo(3, '09:00');
  expect(await new ContractHandle(market, 'TOKEN').status()).toMatchObject({
    state: 'cancelled',
    penalisedFrom: [dayNumber(0)],
  });
});

test('results are published by themselves: the honest tests passed, the withdrawn frontier too, and the inflated one failed', async () => {
  const { json } = await new Caller(callers.operator.portal).api<PublishedResult[]>('/test-results');
  const published = json.map(({ frontier, outcome }) => `${frontier} ${outcome}`);
  expect(published).toEqual(expect.arrayContaining(['HONEST passed', 'GONE passed', 'INFLATED failed']));
  // Decided at midnight, and so published tomorrow.
  expect(published).not.toContain('ADDED failed');
});

test("a low LBC that a retailer leaves behind waits once another's contract is registered", async () => {
  expect((await callers.retailer.api('/frontiers/LASTDAY/baseline', lbc(1))).json).not.toHaveProperty('pending');
  await market.json(
    'ddv',
    'register',
    folderWith(contract('HEIR', [20, 20], { retailer: 'AJENO', frontier: 'LASTDAY' })),
  );
  expect(await listApprovals(sessionOn(market))).toMatchObject([{ id: 'lbc-LASTDAY-1' }]);
});

test('a frontier that has failed is tested again in a new contract', async () => {
  await market.json('ddv', 'register', folderWith(contract('AGAIN', [7, 9], { frontier: 'ONEDAY' })));
  expect(await storyOf('AGAIN')).toBe('active: periodic drawn');
});

test('the retailer that has a frontier on the day is the one that is reminded, and the generator hears of its withdrawal', async () => {
  await skipTo(5, '09:00');
  expect(
    await Promise.all(
      [callers.retailer, callers.otherRetailer, callers.otherGenerator].map((caller) => noticesOf(caller, 'MOVED')),
    ),
  ).toEqual([[], ['deadline-near', 'deadline-near', 'frontier'], ['frontier']]);
});

test('a programme that is imported late, and beyond its limits, counts with a warning of each', async () => {
  const programme = { 'ddv_activations.csv': [`contract,date,${HOURS}`, `TAKER,${dayNumber(4)},${hours(600)}`] };
  expect(await market.json('import', folderWith(programme))).toMatchObject({
    findings: [{ code: 'programme-above-limits' }, { code: 'programme-late' }],
  });
});

test("a plant's buyer is told of its test and declares it, and the seller cannot", async () => {
  const { generator: buyer, otherGenerator: seller } = callers;
  await skipTo(6, '16:00');
  await market.json('import', folderWith({ 'plant_agents.csv': ['plant,from,agent', `HID,${dayNumber(7)},GEN`] }));
  expect((await buyer.api('/notices?subject=SOLD')).text).toContain(`Test 1 is on ${dayNumber(7)}`);
  await skipTo(7, '13:00');
  expect((await buyer.api('/deadlines')).text).toContain('DDV contract SOLD');
  expect((await seller.api('/contracts/SOLD/declaration', { result: 'failed' })).status).toBe(404);
  expect(
    (await seller.api('/contracts/TAKER/activations', { date: dayNumber(8), kwh: Array(24).fill(0) })).status,
  ).toBe(403);
  expect((await buyer.api('/contracts/SOLD/declaration', PASSED)).status).toBe(200);
});

test("every contract that never delivered is cancelled, and the month's statement shows that its cover earned nothing", async () => {
  await skipTo(35, '10:00');
  const standings = async (codes: string[]) =>
    (await Promise.all(codes.map(storyOf))).map((story) => story.split(':')[0]);
  const cheats = [...Object.keys(ON_TER), 'IMPORTED', 'AGAIN', 'HEIR'];
  expect(await standings(cheats)).toEqual(cheats.map(() => 'cancelled'));
  expect(await standings(Object.keys(ON_HID))).toEqual(Array(4).fill('ended'));

  const { run } = await market.json<StoredRun>('settle', '2041-03', '--version', 'TXF');
  const statement = await callers.generator.api<StoredRun>(`/runs/${run}`);
  // TER has 7,200 kWh a day of its own, at 100 COP/kWh.
  expect(statement.json.plants?.find(({ plant }) => plant === 'TER')?.vd).toBe(`${31 * 7200 * 100}.00`);
  const page = await callers.generator.fetch(`/api/v1/runs/${run}/statement?format=html&lang=en`);
  for (const code of cheats) expect(page.text).toMatch(new RegExp(`${code}[^<]* cancelled`));
});
