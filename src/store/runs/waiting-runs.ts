import type { Instant } from '../../core/values/calendar/bogota.js';
import type { Database } from '../database.js';

/** A run that is due, and whose workflow waits for inputs. */
export interface WaitingRun {
  workflowId: string;
  period: string;
  version: string;
  dueAt: Instant;
  lacks: string[];
}

export async function saveWaitingRun({ prisma }: Database, run: WaitingRun): Promise<void> {
  const data = { ...run, dueAt: new Date(run.dueAt) };
  await prisma.waitingRun.upsert({ where: { workflowId: run.workflowId }, create: data, update: data });
}

export async function removeWaitingRun({ prisma }: Database, workflowId: string): Promise<void> {
  await prisma.waitingRun.deleteMany({ where: { workflowId } });
}

export async function listWaitingRuns({ prisma }: Database): Promise<WaitingRun[]> {
  const runs = await prisma.waitingRun.findMany({ orderBy: { dueAt: 'asc' } });
  return runs.map((run) => ({ ...run, dueAt: run.dueAt.getTime() }));
}
