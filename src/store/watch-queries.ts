import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { fact } from '../core/values/facts.js';
import { asFields } from '../core/values/schemas.js';
import { connectTo, type Server, Silence } from './client.js';
import type { Database } from './database.js';
import { SAY_AFTER_MS, sayIfSlow } from './waiting.js';

type Watched = Pick<Database, 'connections' | 'progress'>;

/** How much a connection has heard, if it awaits an answer. */
const heardBy = (client: pg.Client): unknown =>
  asFields(client).readyForQuery ? undefined : asFields(client.connection.stream).bytesRead;

/** Raw SQL: it reads Postgres's locks. Whoever waits for an advisory one says so itself. */
async function blockersOf(server: Server, pids: number[]): Promise<number[]> {
  const client = await connectTo(server);
  const { rows } = await client
    .query<{ blocker: number }>(
      `SELECT DISTINCT unnest(pg_blocking_pids(pid)) AS blocker FROM pg_locks
       WHERE pid = ANY ($1) AND NOT granted AND locktype <> 'advisory' ORDER BY 1`,
      [pids],
    )
    .finally(() => void client.end());
  return rows.map(({ blocker }) => blocker);
}

/**
 * A query may rightly take hours, so none has a time limit. When one hears nothing for a while, a new connection asks
 * why. If that hears nothing either, the query fails.
 */
export async function watchQueries(
  server: Server,
  { connections, progress }: Watched,
  stop: AbortSignal,
): Promise<void> {
  let named: number[] = [];
  for (;;) {
    const before = [...connections].map(([pid, client]) => ({ pid, client, heard: heardBy(client) }));
    const unanswered = () => before.filter(({ client, heard }) => heard !== undefined && heardBy(client) === heard);
    await sleep(SAY_AFTER_MS / 2, undefined, { ref: false });
    if (stop.aborted) return;
    const pids = unanswered().map(({ pid }) => pid);
    if (pids.length === 0) continue;
    try {
      const blockers = await sayIfSlow(
        blockersOf(server, pids),
        progress,
        fact('waiting.server', { server: 'Postgres' }),
      );
      if (blockers.some((pid) => !named.includes(pid))) progress(fact('waiting.lock', { pids: blockers }));
      named = blockers;
    } catch (thrown) {
      // A server that turns the new connection away is at least alive.
      if (thrown instanceof Silence) for (const { client } of unanswered()) client.connection.stream.destroy(thrown);
    }
  }
}
