import { chmodSync, chownSync, copyFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import pg from 'pg';
import { present } from '../../src/core/values/collections.js';
import { messageOf } from '../../src/messages/index.js';
import { LOOPBACK } from '../../src/runtime/ports.js';
import { openDatabase } from '../../src/store/connect.js';
import { selfSigned } from '../support/certificates.js';
import { eventually } from '../support/command.js';
import { scratchFolder } from '../support/files.js';
import { withOwnServers } from '../support/own-servers.js';

/** Whether the connection is encrypted, or else why there is none. */
async function outcomeOf(url: string, env = {}): Promise<boolean | string> {
  try {
    const database = await openDatabase(url, { HOME: scratchFolder(), ...env });
    const { rows } = await database.pool.query<{ ssl: boolean }>(
      'SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()',
    );
    await database.close();
    return present(rows[0]).ssl;
  } catch (thrown) {
    return messageOf(thrown);
  }
}

async function turnTlsOn(url: string, certificate: { key: string; cert: string }): Promise<void> {
  const sql = new pg.Client(url);
  await sql.connect();
  const data = present((await sql.query<{ data_directory: string }>('SHOW data_directory')).rows[0]).data_directory;
  for (const [from, name] of [
    [certificate.key, 'server.key'],
    [certificate.cert, 'server.crt'],
  ] as const) {
    copyFileSync(from, join(data, name));
    chownSync(join(data, name), statSync(data).uid, statSync(data).gid);
    chmodSync(join(data, name), 0o600);
  }
  await sql.query('ALTER SYSTEM SET ssl = on');
  await sql.query('SELECT pg_reload_conf()');
  await sql.end();
}

// The expected values are those of libpq's table of SSL modes, and of Prisma's page on PostgreSQL.
test('sslmode means what it means to psql and Prisma', () =>
  withOwnServers(async ({ postgres }) => {
    const [own, other] = [await selfSigned(LOOPBACK), await selfSigned('other.test')];
    const outcomes = async (queries: string[], url = postgres) => {
      const all = [];
      for (const query of queries) all.push(await outcomeOf(`${url}?${query}`));
      return all;
    };
    const saying = (text: string): unknown => expect.stringContaining(text);
    expect(await outcomes(['', 'sslmode=prefer', 'sslmode=require', 'sslmode=sure'])).toEqual([
      false,
      false,
      saying('does not support SSL'),
      saying('sslmode'),
    ]);
    expect(await outcomeOf(postgres, { PGSSLMODE: 'require' })).toEqual(saying('does not support SSL'));
    expect(await outcomeOf(postgres.replace(/:\w+@/, ':wrong@'))).toEqual(saying('password authentication failed'));

    expect(await outcomes(['channel_binding=prefer', 'channel_binding=require'])).toEqual([
      false,
      saying('does not support SSL'),
    ]);

    await turnTlsOn(postgres, own);
    await eventually(async () => (await outcomeOf(postgres)) === true, 'TLS');
    expect(await outcomes(['sslmode=disable', 'sslmode=allow', 'sslmode=require', 'sslmode=no-verify'])).toEqual([
      false,
      false,
      true,
      true,
    ]);
    const trusting = [
      'sslmode=verify-ca&sslrootcert=',
      'sslmode=verify-full&sslrootcert=',
      'sslmode=require&sslrootcert=',
      'sslaccept=strict&sslcert=',
    ];
    expect(await outcomes(trusting.map((query) => query + own.cert))).toEqual([true, true, true, true]);
    expect(await outcomes([...trusting.map((query) => query + other.cert), 'sslmode=verify-full', 'ssl=true'])).toEqual(
      Array(6).fill(saying('self-signed certificate')),
    );
    const underAnotherName = postgres.replace(LOOPBACK, 'localhost');
    expect(
      await outcomes(
        trusting.slice(0, 2).map((query) => query + own.cert),
        underAnotherName,
      ),
    ).toEqual([true, saying('does not match')]);
    expect(await outcomes(['sslmode=verify-ca', 'sslrootcert=gone.pem'])).toEqual([
      saying('needs sslrootcert'),
      saying('cannot be read'),
    ]);

    expect(await outcomes(['channel_binding=require', 'channel_binding=require&sslmode=disable'])).toEqual([
      true,
      saying('needs TLS'),
    ]);
    const sql = new pg.Client(postgres);
    await sql.connect();
    const { hba_file: rules } = present((await sql.query<{ hba_file: string }>('SHOW hba_file')).rows[0]);
    await sql.query("SET password_encryption = md5; CREATE ROLE old SUPERUSER LOGIN PASSWORD 'old'");
    for (const method of ['password', 'md5', 'trust']) {
      writeFileSync(rules, `host all old all ${method}\n`);
      await sql.query('SELECT pg_reload_conf()');
      const url = postgres.replace(/firme:\w+@/, method === 'trust' ? 'old@' : 'old:old@');
      await eventually(async () => (await outcomeOf(url)) === true, method);
      expect(await outcomes(['channel_binding=require'], url)).toEqual([saying('channel binding')]);
    }
    await sql.end();
  }));
