import { present } from '../core/values/collections.js';
import type { Database } from './database.js';
import { listNotices } from './timelines/notices.js';
import { storedUsers } from './users.js';

/** One notice for one user. */
export interface AlertId {
  notice: string;
  user: number;
}

/** Oldest first: of all notices, or only of the latest so many. Raw, since it pairs two tables that no relation joins. */
export async function unsentAlerts({ pool }: Database, latest?: number): Promise<AlertId[]> {
  const { rows } = await pool.query<AlertId>(
    `SELECT notices.id AS notice, users.id AS "user" FROM users JOIN notices
       ON recipient = CASE users.role WHEN 'operator' THEN 'operator' ELSE agent END
       AND coalesce(notices.role, users.role) = users.role AND position > alerts_after
     WHERE email IS NOT NULL AND revoked_at IS NULL AND (expires_at IS NULL OR expires_at > now())
       AND position > coalesce((SELECT max(position) FROM notices) - $1, 0)
       AND NOT EXISTS (SELECT FROM alerts WHERE notice_id = notices.id AND user_id = users.id)
     ORDER BY position`,
    [latest ?? null],
  );
  return rows;
}

/** Undefined if it is done with, or its user has been revoked meanwhile. */
export async function alertToSend(database: Database, { notice: noticeId, user: userId }: AlertId) {
  const { prisma } = database;
  if (await prisma.alert.findUnique({ where: { noticeId_userId: { noticeId, userId } } })) return undefined;
  const [user] = await storedUsers(database, { id: userId, revokedAt: null });
  const [notice] = await listNotices(database, { id: noticeId });
  const { about, role } = await prisma.notice.findUniqueOrThrow({
    where: { id: noticeId },
    select: { about: true, role: true },
  });
  return user?.email ? { ...present(notice), about, role, to: user.email, language: user.language } : undefined;
}

export async function markAlert({ prisma }: Database, { notice, user }: AlertId, refusal?: string): Promise<void> {
  await prisma.alert.createMany({ data: { noticeId: notice, userId: user, refusal }, skipDuplicates: true });
}

export const refusalsOfAlerts = async ({ prisma }: Database): Promise<string[]> =>
  (await prisma.alert.findMany({ where: { refusal: { not: null } } })).map(({ refusal }) => present(refusal));

/** They are then sent again. */
export async function forgetRefusedAlerts({ prisma }: Database): Promise<void> {
  await prisma.alert.deleteMany({ where: { refusal: { not: null } } });
}
