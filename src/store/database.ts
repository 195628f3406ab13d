import type pg from 'pg';
import type { PrismaClient } from './generated/client.js';

/** Prisma for records, and its pool for COPY and locks. */
export interface Database {
  prisma: PrismaClient;
  pool: pg.Pool;
  close(): Promise<void>;
}

export type Sql = pg.ClientBase;

export async function withConnection<T>(database: Pick<Database, 'pool'>, work: (sql: Sql) => Promise<T>): Promise<T> {
  const client = await database.pool.connect();
  try {
    const result = await work(client);
    client.release();
    return result;
  } catch (thrown) {
    // Closing the connection ends whatever it was in the middle of: a COPY, a transaction or a lock.
    client.release(true);
    throw thrown;
  }
}

/** A transaction that first waits its turn for `lock`. */
export function inTurn<T>(database: Pick<Database, 'pool'>, lock: string, work: (sql: Sql) => Promise<T>): Promise<T> {
  return withConnection(database, async (sql) => {
    await sql.query('BEGIN ISOLATION LEVEL READ COMMITTED');
    await sql.query('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))', [`firme ${lock}`]);
    const result = await work(sql);
    await sql.query('COMMIT');
    return result;
  });
}
