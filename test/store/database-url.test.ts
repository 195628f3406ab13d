import { expect, test } from '@jest/globals';
import { openDatabase } from '../../src/store/connect.js';
import { readDatabaseUrl } from '../../src/store/database-url.js';
import { withMarket } from '../support/market.js';

const read = (query: string, env = {}) => readDatabaseUrl(`postgres://u:p@db.test/firme?${query}`, env);

test('connect_timeout is in seconds, with no limit from zero down, as in libpq', () => {
  const limits = ['', 'connect_timeout=5', 'connect_timeout=0', 'connect_timeout=-1'].map(
    (query) => read(query).timeoutMs,
  );
  expect(limits).toEqual([30_000, 5000, 0, 0]);
  expect(read('', { PGCONNECT_TIMEOUT: '7' }).timeoutMs).toBe(7000);
  expect(read('connect_timeout=5', { PGCONNECT_TIMEOUT: '7' }).timeoutMs).toBe(5000);
});

test.each(['connect_timeout=soon', 'connect_timeout=1.5', 'channel_binding=yes'])(
  '%s is refused by its name',
  (query) => {
    expect(() => read(query)).toThrow(query.replace(/=.*/, ''));
  },
);

test('a parameter that nothing reads is named, and the database still opens', () =>
  withMarket(async ({ database: { openedWith } }) => {
    const query = 'connection_limit=5&statement_timeout=9000&connect_timeout=20&sslmod=require&pgbouncer=';
    const database = await openDatabase(`${openedWith.url}?${query}`);
    const { rows } = await database.pool.query('SHOW statement_timeout').finally(() => database.close());
    expect(rows).toEqual([{ statement_timeout: '9s' }]);
    expect(database.findings).toMatchObject([
      { code: 'unused-parameters', severity: 'warning', fact: { names: ['connection_limit', 'sslmod'] } },
    ]);
  }));
