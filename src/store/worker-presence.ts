import { setTimeout as sleep } from 'node:timers/promises';
import { type Database, LOCK_NAME } from './database.js';

// Temporal goes on listing a worker for minutes after it dies. A Postgres lock goes with its connection.
const LOCK_CLASS = 0x46_69_72_6d;
const LOCK_ID = `hashtext(${LOCK_NAME}) & 2147483647`;
const RECONNECT_MS = 1000;

async function holdLock({ pool }: Database, taskQueue: string, stop: AbortSignal, onHeld: () => void): Promise<void> {
  const client = await pool.connect();
  let release = (): void => undefined;
  const released = new Promise<void>((resolve) => (release = resolve));
  client.once('end', release).once('error', release);
  stop.addEventListener('abort', release);
  try {
    await client.query(`SELECT pg_advisory_lock_shared(${LOCK_CLASS}, ${LOCK_ID})`, [taskQueue]);
    onHeld();
    if (!stop.aborted) await released;
  } finally {
    stop.removeEventListener('abort', release);
    client.release(true);
  }
}

/** Shows this worker as running until `stop`, through any restart of Postgres. Resolves once it shows. */
export function announceWorker(database: Database, taskQueue: string, stop: AbortSignal): Promise<void> {
  return new Promise((onHeld) => {
    void (async () => {
      while (!stop.aborted) {
        await holdLock(database, taskQueue, stop, onHeld).catch(() => undefined);
        await sleep(RECONNECT_MS, undefined, { ref: false });
      }
    })();
  });
}

export async function countWorkers({ pool }: Database, taskQueue: string): Promise<number> {
  const locks = await pool.query(
    `SELECT FROM pg_locks WHERE locktype = 'advisory' AND classid = ${LOCK_CLASS} AND objid = (${LOCK_ID})::oid
     AND objsubid = 2 AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`,
    [taskQueue],
  );
  return locks.rowCount ?? 0;
}
