import { expect, test } from '@jest/globals';
import { contractsFor, testsToDeclareFor } from '../../src/app/portal/contracts.js';
import { deadlinesFor } from '../../src/app/portal/deadlines.js';
import { withListsUpToDate } from '../../src/app/portal/lists.js';
import { pageOfResults } from '../../src/app/portal/public-results.js';
import { listDeadlines } from '../../src/app/timelines/deadlines.js';
import { deadlineEntry, MARKET } from '../../src/core/timelines/list-entries.js';
import { dayAt, endOf } from '../../src/core/values/calendar/bogota.js';
import { addDays, HOUR_MS } from '../../src/core/values/calendar/dates.js';
import { present } from '../../src/core/values/collections.js';
import { firstItems } from '../../src/core/values/paging.js';
import type { User } from '../../src/core/values/users.js';
import { english } from '../../src/messages/index.js';
import { inWords } from '../../src/messages/speaker.js';
import { readList } from '../../src/store/timelines/lists.js';
import { type Market, sessionOn, withMarket } from '../support/market.js';
import { seedAwaitingDeclaration, seedPublication, seedResult } from '../support/seeded-contracts.js';

const OPERATOR: User = { id: 1, name: 'operator', role: 'operator', agent: null };
const generator = (agent: string): User => ({ id: 2, name: agent, role: 'generator', agent });
const SOON = Date.now() + HOUR_MS;

async function seeded(market: Market, ...codes: string[]) {
  for (const [index, code] of codes.entries()) await seedAwaitingDeclaration(market.database, code, SOON + 10 * index);
  await market.import({ 'plants.csv': ['plant,agent,dispatch,technology', 'TER,GEN,central,thermal'] });
  const session = sessionOn(market);
  const listed = async (user: User, search?: string) =>
    (await contractsFor(session, user, { search })).items.map(({ contract }) => contract);
  return { session, listed };
}

test('the lists follow a new timeline, a damaged one, one that is gone, and a sale that no worker has seen', () =>
  withMarket(async (market) => {
    const { database } = market;
    const { session, listed } = await seeded(market, 'C10', 'C9', 'C_1');
    expect([await listed(generator('GEN')), await listed(OPERATOR, 'c_'), await listed(generator('RIO'))]).toEqual([
      ['C9', 'C10', 'C_1'],
      ['C_1'],
      [],
    ]);
    expect([await listed(OPERATOR, '%'), await listed(OPERATOR, '\0')]).toEqual([[], []]);
    await seedAwaitingDeclaration(database, 'C2', SOON + 99);
    await database.pool.query(
      `DELETE FROM timelines WHERE key = 'C_1'; UPDATE timelines SET state = '{}' WHERE key = 'C9'`,
    );
    expect(await listed(OPERATOR)).toEqual(['C2', 'C9', 'C10']);
    const words = (due: Awaited<ReturnType<typeof listDeadlines>>) =>
      inWords(english, due)
        .map(({ what }) => what)
        .sort();
    expect(words((await deadlinesFor(session, OPERATOR)).items)).toEqual(words(await listDeadlines(session)));

    await market.import({ 'plant_agents.csv': ['plant,from,agent', `TER,${addDays(dayAt(Date.now()), -9)},RIO`] });
    const toDeclare = async (agent: string) =>
      (await testsToDeclareFor(session, generator(agent), SOON, firstItems(9))).total;
    expect([await toDeclare('RIO'), await toDeclare('GEN'), await listed(generator('GEN'))]).toEqual([3, 0, []]);
  }));

test('every page of a list with entries that are not stored has each item once, in order', () =>
  withMarket(async (market) => {
    const { session } = await seeded(market, 'A', 'B', 'C', 'D', 'E', 'F', 'G');
    const database = await withListsUpToDate(session);
    const query = { list: 'deadlines', reader: MARKET, tags: ['generator'] } as const;
    const model = present((await readList(database, query)).items[0]);
    const others = [-5, 25, 26, 99].map((after) => deadlineEntry(MARKET, 'X', { ...model, at: SOON + after }));
    const pages = [1, 2, 3, 4, 5, 6, 99].map(async (page) =>
      (await readList(database, query, { page, size: 2 }, others)).items.map(({ at }) => at - SOON),
    );
    expect(await Promise.all(pages)).toEqual([[-5, 0], [10, 20], [25, 26], [30, 40], [50, 60], [99], [99]]);
  }));

test('a timeline that a worker holds does not hold up a list, and is listed once it is let go', () =>
  withMarket(async (market) => {
    const { listed } = await seeded(market, 'FREE', 'HELD');
    const worker = await market.database.pool.connect();
    await worker.query(`BEGIN; UPDATE timelines SET seq = seq WHERE key = 'HELD'`);
    const meanwhile = await listed(OPERATOR).finally(() => worker.query('COMMIT').finally(() => worker.release()));
    expect([meanwhile, await listed(OPERATOR)]).toEqual([['FREE'], ['FREE', 'HELD']]);
  }));

test('a result is listed once it is published, and so is its month', () =>
  withMarket(async (market) => {
    const { session } = await seeded(market, 'OLD', 'NEW');
    await seedResult(market.database, 'OLD', '2024-03-05');
    await seedResult(market.database, 'NEW', '2024-04-09');
    const shown = async () => {
      const { months, results } = await pageOfResults(session, { month: 'last' }, firstItems(9));
      return [months, results.items.map(({ frontier }) => frontier)];
    };
    expect(await shown()).toEqual([[], []]);
    await seedPublication(market.database, endOf('2024-04-08'));
    expect(await shown()).toEqual([['2024-03'], ['OLD']]);
    await seedPublication(market.database, endOf('2024-04-09'));
    expect(await shown()).toEqual([['2024-04', '2024-03'], ['NEW']]);
  }));
