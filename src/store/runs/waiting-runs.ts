import * as v from 'valibot';
import type { WaitingRun, WaitOrder } from '../../core/workflow-api/settlement.js';
import { factBehind } from '../../messages/stored.js';
import { asJson, FACTS } from '../columns.js';
import type { Database } from '../database.js';

export async function saveWaitingRun({ prisma }: Database, run: WaitOrder): Promise<void> {
  const data = { ...run, dueAt: new Date(run.dueAt), facts: asJson(run.facts ?? []) };
  await prisma.waitingRun.upsert({ where: { workflowId: run.workflowId }, create: data, update: data });
}

export async function removeWaitingRun({ prisma }: Database, workflowId: string): Promise<void> {
  await prisma.waitingRun.deleteMany({ where: { workflowId } });
}

export async function listWaitingRuns({ prisma }: Database): Promise<WaitingRun[]> {
  const runs = await prisma.waitingRun.findMany({ orderBy: { dueAt: 'asc' } });
  return runs.map(({ facts, ...run }) => {
    const stated = v.parse(FACTS, facts) ?? [];
    const lacks = run.lacks.map((text) => factBehind(text, stated));
    return { ...run, dueAt: run.dueAt.getTime(), batch: run.batch ?? undefined, lacks };
  });
}

/** Ends the wait of a period's runs of one version, and returns their workflows. */
export async function releaseWaitingRuns(
  { prisma }: Database,
  { period, version }: Pick<WaitingRun, 'period' | 'version'>,
): Promise<string[]> {
  const where = { period, version };
  const [released] = await prisma.$transaction([
    prisma.waitingRun.findMany({ where }),
    prisma.waitingRun.deleteMany({ where }),
  ]);
  return released.map(({ workflowId }) => workflowId);
}
