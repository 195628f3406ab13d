import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Instant } from '../core/values/calendar/bogota.js';
import { fact } from '../core/values/facts.js';
import { factOf } from '../core/values/findings.js';
import { type Database, LOCK_NAME, type Sql } from './database.js';

// Temporal goes on listing a worker for minutes after it dies. A Postgres lock goes with its connection.
const LOCK_CLASS = 0x46_69_72_6d;
const LOCK_ID = `hashtext(${LOCK_NAME}) & 2147483647`;
const RECONNECT_MS = 1000;
const TELL_CLOCK_MS = 10_000;

const POSTGRES_MS = 'round(extract(epoch FROM clock_timestamp()) * 1000)';

interface Presence {
  taskQueue: string;
  /** The worker's own. */

  clock: () => Instant;
}

/** A connection's name is the one thing about it that any other role may read. */
async function tellClock(sql: Sql, now: Instant): Promise<void> {
  await sql.query(
    `SELECT set_config('application_name', concat_ws(' ', 'firme worker', $1 - ${POSTGRES_MS}, $2::text), false)`,
    [now, hostname()],
  );
}

async function holdLock(
  { pool }: Database,
  { taskQueue, clock }: Presence,
  stop: AbortSignal,
  onHeld: () => void,
): Promise<void> {
  const client = await pool.connect();
  let release = (): void => undefined;
  const released = new Promise<void>((resolve) => (release = resolve));
  client.once('end', release).once('error', release);
  stop.addEventListener('abort', release);
  const telling = setInterval(() => void tellClock(client, clock()).catch(release), TELL_CLOCK_MS).unref();
  try {
    await tellClock(client, clock());
    await client.query(`SELECT pg_advisory_lock_shared(${LOCK_CLASS}, ${LOCK_ID})`, [taskQueue]);
    onHeld();
    if (!stop.aborted) await released;
  } finally {
    clearInterval(telling);
    stop.removeEventListener('abort', release);
    client.release(true);
  }
}

/** Shows this worker as running until `stop`, through any restart of Postgres. Resolves once it shows. */
export function announceWorker(database: Database, presence: Presence, stop: AbortSignal): Promise<void> {
  return new Promise((onHeld) => {
    void (async () => {
      let hasSaid = false;
      const held = () => {
        hasSaid = false;
        onHeld();
      };
      while (!stop.aborted) {
        await holdLock(database, presence, stop, held).catch((thrown: unknown) => {
          if (!hasSaid && !stop.aborted) database.progress(fact('waiting.presence', { cause: factOf(thrown) }));
          hasSaid = true;
        });
        await sleep(RECONNECT_MS, undefined, { ref: false });
      }
    })();
  });
}

async function connectionsOfWorkers({ pool }: Database, taskQueue: string): Promise<string[]> {
  const { rows } = await pool.query<{ name: string }>(
    `SELECT coalesce(application_name, '') AS name FROM pg_locks LEFT JOIN pg_stat_activity USING (pid)
     WHERE locktype = 'advisory' AND classid = ${LOCK_CLASS} AND objid = (${LOCK_ID})::oid
     AND objsubid = 2 AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`,
    [taskQueue],
  );
  return rows.map(({ name }) => name);
}

export const countWorkers = async (database: Database, taskQueue: string): Promise<number> =>
  (await connectionsOfWorkers(database, taskQueue)).length;

/** How far each worker's clock is ahead of Postgres's. */
export async function workerClocks(
  database: Database,
  taskQueue: string,
): Promise<{ host: string; aheadMs: number }[]> {
  return (await connectionsOfWorkers(database, taskQueue)).flatMap((name) => {
    const [, ms, host] = /^firme worker (-?\d+) (.+)/.exec(name) ?? [];
    return host ? [{ host, aheadMs: Number(ms) }] : [];
  });
}

export async function postgresTime({ pool }: Database): Promise<Instant> {
  return Number((await pool.query<{ ms: string }>(`SELECT ${POSTGRES_MS} AS ms`)).rows[0]?.ms);
}
