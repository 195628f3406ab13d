import assert from 'node:assert/strict';
import { HOUR_MS } from '../../src/core/values/calendar/dates.js';
import { present } from '../../src/core/values/collections.js';
import { left, right, textTable } from '../../src/reports/text/table.js';
import { createDatabase, Market } from '../../test/support/market.js';
import type { OwnServers } from '../../test/support/own-servers.js';
import { callersAt, servePortal, type UserName } from '../../test/support/portal.js';
import { seedAwaitingDeclaration } from '../../test/support/seeded-contracts.js';
import { middleOf, ratio } from './timing.js';

const [FEW, MANY] = [20, 2000];
const TURNS = 15;

const PAGES: [UserName, string][] = [
  ['cnd', '/'],
  ['cnd', '/contracts'],
  ['generator', '/'],
  ['generator', '/contracts'],
  ['generator', '/declarations'],
  ['retailer', '/'],
  ['retailer', '/frontiers'],
  ['operator', '/'],
  ['operator', '/contracts'],
  ['operator', '/deadlines'],
  ['operator', '/approvals'],
];

/** Every contract is of one generator and one retailer and awaits its declaration, which is the worst for each list. */
async function timePages(servers: OwnServers, contracts: number) {
  const market = await Market.open(servers.temporal, await createDatabase(servers.postgres));
  try {
    await market.import({ 'plants.csv': ['plant,agent,dispatch,technology', 'TER,GEN,central,thermal'] });
    const seed = (code: string) => seedAwaitingDeclaration(market.database, code, Date.now() + 6 * HOUR_MS);
    for (let index = 0; index < contracts; index++) await seed(`C${index}`);
    const callers = await callersAt(market, await servePortal(market));
    const timed = async (user: UserName, path: string) => {
      const start = performance.now();
      const { status, text } = await callers[user].fetch(path);
      assert.equal(status, 200, `${user} ${path}`);
      return { ms: performance.now() - start, items: text.match(/<(tr|li)\b/g)?.length ?? 0 };
    };
    const pages = [];
    for (const [index, [user, path]] of PAGES.entries()) {
      const turns = [];
      for (let turn = 0; turn < TURNS; turn++) turns.push((await timed(user, path)).ms);
      await seed(`CHANGE${index}`);
      const { ms: afterChange, items } = await timed(user, path);
      pages.push({ name: `${user} ${path}`, ms: middleOf(turns), afterChange, items });
    }
    return pages;
  } finally {
    await market.close();
  }
}

export async function measureLists(servers: OwnServers): Promise<string> {
  const [few, many] = [await timePages(servers, FEW), await timePages(servers, MANY)];
  const rows = many.map((page, index) => ({ ...page, baseline: present(few[index]) }));
  return textTable(rows, [
    left('Page', ({ name }) => name),
    right('Rows and items', ({ items }) => String(items)),
    right(`${MANY} contracts, ms`, ({ ms }) => ms.toFixed(1)),
    right(`To ${FEW}`, ({ ms, baseline }) => ratio(ms, baseline.ms)),
    right('First after a change, ms', ({ afterChange }) => afterChange.toFixed(0)),
    right(`To ${FEW}`, ({ afterChange, baseline }) => ratio(afterChange, baseline.afterChange)),
  ]);
}
