import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { present } from '../core/values/collections.js';
import type { Database } from './database.js';
import { PrismaClient } from './generated/client.js';
import { migrate } from './schema/migrate.js';

const ignore = () => undefined;

export function createPool(url: string, connections = new Map<number, pg.Client>()): pg.Pool {
  const config = {
    connectionString: url,
    application_name: 'firme',
    max: 12,
    connectionTimeoutMillis: 30_000,
    keepAlive: true,
    onConnect: async (client: pg.ClientBase) => {
      if (!(client instanceof pg.Client)) return;
      // A lost connection also fails its query, which is where it is handled.
      client.on('error', ignore);
      // Prisma's adapter shifts timestamptz unless the connection is in UTC.
      await client.query("SET TIME ZONE 'UTC'; SET datestyle = ISO; SET jit = off; SET search_path = public");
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

/** Connects, and brings the schema up to date. */
export async function openDatabase(url: string): Promise<Database> {
  const connections = new Map<number, pg.Client>();
  const pool = createPool(url, connections);
  try {
    await migrate(pool);
  } catch (thrown) {
    await pool.end();
    throw thrown;
  }
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool), errorFormat: 'minimal' });
  const close = async () => {
    await prisma.$disconnect();
    await pool.end();
  };
  return { prisma, pool, connections, close };
}
