import type { Instant } from '../../core/values/calendar/bogota.js';
import { present } from '../../core/values/collections.js';
import { refuse } from '../../core/values/findings.js';
import { RUN_CANCELLED } from '../../core/workflow-api/settlement.js';
import { dated } from '../columns.js';
import { type Database, inTurn, type Transaction } from '../database.js';

export interface CancelledRun {
  /** Temporal's run id. */
  execution: string;
  period: string;
  version: string;
  /** Absent unless the calendar or a timeline had started it. */
  dueAt?: Instant;
  at: Instant;
  author: string;
  reason: string;
}

/** A period's runs are published, or cancelled, one at a time. */
export const turnToPublish = (period: string): string => `publish ${period}`;

/** From here on that workflow publishes nothing. If it already has, nothing is recorded, and this returns its run. */
export const saveCancellation = (database: Database, cancelled: CancelledRun): Promise<number | undefined> =>
  inTurn(database, turnToPublish(cancelled.period), async ({ prisma }) => {
    const { execution, period, dueAt } = cancelled;
    const published = await prisma.publication.findFirst({ where: { execution, run: { period } } });
    if (published) return published.runId;
    const data = { ...dated(cancelled), dueAt: dueAt === undefined ? null : new Date(dueAt) };
    await prisma.cancelledRun.createMany({ data, skipDuplicates: true });
    return undefined;
  });

export async function checkRunNotCancelled({ prisma }: Pick<Transaction, 'prisma'>, execution?: string): Promise<void> {
  const cancelled = execution && (await prisma.cancelledRun.findUnique({ where: { execution } }));
  if (cancelled) refuse(RUN_CANCELLED, { by: cancelled.author, reason: cancelled.reason });
}

/** The invoices that the calendar would have published, with the last cancellation of each. */
export async function cancelledInvoices({ prisma }: Database): Promise<Required<CancelledRun>[]> {
  const all = await prisma.cancelledRun.findMany({
    where: { version: 'TXF', dueAt: { not: null } },
    distinct: 'period',
    orderBy: { at: 'desc' },
  });
  return all.map((each) => ({ ...each, at: each.at.getTime(), dueAt: present(each.dueAt).getTime() }));
}
