import { checkNewRun } from '../../core/settlement/invoicing.js';
import type { RunResult } from '../../core/settlement/result.js';
import { isInvoice, versionRank } from '../../core/values/calendar/versions.js';
import type { MarketFigures } from '../../core/values/market.js';
import type { PublishOrder } from '../../core/workflow-api/settlement.js';
import { asStored } from '../../messages/stored.js';
import { asJson } from '../columns.js';
import { type Database, inTurn } from '../database.js';
import { saveNotices, type StoredNotice } from '../timelines/notices.js';
import { checkRunNotCancelled, turnToPublish } from './cancelled-runs.js';
import { writeResultParts } from './result-tables.js';
import { saveCheck } from './run-checks.js';

/** Stores a run, unseen until it is published. The same run with the same hash returns the stored one. */
export function storeRun(
  database: Database,
  result: RunResult,
  batchId: number,
  market?: MarketFigures,
): Promise<number> {
  const { period, version, rules, revision, inputHash, findings } = result;
  const key = { period, version, rules, revision, inputHash };
  return inTurn(database, `run ${Object.values(key).join(' ')}`, async ({ prisma, withSql }) => {
    const stored = await prisma.run.findFirst({ where: key, select: { id: true } });
    if (stored) return stored.id;
    const { id } = await prisma.run.create({
      data: {
        ...key,
        batchId,
        findings: asJson(findings.map(asStored)),
        market: market && { create: { figures: asJson(market) } },
      },
      select: { id: true },
    });
    await withSql((sql) => writeResultParts(sql, id, result));
    return id;
  });
}

/**
 * Makes a run visible and current, in one short transaction. It is `overtaken`, and stays unseen, if one that it would
 * stand over has seen later inputs.
 */
export async function publishRun(
  database: Database,
  { run, batch, at, workflowId, execution, by, despite }: PublishOrder,
  notices: StoredNotice[] = [],
): Promise<'published' | 'current' | 'overtaken'> {
  const { period, version, batchId } = await database.prisma.run.findUniqueOrThrow({
    where: { id: run },
    omit: { findings: true },
  });
  return inTurn(database, turnToPublish(period), async ({ prisma }) => {
    await checkRunNotCancelled({ prisma }, execution);
    const publications = await prisma.publication.findMany({
      where: { run: { period } },
      select: { run: { select: { id: true, version: true, batchId: true } } },
      orderBy: { id: 'asc' },
    });
    const published = publications.map((publication) => publication.run);
    // A stored run that is asked for again, and still matches, has seen today's inputs.
    if (batch > batchId) await saveCheck({ prisma }, { runId: run, batchId: batch, outdated: false });
    if (published.findLast((other) => other.version === version)?.id === run) return 'current';
    checkNewRun(
      period,
      version,
      published.map((other) => other.version),
      at,
    );
    const under = published.filter((other) => other.id !== run && versionRank(other.version) <= versionRank(version));
    const sightings = { runId: { in: under.map(({ id }) => id) }, batchId: { gt: batch }, outdated: false };
    if (under.some((other) => other.batchId > batch) || (await prisma.runCheck.count({ where: sightings })) > 0)
      return 'overtaken';
    const consent = isInvoice(version) && { approvedBy: by, despite };
    await prisma.publication.create({
      data: { runId: run, publishedAt: new Date(at), workflowId, execution, ...consent },
    });
    await saveNotices({ prisma }, notices);
    return 'published';
  });
}
