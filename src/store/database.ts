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

export function inTransaction<T>(database: Pick<Database, 'pool'>, work: (sql: Sql) => Promise<T>): Promise<T> {
  return withConnection(database, async (sql) => {
    await sql.query('BEGIN ISOLATION LEVEL READ COMMITTED');
    const result = await work(sql);
    await sql.query('COMMIT');
    return result;
  });
}

/** Waits for a lock, and holds it until the transaction ends. */
export async function takeTurn(sql: Sql, lock: string): Promise<void> {
  await sql.query('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))', [`firme ${lock}`]);
}

/** A transaction that first waits its turn for `lock`. */
export const inTurn = <T>(database: Pick<Database, 'pool'>, lock: string, work: (sql: Sql) => Promise<T>): Promise<T> =>
  inTransaction(database, (sql) => takeTurn(sql, lock).then(() => work(sql)));
