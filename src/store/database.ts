import type pg from 'pg';
import { DAY_MS } from '../core/values/calendar/dates.js';
import { present } from '../core/values/collections.js';
import { fact } from '../core/values/facts.js';
import type { Finding } from '../core/values/findings.js';
import type { Prisma, PrismaClient } from './generated/client.js';
import { type OnProgress, sayIfSlow } from './waiting.js';

/** Prisma, and its pool for what Prisma cannot say: COPY, locks and set-based work on bulk rows. */
export interface Database {
  prisma: PrismaClient;
  pool: pg.Pool;
  schema: string;
  /** For another thread, to open it again. */
  openedWith: { url: string; env: Record<string, string | undefined> };
  /** What opening it brought up. */
  findings: Finding[];
  /** The pool's open connections, by the pid of their server process. */
  connections: ReadonlyMap<number, pg.Client>;
  /** Told of each long wait. */
  progress: OnProgress;
  close(): Promise<void>;
}

export type Sql = pg.ClientBase;

export interface Transaction {
  prisma: Prisma.TransactionClient;
  /** Waits for a lock, and holds it until the transaction ends. */
  takeTurn: (lock: string) => Promise<void>;
  /** Lends the transaction's own connection, so that a COPY commits with the rest. */
  withSql: <T>(work: (sql: Sql) => Promise<T>) => Promise<T>;
}

// Prisma's default ends a transaction after 5 seconds, and an import can wait hours for its turn.
const TRANSACTION_LIMITS = { maxWait: 60_000, timeout: 7 * DAY_MS, isolationLevel: 'ReadCommitted' } as const;

/** A lock's name, given as `$1`. Locks span a database, whose other schemas may hold other markets. */
export const LOCK_NAME = "$1 || coalesce(' ' || nullif(current_schema(), 'public'), '')";
export const TAKE_LOCK = `SELECT pg_advisory_xact_lock(hashtextextended(${LOCK_NAME}, 0))`;
export const lockNamed = (lock: string): string => `firme ${lock}`;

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

export function inTransaction<T>(database: Database, work: (transaction: Transaction) => Promise<T>): Promise<T> {
  return database.prisma.$transaction((prisma) => {
    const takeTurn = async (lock: string) => {
      const waitingFor = fact(lock === 'import' ? 'waiting.import' : 'waiting.turn');
      await sayIfSlow(prisma.$executeRawUnsafe(TAKE_LOCK, lockNamed(lock)), database.progress, waitingFor);
    };
    const withSql: Transaction['withSql'] = async (bulkWork) => {
      // Prisma does not hand out a transaction's connection, but the server says which one it is.
      const [{ pid }] = await prisma.$queryRaw<[{ pid: number }]>`SELECT pg_backend_pid() AS pid`;
      const client = present(database.connections.get(pid));
      return bulkWork(client).catch(async (thrown: unknown) => {
        // A COPY that was left halfway would hold up the rollback for ever.
        await client.end();
        throw thrown;
      });
    };
    return work({ prisma, takeTurn, withSql });
  }, TRANSACTION_LIMITS);
}

/** A transaction that first waits its turn for `lock`. */
export const inTurn = <T>(
  database: Database,
  lock: string,
  work: (transaction: Transaction) => Promise<T>,
): Promise<T> => inTransaction(database, (transaction) => transaction.takeTurn(lock).then(() => work(transaction)));
