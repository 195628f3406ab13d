import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { toIso } from '../../core/values/calendar/bogota.js';
import { codeOf, refuse } from '../../core/values/findings.js';
import type { Role } from '../../core/values/users.js';
import { english } from '../../messages/index.js';
import { inWords } from '../../messages/speaker.js';
import type { Session } from '../../runtime/session.js';
import type { Temporal } from '../../runtime/temporal/client.js';
import type { Database } from '../../store/database.js';
import { listNotices, markDelivered, markRefused, unpostedNotices } from '../../store/timelines/notices.js';
import { startUnlessRunning } from '../workflows/start-workflow.js';

const TIMEOUT_MS = 10_000;
// A proxy that wants a password, a timeout, a conflict with its own earlier attempt, too early, and too often.
const PASSING_STATUSES = [407, 408, 409, 425, 429];
const LOOK_EVERY_MS = 1000;
const LOOKS_BETWEEN_STARTS = 60;
const STARTED_AT_A_LOOK = 100;
// Years of posted notices are gone through only now and then.
const LATEST_LOOKED_AT = 5000;

export const noticeId = (uniqueName: string): string =>
  createHash('sha256').update(uniqueName).digest('hex').slice(0, 32);

async function post(address: string, id: string, body: object) {
  const url = new URL(address);
  const credentials = Buffer.from(decodeURIComponent(`${url.username}:${url.password}`)).toString('base64');
  const headers = {
    'content-type': 'application/json',
    'idempotency-key': id,
    ...(url.username && { authorization: `Basic ${credentials}` }),
  };
  url.username = url.password = '';
  const { fetchFrom } = await import('../../runtime/proxied-fetch.js');
  return fetchFrom(url, process.env, {
    method: 'POST',
    headers,
    body: JSON.stringify(body),
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
}

/** The address may hold a secret, so no error repeats it: errors go into the workflow's history. */
export async function postNotice(database: Database, id: string, address?: string): Promise<void> {
  const [stored] = await listNotices(database, { id });
  const { delivered, refusedWith, ...notice } = stored ?? refuse('no-such-notice', { id });
  if (delivered || refusedWith) return;
  if (!address) throw new Error('This worker has no FIRME_WEBHOOK_URL.');
  const response = await post(address, id, inWords(english, { ...notice, at: toIso(notice.at) })).catch(
    (thrown: unknown) => {
      const code = thrown instanceof Error ? codeOf(thrown.cause) : undefined;
      throw new Error(`The webhook did not answer${typeof code === 'string' ? ` (${code})` : ''}.`);
    },
  );
  await response.body?.cancel();
  const { ok, status } = response;
  if (ok) return markDelivered(database, id);
  if (status >= 500 || PASSING_STATUSES.includes(status)) throw new Error(`The webhook answered ${status}.`);
  await markRefused(database, id, status);
  refuse('notice-refused', { status });
}

export const startDelivery = (temporal: Temporal, id: string): Promise<unknown> =>
  startUnlessRunning(temporal, { workflowType: 'deliverNotice', name: `notice-${id}`, input: { notice: id } });

/** Starts a workflow for each notice that is not posted, until it is stopped. */
export async function emptyOutbox(database: Database, temporal: Temporal, stop: AbortSignal): Promise<void> {
  let startedAt = new Map<string, number>();
  for (let look = 0; !stop.aborted; look++) {
    try {
      const waiting = new Set(
        await unpostedNotices(database, look % LOOKS_BETWEEN_STARTS === 0 ? undefined : LATEST_LOOKED_AT),
      );
      // One that is still waiting is started again now and then, in case its workflow has ended without posting it.
      startedAt = new Map([...startedAt].filter(([id, at]) => waiting.has(id) && look - at < LOOKS_BETWEEN_STARTS));
      for (const id of [...waiting].filter((each) => !startedAt.has(each)).slice(0, STARTED_AT_A_LOOK)) {
        await startDelivery(temporal, id);
        startedAt.set(id, look);
      }
    } catch {
      // A server is away. The notices stay in the outbox for the next look.
    }
    await sleep(LOOK_EVERY_MS, undefined, { signal: stop }).catch(() => undefined);
  }
}

export async function noticesAbout(
  session: Session,
  filter: { subject?: string; recipient?: string; role?: Role; last?: number },
) {
  const notices = await listNotices(await session.database(), filter);
  return notices.map((notice) => ({ ...notice, at: toIso(notice.at) }));
}
