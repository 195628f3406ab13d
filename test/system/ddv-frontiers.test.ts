import { afterEach, beforeEach, expect, test } from '@jest/globals';
import type { FrontierState } from '../../src/core/timelines/ddv-frontier/state.js';
import { addDays } from '../../src/core/values/calendar/dates.js';
import { findingsOfRefusal } from '../support/calculate.js';
import type { Terms } from '../support/ddv-files.js';
import { openSkippingMarket, type SkippingMarket } from '../support/skipping-market.js';
import { ContractHandle, importContracts, register, TimelineHandle } from '../support/timelines.js';

let market: SkippingMarket;

// 2041-03-01 is a Friday.
beforeEach(async () => {
  market = await openSkippingMarket('2041-02-20 12:00');
  await market.startWorker();
});
afterEach(() => market.close());

const refusalOf = async (...terms: Terms[]) =>
  (await findingsOfRefusal(importContracts(market, ...terms))).map(({ code }) => code);
const frontier = (code: string) => new TimelineHandle<'ddvFrontier', FrontierState>(market, 'ddvFrontier', code);

const testedOn = (day: string, ...codes: string[]) =>
  market.import({
    'ddv_frontiers.csv': [
      'frontier,method,commercial_frontier,last_tested_on',
      ...codes.map((code) => `${code},emergency-plant,${code}C,${day}`),
    ],
  });

test('a contract lasts 30 days, or more with emergency plants alone, and a refusal stores nothing', async () => {
  expect(
    await refusalOf(
      { contract: 'OK', from: '2041-03-01', to: '2041-03-30' },
      { contract: 'LONG', from: '2041-03-01', to: '2041-03-31' },
    ),
  ).toEqual(['contract-too-long']);
  expect(await market.count('batches')).toBe(0);
  await importContracts(
    market,
    { contract: 'OK', from: '2041-03-01', to: '2041-03-30' },
    { contract: 'PLANT', from: '2041-03-01', to: '2043-03-31', method: 'emergency-plant' },
  );
  expect(await refusalOf({ contract: 'SAME', from: '2041-03-30', to: '2041-04-05', frontiers: ['OK'] })).toEqual([
    'frontier-in-two-contracts',
  ]);
  await importContracts(market, { contract: 'NEXT', from: '2041-03-31', to: '2041-04-05', frontiers: ['OK'] });
});

test("the first test is drawn on the Friday before, or at once among the week's remaining days", async () => {
  const early = await register(market, { contract: 'EARLY', from: '2041-03-05', to: '2041-03-30' });
  await market.skipTo('2041-03-01 07:59');
  expect(await early.story()).toBe('active: ');
  await market.skipTo('2041-03-06 10:00');
  const late = await register(market, { contract: 'LATE', from: '2041-03-04', to: '2041-03-30' });
  expect((await early.state()).tests[0]?.draw.candidates).toEqual([
    '2041-03-05',
    '2041-03-06',
    '2041-03-07',
    '2041-03-08',
  ]);
  expect((await late.state()).tests[0]?.draw.candidates).toEqual(['2041-03-07', '2041-03-08']);
});

test('90 days across two contracts bring a test, and 89 do not', async () => {
  // By Friday 2041-03-08 the second contracts have run for 10 days. The first ones ran for 80 and 79 after the last test.
  const codes = ['F90', 'F89'];
  const terms = (code: string) => ({
    frontiers: [code],
    method: 'emergency-plant' as const,
    from: '2041-02-27',
    to: '2041-03-20',
  });
  for (const [index, code] of codes.entries()) {
    await importContracts(
      market,
      { ...terms(code), contract: `A${code}`, from: '2040-10-01', to: addDays('2040-10-01', 80 - index) },
      { ...terms(code), contract: `B${code}` },
    );
  }
  await testedOn('2040-10-01', ...codes);
  const handles = codes.map((code) => new ContractHandle(market, `B${code}`));
  for (const handle of handles) await handle.start();
  await market.skipTo('2041-03-08 08:01');
  expect(await Promise.all(handles.map((handle) => handle.story()))).toEqual(['active: periodic drawn', 'active: ']);
  await market.skipTo('2041-03-15 08:01');
  expect(await handles[1]?.story()).toBe('active: periodic drawn');
});

test('a long contract continues as new, and keeps its timeline', async () => {
  await importContracts(market, { contract: 'YEARS', from: '2041-03-01', to: '2044-03-01', method: 'emergency-plant' });
  await testedOn('2041-04-01', 'YEARS');
  const handle = new ContractHandle(market, 'YEARS');
  await handle.start();
  const { runId } = await handle.workflow.describe();
  for (let request = 0; request < 150; request++) await handle.post('requestTest');
  await market.skipTo('2041-07-05 08:01');
  expect((await handle.workflow.describe()).runId).not.toBe(runId);
  expect(await handle.story()).toBe('active: periodic drawn');
  expect(await handle.send('cancelTest', { reason: 'storm' })).toBe('accepted');
});

test('the third failure bars the commercial frontier on the first Saturday, under any code', async () => {
  const terms = (code: string, day: string): Terms => ({
    contract: code,
    from: day,
    to: day,
    method: 'emergency-plant',
    commercial: 'SITE',
  });
  await register(market, terms('ONE', '2041-02-22'));
  await register(market, terms('TWO', '2041-02-25'));
  await market.skipTo('2041-03-03 00:00');
  await register(market, terms('THREE', '2041-03-05'));
  await market.skipTo('2041-04-05 23:59');
  await importContracts(market, terms('FOUR', '2041-04-20'));
  await market.skipTo('2041-04-06 00:01');
  expect(await refusalOf(terms('FIVE', '2041-04-25'))).toEqual(['frontier-barred']);
});

test('the LBC is updated on the fifth day, or the frontier is withdrawn', async () => {
  const terms = { from: '2041-02-21', to: '2041-02-22', frontierRegisteredOn: '2041-02-15' };
  await importContracts(market, { contract: 'IN', ...terms }, { contract: 'OUT', ...terms });
  const kwh = Array(7).fill('23000');
  for (const code of ['IN', 'OUT']) await frontier(code).start();
  await market.skipTo('2041-03-05 23:59:50');
  expect(await frontier('IN').send('updateBaseline', { kwh })).toBe('accepted');
  await market.skipTo('2041-03-06 00:00:01');
  expect(await frontier('OUT').send('updateBaseline', { kwh })).toBe('frontier-withdrawn');
  const later = { contract: 'LATER', from: '2041-03-20', to: '2041-03-21', frontierRegisteredOn: '2041-02-15' };
  expect(await refusalOf({ ...later, frontiers: ['IN', 'OUT'] })).toEqual(['frontier-withdrawn']);
});

test("a self-generator's registration takes effect after 60 days", async () => {
  await importContracts(market, { contract: 'SELF', from: '2041-03-01', to: '2041-03-02', method: 'emergency-plant' });
  expect(await frontier('SELF').send('requestSelfGeneration')).toBe('accepted');
  await market.skipTo('2041-04-20 23:59');
  expect((await frontier('SELF').state()).withdrawnOn).toBeUndefined();
  await market.skipTo('2041-04-21 00:01');
  expect((await frontier('SELF').state()).withdrawnOn).toBe('2041-04-21');
});
