import assert from 'node:assert/strict';
import { contractFor, contractsFor } from '../../src/app/portal/contracts.js';
import { deadlinesFor, dueNextFor, noticesFor } from '../../src/app/portal/deadlines.js';
import { monthAtAGlance } from '../../src/app/portal/operator.js';
import { explanationFor, statementOfRunFor } from '../../src/app/portal/runs.js';
import { addUser, type NewUser, userWithToken } from '../../src/app/portal/users.js';
import { HOUR_MS } from '../../src/core/values/calendar/dates.js';
import { groupBy, present } from '../../src/core/values/collections.js';
import { firstItems } from '../../src/core/values/paging.js';
import { left, right, textTable } from '../../src/reports/text/table.js';
import { eventually, startService } from '../../test/support/command.js';
import { scenario } from '../../test/support/files.js';
import { createDatabase, Market, sessionOn } from '../../test/support/market.js';
import type { OwnServers } from '../../test/support/own-servers.js';
import { Caller, servePortal } from '../../test/support/portal.js';
import { seedAwaitingDeclaration } from '../../test/support/seeded-contracts.js';
import { ContractHandle } from '../../test/support/timelines.js';
import { middleOf, ratio, succeeded } from './timing.js';

const AGENTS = 200;
// Two pages of these stay within a user's limit.
const TURNS = 59;

/** Each agent sends its declaration twice at the same moment, as a nervous hand or a retrying client does. */
async function declareAtOnce(market: Market, agents: Caller[]): Promise<string> {
  const start = performance.now();
  const answers = await Promise.all(
    [...agents, ...agents].map((agent, index) =>
      agent.api(`/contracts/C${index % AGENTS}/declaration`, { result: 'passed' }, { 'idempotency-key': 'once' }),
    ),
  );
  const answered = performance.now();
  const declared = async () =>
    (
      await market.database.pool.query<{ key: string; actor: string; refusal: null; at: Date }>(
        "SELECT key, actor, refusal, at FROM timeline_events WHERE action = 'declare'",
      )
    ).rows;
  await eventually(async () => (await declared()).length >= AGENTS);
  const judged = performance.now();
  await eventually(async () =>
    (
      await Promise.all(
        agents.map((agent, index) =>
          agent.api(`/contracts/C${index}/declaration`, { result: 'passed' }, { 'idempotency-key': 'once' }),
        ),
      )
    ).every(({ status }) => status === 200),
  );
  const events = await declared();
  assert.deepEqual(
    events.map(({ key, actor, refusal }) => `${key} ${actor} ${String(refusal)}`).sort(),
    agents.map((_, index) => `C${index} user${index} null`).sort(),
  );
  const statuses = [...groupBy(answers, ({ status }) => status)].map(([status, { length }]) => `${length} × ${status}`);
  const seconds = (ms: number) => (ms / 1000).toFixed(1);
  const lastReceipt = Math.max(...events.map(({ at }) => at.getTime())) - (performance.timeOrigin + start);
  return `${AGENTS} agents declared twice at once: ${statuses.join(', ')}, and one verdict each. All were received in ${seconds(lastReceipt)} s, answered in ${seconds(answered - start)} s and judged in ${seconds(judged - start)} s.`;
}

async function timePages(market: Market, portal: string): Promise<string> {
  const session = sessionOn(market);
  const as = async (name: string, user: Omit<NewUser, 'name'>) => {
    const { token } = await addUser(session, { name, ...user });
    return { caller: await new Caller(portal, token).signIn(), user: present(await userWithToken(session, token)) };
  };
  const [agent, owner, cnd, operator] = [
    await as('agent', { role: 'generator', agent: 'G0' }),
    await as('owner', { role: 'generator', agent: 'GASN' }),
    await as('cnd', { role: 'cnd' }),
    await as('operator', { role: 'operator' }),
  ];
  const pages: [name: string, caller: Caller, path: string, direct: () => Promise<unknown>][] = [
    [
      "A generator's start",
      agent.caller,
      '/',
      () =>
        Promise.all([
          deadlinesFor(session, agent.user, firstItems(6)),
          noticesFor(session, agent.user, { last: 3 }),
          contractsFor(session, agent.user, { open: true }, firstItems(8)),
        ]),
    ],
    ['A contract', agent.caller, '/contracts/C0', () => contractFor(session, agent.user, 'C0')],
    ['A statement', owner.caller, '/runs/1', () => statementOfRunFor(session, owner.user, 1)],
    [
      'An explanation',
      owner.caller,
      '/runs/1/explanation?of=TER1',
      () => explanationFor(session, owner.user, 1, { owner: 'TER1', depth: 1 }),
    ],
    [
      `${AGENTS} contracts`,
      cnd.caller,
      '/contracts',
      () => contractsFor(session, cnd.user, { open: true }, firstItems(25)),
    ],
    [
      'The month',
      operator.caller,
      '/',
      () =>
        Promise.all([
          monthAtAGlance(session, operator.user, { today: '2024-04-01' }),
          dueNextFor(session, operator.user, 10),
        ]),
    ],
  ];
  const msOf = async (work: () => Promise<unknown>) => {
    const start = performance.now();
    await work();
    return performance.now() - start;
  };
  const rows = [];
  for (const [name, caller, path, direct] of pages) {
    const [asPage, directly]: [number[], number[]] = [[], []];
    for (let turn = 0; turn < TURNS; turn++) {
      asPage.push(await msOf(async () => assert.equal((await caller.fetch(path)).status, 200)));
      directly.push(await msOf(direct));
    }
    rows.push({ name, page: middleOf(asPage), direct: middleOf(directly) });
  }
  return textTable(rows, [
    left('Page', ({ name }) => name),
    right('Over HTTP, ms', ({ page }) => page.toFixed(1)),
    right('Use case, ms', ({ direct }) => direct.toFixed(1)),
    right('Ratio', ({ page, direct }) => ratio(page, direct)),
  ]);
}

export async function measurePortal(servers: OwnServers): Promise<string> {
  const market = await Market.open(servers.temporal, await createDatabase(servers.postgres));
  try {
    const worker = await startService(['worker'], market.env);
    market.onClose(() => worker.stop());
    succeeded(await market.run('settle', '2024-03', '--input', scenario('dry-month')));
    const [portal, session] = [await servePortal(market), sessionOn(market)];
    const agents = [];
    for (let index = 0; index < AGENTS; index++) {
      await seedAwaitingDeclaration(market.database, `C${index}`, Date.now() + 6 * HOUR_MS, { generator: `G${index}` });
      const contract = new ContractHandle(market, `C${index}`);
      await contract.start();
      await eventually(() => contract.workflow.query('standing'));
      agents.push(
        new Caller(
          portal,
          (await addUser(session, { name: `user${index}`, role: 'generator', agent: `G${index}` })).token,
        ),
      );
    }
    const pages = await timePages(market, portal);
    return `${pages}\n${await declareAtOnce(market, agents)}`;
  } finally {
    await market.close();
  }
}
