import { expect, test } from '@jest/globals';
import { uncheckedDatabaseHost } from '../../src/runtime/database-trust.js';
import { readSettings } from '../../src/runtime/settings.js';
import { scratchFolder } from '../support/files.js';

const unchecked = (address: string, env = {}) =>
  uncheckedDatabaseHost(readSettings({ DATABASE_URL: `postgres://u:p@${address}`, HOME: scratchFolder(), ...env }));

test.each(['', '?sslmode=disable', '?sslmode=allow', '?sslmode=prefer', '?sslmode=require', '?ssl=no-verify'])(
  'a database across a network is unchecked with "%s"',
  (query) => expect(unchecked(`db.test/firme${query}`)).toBe('db.test'),
);

test('a checked certificate, this machine and the embedded server need no warning', () => {
  const addresses = [
    'db.test/firme?sslmode=verify-full',
    'db.test/firme?sslrootcert=system',
    'db.test/firme?sslmode=require&sslaccept=strict',
    'localhost/firme',
    '127.0.0.2:5433/firme',
    '[::1]/firme',
    'db.test/firme?host=/run/postgresql',
  ];
  expect(addresses.filter((address) => unchecked(address))).toEqual([]);
  expect(unchecked('db.test/firme', { PGSSLMODE: 'verify-full' })).toBeUndefined();
  expect(uncheckedDatabaseHost(readSettings({}))).toBeUndefined();
});
