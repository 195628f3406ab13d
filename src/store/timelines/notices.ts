import type { Notice } from '../../core/timelines/timeline.js';
import type { Instant } from '../../core/values/calendar/bogota.js';
import type { Database } from '../database.js';

export interface StoredNotice extends Notice {
  /** Also the webhook's idempotency key. */
  id: string;
  /** The contract or frontier that it is about. */
  subject: string;
  at: Instant;
}

type Filter = Partial<Pick<StoredNotice, 'id' | 'subject' | 'recipient'>>;

export async function listNotices(
  { prisma }: Database,
  where: Filter = {},
): Promise<(StoredNotice & { delivered: boolean })[]> {
  const orderBy = [{ at: 'asc' }, { position: 'asc' }] as const;
  const notices = await prisma.notice.findMany({
    where,
    omit: { position: true },
    include: { delivery: true },
    orderBy: [...orderBy],
  });
  return notices.map(({ delivery, at, kind, ...notice }) => ({
    ...notice,
    kind: kind as Notice['kind'],
    at: at.getTime(),
    delivered: delivery !== null,
  }));
}

export async function markDelivered({ prisma }: Database, noticeId: string): Promise<void> {
  await prisma.noticeDelivery.createMany({ data: [{ noticeId }], skipDuplicates: true });
}
