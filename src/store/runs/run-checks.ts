import type { Day } from '../../core/values/calendar/dates.js';
import type { Database } from '../database.js';

/** Whether a run's inputs had changed as of a batch. Kept because finding out takes a recalculation. */
export interface RunCheck {
  runId: number;
  batchId: number;
  outdated: boolean;
}

export const lastCheckOf = ({ prisma }: Database, runId: number): Promise<RunCheck | null> =>
  prisma.runCheck.findFirst({ where: { runId }, orderBy: { batchId: 'desc' } });

export async function saveCheck({ prisma }: Database, check: RunCheck): Promise<void> {
  await prisma.runCheck.createMany({ data: [check], skipDuplicates: true });
}

/** Whether a batch after `after` changed a row that holds on or before a day. */
export async function changedAnythingBy({ prisma }: Database, after: number, day: Day): Promise<boolean> {
  const batches = await prisma.batch.findMany({ where: { id: { gt: after } }, select: { earliest: true } });
  return batches.some(({ earliest }) => earliest <= day);
}
