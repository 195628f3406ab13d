import { present } from '../core/values/collections.js';
import { connectTo } from './client.js';

/**
 * Postgres's side of copying its files while it runs, in raw SQL and with no migration:
 * https://www.postgresql.org/docs/current/continuous-archiving.html#BACKUP-LOWLEVEL-BASE-BACKUP
 */
export interface BaseBackup {
  /** The name of the first file of the log that the copy needs. */
  firstSegment: string;
  /** Once the data is copied. Returns the text of the copy's `backup_label`. */
  finish(): Promise<string>;
  /** Ends the log's current file, and returns its name. A copy with the files up to it is of this instant. */
  cutLog(): Promise<string>;
}

export async function withBaseBackup<T>(
  connectionString: string,
  signal: AbortSignal | undefined,
  work: (backup: BaseBackup) => Promise<T>,
): Promise<T> {
  const client = await connectTo({ connectionString, ssl: false, timeoutMs: 30_000 });
  const hangUp = () => client.connection.stream.destroy();
  const ask = async (expression: string) => {
    // A checkpoint can be long.
    const query = { text: `SELECT (${expression})::text AS answer`, query_timeout: 10 * 60_000 };
    return present((await client.query<{ answer: string }>(query)).rows[0]).answer;
  };
  signal?.addEventListener('abort', hangUp);
  try {
    // The slot keeps the log from being recycled, and goes with this connection.
    await ask("pg_create_physical_replication_slot('backup_' || pg_backend_pid(), true, true)");
    return await work({
      firstSegment: await ask("pg_walfile_name(pg_backup_start('firme', true))"),
      finish: () => ask('SELECT labelfile FROM pg_backup_stop(false)'),
      cutLog: () => ask('pg_walfile_name(pg_switch_wal() - 1)'),
    });
  } finally {
    signal?.removeEventListener('abort', hangUp);
    await client.end();
  }
}
