import type { Database, Transaction } from '../database.js';

/** Whether a run's inputs had changed as of a batch. Kept because finding out takes a recalculation. */
export interface RunCheck {
  runId: number;
  batchId: number;
  outdated: boolean;
}

export const lastCheckOf = ({ prisma }: Database, runId: number): Promise<RunCheck | null> =>
  prisma.runCheck.findFirst({ where: { runId }, orderBy: { batchId: 'desc' } });

export async function saveCheck({ prisma }: Pick<Transaction, 'prisma'>, check: RunCheck): Promise<void> {
  await prisma.runCheck.createMany({ data: [check], skipDuplicates: true });
}
