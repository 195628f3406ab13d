import type { Instant } from '../../core/values/calendar/bogota.js';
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

/** Since when each of some runs has been known to be outdated, for those that still are. It calculates nothing. */
export async function outdatedSince({ prisma }: Database, runs: number[]): Promise<Map<number, Instant>> {
  const checks = await prisma.runCheck.findMany({ where: { runId: { in: runs } }, orderBy: { batchId: 'asc' } });
  const firstBatch = new Map<number, number>();
  for (const { runId, batchId, outdated } of checks)
    if (!outdated) firstBatch.delete(runId);
    else if (!firstBatch.has(runId)) firstBatch.set(runId, batchId);
  const batches = await prisma.batch.findMany({
    where: { id: { in: [...firstBatch.values()] } },
    select: { id: true, at: true },
  });
  // A batch of 0.1.0 has no time.
  const timeOf = (batch: number) => batches.find(({ id }) => id === batch)?.at?.getTime() ?? 0;
  return new Map([...firstBatch].map(([run, batch]) => [run, timeOf(batch)]));
}
