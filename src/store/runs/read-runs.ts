import * as v from 'valibot';
import { adjustmentBetween } from '../../core/settlement/adjustment.js';
import type { RunHeader, RunReference, StoredRun } from '../../core/settlement/stored-run.js';
import { toIso } from '../../core/values/calendar/bogota.js';
import { isAdjustment, versionAtRank, versionRank } from '../../core/values/calendar/versions.js';
import { compareText, present } from '../../core/values/collections.js';
import type { Headline } from '../../core/workflow-api/settlement.js';
import { FINDINGS } from '../columns.js';
import type { Database } from '../database.js';
import { readResultParts } from './result-tables.js';

export interface RunFilter extends RunReference {
  /** A month with its days, or a year. */
  within?: string;
}

/** Published runs by period and version. Within those, the current one is last. */
export async function listRuns(
  { prisma }: Database,
  { run, period, within, version }: RunFilter = {},
): Promise<RunHeader[]> {
  const runs = await prisma.run.findMany({
    where: { id: run, period: { equals: period, startsWith: within }, version, publications: { some: {} } },
    omit: { findings: true },
    include: { publications: { orderBy: { id: 'asc' } } },
  });
  const lastPublication = (entry: (typeof runs)[number]) => present(entry.publications.at(-1)).id;
  runs.sort(
    (a, b) =>
      compareText(a.period, b.period) ||
      versionRank(a.version) - versionRank(b.version) ||
      lastPublication(a) - lastPublication(b),
  );
  return runs.map(({ id, period, version, rules, revision, inputHash, batchId, publications: [first] }) => ({
    run: id,
    period,
    version,
    rules,
    revision,
    inputHash,
    batch: batchId,
    publishedAt: toIso(present(first).publishedAt.getTime()),
    workflowId: present(first).workflowId,
  }));
}

async function readFigures(database: Database, header: RunHeader): Promise<StoredRun> {
  const { findings } = await database.prisma.run.findUniqueOrThrow({
    where: { id: header.run },
    select: { findings: true },
  });
  return { ...header, ...(await readResultParts(database, header.run)), findings: v.parse(FINDINGS, findings) };
}

/** An adjustment comes with its differences from the version before. Neither ever changes, so they are not stored. */
export async function readRun(database: Database, header: RunHeader): Promise<StoredRun> {
  const run = await readFigures(database, header);
  if (!isAdjustment(run.version)) return run;
  const [previous] = await listRuns(database, {
    period: run.period,
    version: versionAtRank(versionRank(run.version) - 1),
  });
  return { ...run, adjustment: adjustmentBetween(await readFigures(database, present(previous)), run) };
}

export async function headlineOf({ prisma }: Database, run: number): Promise<Headline> {
  const totals = await prisma.runTotals.findUnique({ where: { runId: run } });
  if (totals) return { remuneration: totals.rrt.toFixed(2), cere: totals.cere.toFixed(8) };
  const day = await prisma.runDay.findFirstOrThrow({ where: { runId: run } });
  return { remuneration: day.rrid.toFixed(2) };
}
