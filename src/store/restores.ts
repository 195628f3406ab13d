import { endOf, type Instant, toClock } from '../core/values/calendar/bogota.js';
import { lastDayOf } from '../core/values/calendar/dates.js';
import { isInvoice } from '../core/values/calendar/versions.js';
import { type Finding, warning } from '../core/values/findings.js';
import type { Database, Transaction } from './database.js';

export async function recordRestore({ prisma }: Database, takenAt: Instant, restoredAt: Instant): Promise<void> {
  const lastPublication = (await prisma.publication.aggregate({ _max: { id: true } }))._max.id ?? 0;
  await prisma.restore.create({
    data: { takenAt: new Date(takenAt), restoredAt: new Date(restoredAt), lastPublication },
  });
}

/**
 * For a run that is about to be published: a warning if it is a month's first invoice or adjustment since a restore,
 * and the market that was lost could have issued that same version.
 */
export async function warningAfterRestore(
  { prisma }: Pick<Transaction, 'prisma'>,
  period: string,
  version: string,
): Promise<Finding[]> {
  if (!isInvoice(version)) return [];
  const published = await prisma.publication.findMany({
    where: { run: { period } },
    select: { id: true, run: { select: { version: true } } },
    orderBy: { id: 'asc' },
  });
  if (published.some(({ run }) => run.version === version)) return [];
  const restore = await prisma.restore.findFirst({
    where: {
      lastPublication: { gte: published.findLast(({ run }) => isInvoice(run.version))?.id ?? 0 },
      restoredAt: { gte: new Date(endOf(lastDayOf(period))) },
    },
    orderBy: { id: 'asc' },
  });
  if (!restore) return [];
  const [takenAt, restoredAt] = [toClock(restore.takenAt.getTime()), toClock(restore.restoredAt.getTime())];
  return [warning('may-be-issued.version', { period, version, takenAt, restoredAt })];
}
