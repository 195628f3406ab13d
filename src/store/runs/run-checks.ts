import type { Database, Transaction } from '../database.js';

/** Whether a run's inputs had changed as of a batch. Kept because finding out takes a recalculation. */
export interface RunCheck {
  runId: number;
  batchId: number;
  outdated: boolean;
  /** The inputs of that batch would refuse the run. */
  refused?: boolean;
}

export async function lastChecksOf({ prisma }: Database, runs: number[]): Promise<Map<number, RunCheck>> {
  const checks = await prisma.runCheck.findMany({ where: { runId: { in: runs } }, orderBy: { batchId: 'asc' } });
  return new Map(checks.map((check) => [check.runId, check]));
}

export async function saveCheck({ prisma }: Pick<Transaction, 'prisma'>, check: RunCheck): Promise<void> {
  await prisma.runCheck.createMany({ data: [check], skipDuplicates: true });
}
