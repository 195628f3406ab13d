import { createHash } from 'node:crypto';
import type { FollowUp } from '../../core/timelines/timeline.js';
import { toIso } from '../../core/values/calendar/bogota.js';
import { codeOf, refuse } from '../../core/values/findings.js';
import type { Session } from '../../runtime/session.js';
import type { Database } from '../../store/database.js';
import { listNotices, markDelivered } from '../../store/timelines/notices.js';

const TIMEOUT_MS = 10_000;

export const noticeId = (uniqueName: string): string =>
  createHash('sha256').update(uniqueName).digest('hex').slice(0, 32);

export const deliveryOf = ({ id }: { id: string }): FollowUp => ({
  workflowType: 'deliverNotice',
  name: `notice-${id}`,
  input: { notice: id },
});

async function post(address: string, id: string, body: object): Promise<Response> {
  const url = new URL(address);
  const headers = new Headers({ 'content-type': 'application/json', 'idempotency-key': id });
  if (url.username)
    headers.set(
      'authorization',
      `Basic ${Buffer.from(decodeURIComponent(`${url.username}:${url.password}`)).toString('base64')}`,
    );
  url.username = url.password = '';
  return fetch(url, {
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
  const { delivered, ...notice } = stored ?? refuse('no-such-notice', `There is no notice ${id}.`);
  if (delivered) return;
  if (!address) throw new Error('This worker has no FIRME_WEBHOOK_URL.');
  const response = await post(address, id, { ...notice, at: toIso(notice.at) }).catch((thrown: unknown) => {
    const code = thrown instanceof Error ? codeOf(thrown.cause) : undefined;
    throw new Error(`The webhook did not answer${typeof code === 'string' ? ` (${code})` : ''}.`);
  });
  await response.body?.cancel();
  if (!response.ok) throw new Error(`The webhook answered ${response.status}.`);
  await markDelivered(database, id);
}

export async function noticesAbout(session: Session, filter: { subject?: string; recipient?: string }) {
  const notices = await listNotices(await session.database(), filter);
  return notices.map((notice) => ({ ...notice, at: toIso(notice.at) }));
}
