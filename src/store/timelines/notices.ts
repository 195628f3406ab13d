import type { Notice, NoticeKind } from '../../core/timelines/audience.js';
import type { TimelineKind } from '../../core/timelines/kinds.js';
import type { Instant } from '../../core/values/calendar/bogota.js';
import { fact, isFact } from '../../core/values/facts.js';
import type { Role } from '../../core/values/users.js';
import { english, spanish } from '../../messages/index.js';
import { asJson, dated } from '../columns.js';
import type { Database, Transaction } from '../database.js';
import type { Prisma } from '../generated/client.js';

export interface StoredNotice extends Notice {
  /** Also the webhook's idempotency key. */
  id: string;
  /** The contract or frontier that it is about. */
  subject: string;
  /** What kind of thing its subject is. */
  about: TimelineKind | 'run' | 'market';
  at: Instant;
}

export interface ListedNotice extends Omit<StoredNotice, 'about' | 'role'> {
  /** As it was first said in Spanish. Null in the notices of 0.1.0. */
  messageEs: string | null;
  delivered: boolean;
  /** The HTTP status with which the webhook refused it for good. */
  refusedWith: number | null;
}

type Filter = Partial<Pick<StoredNotice, 'id' | 'subject' | 'recipient'>> & {
  /** Only the latest so many. */
  last?: number;
  /** Only those that a user with this role may read. */
  role?: Role;
};

// 0.2.0 recorded no role, and told only generators of these.
const OF_GENERATORS: NoticeKind[] = ['test-day', 'test-changed', 'result', 'shortfall', 'penalty'];

/** The condition on notices that are for a role. */
export const readableAs = (role: Role): Prisma.NoticeWhereInput => ({
  OR: [{ role }, { role: null, ...(role === 'retailer' && { NOT: { about: null, kind: { in: OF_GENERATORS } } }) }],
});

/** Its words are stored beside it, for those who read the table and for the webhook. */
export const noticeRow = ({ message, ...notice }: StoredNotice) => ({
  ...dated(notice),
  message: english(message),
  messageEs: spanish(message),
  fact: asJson(message),
});

export async function listNotices(
  { prisma }: Database,
  { last, role, ...where }: Filter = {},
): Promise<ListedNotice[]> {
  const orderBy = [{ at: 'asc' }, { position: 'asc' }] as const;
  const notices = await prisma.notice.findMany({
    where: { ...where, ...(role && readableAs(role)) },
    omit: { position: true, role: true, about: true },
    include: { delivery: true, refusal: true },
    orderBy: [...orderBy],
    take: last && -last,
  });
  return notices.map(({ delivery, refusal, at, kind, fact: stated, ...notice }) => ({
    ...notice,
    message: isFact(stated)
      ? stated
      : fact('notice.released', { en: notice.message, es: notice.messageEs ?? notice.message }),
    kind: kind as Notice['kind'],
    at: at.getTime(),
    delivered: delivery !== null,
    refusedWith: refusal?.status ?? null,
  }));
}

export async function markDelivered({ prisma }: Database, noticeId: string): Promise<void> {
  await prisma.noticeDelivery.createMany({ data: [{ noticeId }], skipDuplicates: true });
}

export async function markRefused({ prisma }: Database, noticeId: string, status: number): Promise<void> {
  await prisma.noticeRefusal.createMany({ data: [{ noticeId, status }], skipDuplicates: true });
}

/** Oldest first: of all, or only of the latest so many. */
export async function unpostedNotices({ prisma }: Database, latest?: number): Promise<string[]> {
  const from = latest && ((await prisma.notice.aggregate({ _max: { position: true } }))._max.position ?? 0) - latest;
  const notices = await prisma.notice.findMany({
    where: { position: { gt: from }, delivery: null, refusal: null },
    select: { id: true },
    orderBy: { position: 'asc' },
  });
  return notices.map(({ id }) => id);
}

export const refusedStatuses = async ({ prisma }: Database): Promise<number[]> =>
  (await prisma.noticeRefusal.findMany()).map(({ status }) => status);

/** Returns the notices that had been refused. */
export async function forgetRefusals({ prisma }: Database): Promise<string[]> {
  const [refusals] = await prisma.$transaction([prisma.noticeRefusal.findMany(), prisma.noticeRefusal.deleteMany()]);
  return refusals.map(({ noticeId }) => noticeId);
}

/** One that is already stored stays as it is. */
export async function saveNotices({ prisma }: Pick<Transaction, 'prisma'>, notices: StoredNotice[]): Promise<void> {
  if (notices.length > 0) await prisma.notice.createMany({ data: notices.map(noticeRow), skipDuplicates: true });
}
