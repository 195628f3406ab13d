import * as v from 'valibot';
import { adjustmentBetween } from '../../core/settlement/adjustment.js';
import type { RunHeader, RunReference, StoredRun } from '../../core/settlement/stored-run.js';
import { toIso } from '../../core/values/calendar/bogota.js';
import { isAdjustment, versionAtRank, versionRank } from '../../core/values/calendar/versions.js';
import { compareText, present } from '../../core/values/collections.js';
import { type Finding, info, warning } from '../../core/values/findings.js';
import type { Headline } from '../../core/workflow-api/settlement.js';
import { restoredFinding } from '../../messages/stored.js';
import { FINDINGS } from '../columns.js';
import type { Database } from '../database.js';
import type { Prisma } from '../generated/client.js';
import { readResultParts } from './result-tables.js';

export interface RunFilter extends RunReference {
  /** A month with its days, or a year. */
  within?: string;
  /** Only a TXF or an adjustment. */
  invoices?: boolean;
  monthly?: boolean;
  /** Only the last so many. */
  last?: number;
}

const whereOf = (
  { run, period, within, version, invoices, monthly }: RunFilter,
  from?: string,
): Prisma.RunWhereInput => ({
  id: run,
  period: { equals: period, startsWith: within, gte: from },
  version: { equals: version, notIn: invoices ? ['TX1', 'TX2', 'TXR'] : monthly ? ['TX1', 'TX2'] : undefined },
  publications: { some: {} },
});

export const countRuns = ({ prisma }: Database, filter: RunFilter): Promise<number> =>
  prisma.run.count({ where: whereOf(filter) });

/** Published runs by period and version. Within those, the current one is last. */
export async function listRuns({ prisma }: Database, filter: RunFilter = {}): Promise<RunHeader[]> {
  const { last } = filter;
  const first = last
    ? await prisma.run.findFirst({
        where: whereOf(filter),
        select: { period: true },
        orderBy: { period: 'desc' },
        skip: last - 1,
      })
    : null;
  const runs = await prisma.run.findMany({
    where: whereOf(filter, first?.period),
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
  return runs
    .slice(-(last ?? runs.length))
    .map(({ id, period, version, rules, revision, inputHash, batchId, publications: [first] }) => ({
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

/** Of a run that may not be published yet. */
export async function storedHeader({ prisma }: Database, run: number): Promise<RunHeader> {
  const { period, version, rules, revision, inputHash, batchId } = await prisma.run.findUniqueOrThrow({
    where: { id: run },
    omit: { findings: true },
  });
  return { run, period, version, rules, revision, inputHash, batch: batchId, publishedAt: '', workflowId: '' };
}

/** Each invoiced month's last version. */
export async function lastInvoices(database: Database): Promise<RunHeader[]> {
  return [...new Map((await listRuns(database, { invoices: true })).map((run) => [run.period, run])).values()];
}

/** Those of its publication, and then those of its calculation. */
export async function findingsOf({ prisma }: Database, { run, version }: RunHeader): Promise<Finding[]> {
  const { findings, publications } = await prisma.run.findUniqueOrThrow({
    where: { id: run },
    select: { findings: true, publications: { where: { approvedBy: { not: null } }, take: 1 } },
  });
  const consent = publications.flatMap(({ approvedBy, despite }) => {
    const by = present(approvedBy);
    return [
      ...(despite ? [warning('suspicion-accepted', { by, reason: despite })] : []),
      ...(isAdjustment(version) ? [info('adjustment-approved', { by })] : []),
    ];
  });
  return [...consent, ...v.parse(FINDINGS, findings).map(restoredFinding)];
}

const readFigures = async (database: Database, header: RunHeader): Promise<StoredRun> => ({
  ...header,
  ...(await readResultParts(database, header.run)),
  findings: await findingsOf(database, header),
});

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

export async function headlinesOf({ prisma }: Database, runs: number[]): Promise<Map<number, Headline>> {
  const months = await prisma.runTotals.findMany({ where: { runId: { in: runs } } });
  const headlines = new Map<number, Headline>(
    months.map(({ runId, rrt, cere }) => [runId, { remuneration: rrt.toFixed(2), cere: cere.toFixed(8) }]),
  );
  const days = await prisma.runDay.findMany({
    where: { runId: { in: runs.filter((run) => !headlines.has(run)) } },
    select: { runId: true, rrid: true },
  });
  for (const { runId, rrid } of days) headlines.set(runId, { remuneration: rrid.toFixed(2) });
  return headlines;
}
