import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { present } from '../core/values/collections.js';
import { fact } from '../core/values/facts.js';
import { factOf, Fault, warning } from '../core/values/findings.js';
import { messageOf } from '../messages/index.js';
import { clientOf, connectTo, type Server, Silence } from './client.js';
import { type DatabaseAddress, type PostgresEnvironment, readDatabaseUrl } from './database-url.js';
import type { Database } from './database.js';
import { PrismaClient } from './generated/client.js';
import { findSchema } from './schema/find-schema.js';
import { migrate } from './schema/migrate.js';
import { type OnProgress, sayIfSlow } from './waiting.js';
import { watchQueries } from './watch-queries.js';

const ignore = () => undefined;

/** For a free connection, or a new one. */
const POOL_WAIT_MS = 30_000;

export function createPool(server: Server, schema = 'public', connections = new Map<number, pg.Client>()): pg.Pool {
  const { timeoutMs = POOL_WAIT_MS } = server;
  const config = {
    Client: clientOf(server),
    connectionTimeoutMillis: timeoutMs && Math.max(timeoutMs, POOL_WAIT_MS),
    max: 12,
    onConnect: async (client: pg.ClientBase) => {
      if (!(client instanceof pg.Client)) return;
      // Prisma's adapter shifts timestamptz unless the connection is in UTC.
      await client.query(
        `SET TIME ZONE 'UTC'; SET datestyle = ISO; SET jit = off; SET search_path = ${pg.escapeIdentifier(schema)}`,
      );
      // Postgres would otherwise keep a vanished machine's locks for two hours.
      await client.query(
        'SET tcp_keepalives_idle = 30; SET tcp_keepalives_interval = 10; SET tcp_keepalives_count = 3',
      );
      const { pid } = present((await client.query<{ pid: number }>('SELECT pg_backend_pid() AS pid')).rows[0]);
      connections.set(
        pid,
        client.once('end', () => connections.get(pid) === client && connections.delete(pid)),
      );
    },
  };
  return new pg.Pool(config).on('error', ignore);
}

const NO_TLS = 'The server does not support SSL connections';

/** The first of the address's ways in that the server accepts. */
async function connectFirst(address: DatabaseAddress): Promise<{ client: pg.Client; server: Server }> {
  const failures: unknown[] = [];
  for (const ssl of address.tls) {
    const server = { ...address, ssl };
    try {
      return { client: await connectTo(server), server };
    } catch (thrown) {
      failures.push(thrown);
      if (thrown instanceof Silence) break;
    }
  }
  const failure = failures.find((thrown) => messageOf(thrown) !== NO_TLS) ?? failures[0];
  if (!/certificate|SSL/i.test(messageOf(failure))) throw failure;
  throw new Fault(fact('database.tls', { cause: factOf(failure) }));
}

/** Connects, and brings the schema up to date. */
export async function openDatabase(
  url: string,
  env: PostgresEnvironment = {},
  progress: OnProgress = ignore,
): Promise<Database> {
  const address = readDatabaseUrl(url, env);
  const [connecting, migrating] = [fact('waiting.server', { server: 'Postgres' }), fact('waiting.migrations')];
  const { client, server } = await sayIfSlow(connectFirst(address), progress, connecting);
  const connections = new Map<number, pg.Client>();
  const finding = findSchema(client, address).finally(() => client.end());
  const { schema, findings } = await sayIfSlow(finding, progress, migrating);
  if (address.unused.length > 0) findings.push(warning('unused-parameters', { names: address.unused }));
  const pool = createPool(server, schema, connections);
  const watching = new AbortController();
  void watchQueries(server, { connections, progress }, watching.signal);
  const endPool = () => pool.end().finally(() => watching.abort());
  try {
    await sayIfSlow(migrate(pool), progress, migrating);
  } catch (thrown) {
    await endPool();
    throw thrown;
  }
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool, { schema }), errorFormat: 'minimal' });
  const close = async () => {
    await prisma.$disconnect();
    await endPool();
  };
  return { prisma, pool, schema, openedWith: { url, env: { ...env } }, findings, connections, progress, close };
}
