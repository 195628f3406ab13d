import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { dayAt } from '../../src/core/values/calendar/bogota.js';
import { addDays, HOUR_MS } from '../../src/core/values/calendar/dates.js';
import { present } from '../../src/core/values/collections.js';
import { left, right, textTable } from '../../src/reports/text/table.js';
import { PORTAL_STYLE } from '../../src/web/pages/style.js';
import { launchBrowser } from '../../test/support/browser.js';
import { contractFiles } from '../../test/support/ddv-files.js';
import { createDatabase, Market } from '../../test/support/market.js';
import type { OwnServers } from '../../test/support/own-servers.js';
import { Caller, callersAt, servePortal, type UserName } from '../../test/support/portal.js';
import { seedAwaitingDeclaration, seedPublication, seedResult } from '../../test/support/seeded-contracts.js';
import { middleOf, ratio } from './timing.js';

const [FEW, MANY] = [20, 2000];
const TURNS = 15;
const PHONE = { width: 375, height: 800 };

const PAGES: [UserName, string][] = [
  ['cnd', '/'],
  ['cnd', '/contracts'],
  ['cnd', '/contracts?search=c1'],
  ['generator', '/'],
  ['generator', '/contracts'],
  ['generator', '/declarations'],
  ['retailer', '/'],
  ['retailer', '/frontiers'],
  ['operator', '/'],
  ['operator', '/contracts'],
  ['operator', '/deadlines'],
  ['operator', '/deadlines?page=100'],
  ['operator', '/approvals'],
  ['operator', '/batches'],
  ['operator', '/test-results'],
];

/** Every contract is of one generator and one retailer, has a frontier and a result, and awaits a declaration. That is the worst for each list. */
async function marketOf(servers: OwnServers, contracts: number) {
  const market = await Market.open(servers.temporal, await createDatabase(servers.postgres));
  const [codes, today] = [Array.from({ length: contracts }, (_, index) => `C${index}`), dayAt(Date.now())];
  await market.import(contractFiles(...codes.map((contract) => ({ contract, from: today, to: addDays(today, 20) }))));
  for (const code of codes) {
    await seedAwaitingDeclaration(market.database, code, Date.now() + 6 * HOUR_MS);
    await seedResult(market.database, code, addDays(today, -2));
  }
  await seedPublication(market.database, Date.now());
  const callers = await callersAt(market, await servePortal(market));
  const timed = async (user: UserName, path: string) => {
    const start = performance.now();
    assert.equal((await callers[user].fetch(path)).status, 200, `${user} ${path}`);
    return performance.now() - start;
  };
  const listingAll = await timed('cnd', '/');
  await market.database.pool.query('VACUUM ANALYZE');
  const change = (turn: number) => seedResult(market.database, `C${turn}`, addDays(today, -2));
  return { market, callers, timed, change, listingAll };
}

type Sized = Awaited<ReturnType<typeof marketOf>>;

/** The two markets take turns, so that a slow moment of the machine falls on both. */
async function timesOf(markets: Sized[], user: UserName, path: string) {
  const times = markets.map(() => ({ again: [] as number[], changed: [] as number[] }));
  for (let turn = 0; turn < TURNS; turn++)
    for (const [index, { timed, change }] of markets.entries()) {
      await change(turn);
      present(times[index]).changed.push(await timed(user, path));
      present(times[index]).again.push(await timed(user, path));
    }
  return times.map(({ again, changed }) => ({ again: middleOf(again), changed: middleOf(changed) }));
}

async function screensOf(page: Page, caller: Caller, path: string): Promise<number> {
  await page.setContent((await caller.fetch(path)).text);
  await page.addStyleTag({ content: PORTAL_STYLE });
  return present(await page.locator('body').boundingBox()).height / PHONE.height;
}

export async function measureLists(servers: OwnServers): Promise<string> {
  const [few, many] = [await marketOf(servers, FEW), await marketOf(servers, MANY)];
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: PHONE });
    const rows = [];
    for (const [user, path] of PAGES) {
      const [baseline, times] = await timesOf([few, many], user, path);
      const screens = await screensOf(page, many.callers[user], path);
      rows.push({ name: `${user} ${path}`, screens, ...present(times), baseline: present(baseline) });
    }
    const table = textTable(rows, [
      left('Page', ({ name }) => name),
      right("A phone's screens", ({ screens }) => screens.toFixed(1)),
      right(`${MANY} contracts, ms`, ({ again }) => again.toFixed(1)),
      right(`To ${FEW}`, ({ again, baseline }) => ratio(again, baseline.again)),
      right('First after a change, ms', ({ changed }) => changed.toFixed(1)),
      right(`To ${FEW}`, ({ changed, baseline }) => ratio(changed, baseline.changed)),
    ]);
    return `${table}\nListing all ${MANY} for the first time took ${many.listingAll.toFixed(0)} ms.`;
  } finally {
    await Promise.all([browser.close(), few.market.close(), many.market.close()]);
  }
}
