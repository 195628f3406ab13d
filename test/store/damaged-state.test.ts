import { expect, test } from '@jest/globals';
import { contractStatus, listContracts } from '../../src/app/timelines/contracts.js';
import { listDeadlines } from '../../src/app/timelines/deadlines.js';
import { HOUR_MS } from '../../src/core/values/calendar/dates.js';
import { present } from '../../src/core/values/collections.js';
import { english } from '../../src/messages/index.js';
import { inWords } from '../../src/messages/speaker.js';
import { Session } from '../../src/runtime/session.js';
import { alteredTimelines, rebuildHead } from '../../src/store/timelines/heads.js';
import { rejectionOf } from '../support/failures.js';
import { Market, sessionOn, withMarket } from '../support/market.js';
import { seedAwaitingDeclaration } from '../support/seeded-contracts.js';
const DAMAGES = {
  'another shape': `'{"broken": true}'`,
  'a null': `'null'`,
  'a field of the wrong type': `jsonb_set(state::jsonb, '{tests}', '7')::json`,
};

async function withTwoContracts(market: Market): Promise<Session> {
  for (const contract of ['BAD', 'GOOD'])
    await seedAwaitingDeclaration(market.database, contract, Date.now() + HOUR_MS);
  return sessionOn(market);
}

const codesIn = async (session: Session) => (await listContracts(session)).map(({ contract }) => contract);

test.each(Object.entries(DAMAGES))('a state with %s is read from its events, named, and rebuilt', (_, damaged) =>
  withMarket(async (market) => {
    const { database } = market;
    const session = await withTwoContracts(market);
    const before = await listContracts(session);
    await database.pool.query(`UPDATE timelines SET state = ${damaged} WHERE key = 'BAD'`);
    expect(await listContracts(session)).toEqual(before);
    expect(inWords(english, await listDeadlines(session)).map(({ what }) => what)).toContainEqual(
      expect.stringMatching(/ddvContract BAD is damaged.*--repair/),
    );
    const [damage, ...others] = await alteredTimelines(database);
    expect([damage?.key, others]).toEqual(['BAD', []]);
    await rebuildHead(database, present(damage?.recorded));
    expect(await alteredTimelines(database)).toEqual([]);
  }),
);

test('a row that is gone, or was changed into another valid one, is found and rebuilt too', () =>
  withMarket(async (market) => {
    const { database } = market;
    const session = await withTwoContracts(market);
    const before = await listContracts(session);
    await database.pool.query(`DELETE FROM timelines WHERE key = 'BAD';
      UPDATE timelines SET state = jsonb_set(state::jsonb, '{plant}', '"HID"')::json`);
    for (const { recorded } of await alteredTimelines(database)) await rebuildHead(database, present(recorded));
    expect(await listContracts(session)).toEqual(before);
  }));

test('one whose events are damaged too is left out, and harms no other', () =>
  withMarket(async (market) => {
    const session = await withTwoContracts(market);
    await market.database.pool.query(`SET session_replication_role = replica;
      UPDATE timelines SET state = '{}' WHERE key = 'BAD'; UPDATE timeline_events SET state = '{}' WHERE key = 'BAD';
      RESET session_replication_role`);
    expect(await codesIn(session)).toEqual(['GOOD']);
    expect(await rejectionOf(contractStatus(session, 'BAD'))).toMatch('ddvContract BAD is damaged');
    expect(inWords(english, await listDeadlines(session))).toContainEqual(
      expect.objectContaining({ subject: 'BAD', otherwise: 'its deadlines are not enforced' }),
    );
  }));
