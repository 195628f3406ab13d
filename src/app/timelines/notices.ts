import { createHash } from 'node:crypto';
import type { FollowUp } from '../../core/timelines/timeline.js';
import { toIso } from '../../core/values/calendar/bogota.js';
import { codeOf, refuse } from '../../core/values/findings.js';
import type { Role } from '../../core/values/users.js';
import { english } from '../../messages/index.js';
import { inWords } from '../../messages/speaker.js';
import type { Session } from '../../runtime/session.js';
import type { Database } from '../../store/database.js';
import { listNotices, markDelivered, markRefused } from '../../store/timelines/notices.js';

const TIMEOUT_MS = 10_000;
// A proxy that wants a password, a timeout, a conflict with its own earlier attempt, too early, and too often.
const PASSING_STATUSES = [407, 408, 409, 425, 429];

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

export const deliveryOf = (id: string): FollowUp => ({
  workflowType: 'deliverNotice',
  name: `notice-${id}`,
  input: { notice: id },
});

export async function noticesAbout(
  session: Session,
  filter: { subject?: string; recipient?: string; role?: Role; last?: number },
) {
  const notices = await listNotices(await session.database(), filter);
  return notices.map((notice) => ({ ...notice, at: toIso(notice.at) }));
}
