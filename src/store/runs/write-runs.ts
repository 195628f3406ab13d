import { checkNewRun } from '../../core/settlement/invoicing.js';
import type { RunResult } from '../../core/settlement/result.js';
import type { PublishOrder } from '../../core/workflow-api/settlement.js';
import { asJson } from '../columns.js';
import { type Database, inTurn } from '../database.js';
import { writeResultParts } from './result-tables.js';

/** Stores a run, unseen until it is published. The same run with the same hash returns the stored one. */
export function storeRun(database: Database, result: RunResult, batchId: number): Promise<number> {
  const { period, version, rules, revision, inputHash, findings } = result;
  const key = { period, version, rules, revision, inputHash };
  return inTurn(database, `run ${Object.values(key).join(' ')}`, async ({ prisma, withSql }) => {
    const stored = await prisma.run.findFirst({ where: key, select: { id: true } });
    if (stored) return stored.id;
    const { id } = await prisma.run.create({
      data: { ...key, batchId, findings: asJson(findings) },
      select: { id: true },
    });
    await withSql((sql) => writeResultParts(sql, id, result));
    return id;
  });
}

/** Makes a run visible, in one short transaction. Returns false if there was nothing to do. */
export async function publishRun(database: Database, { run, batch, at, workflowId }: PublishOrder): Promise<boolean> {
  const { period, version } = await database.prisma.run.findUniqueOrThrow({
    where: { id: run },
    omit: { findings: true },
  });
  return inTurn(database, `publish ${period}`, async ({ prisma }) => {
    const publications = await prisma.publication.findMany({
      where: { run: { period } },
      select: { run: { select: { id: true, version: true, batchId: true } } },
      orderBy: { id: 'asc' },
    });
    const published = publications.map((publication) => publication.run);
    const current = published.findLast((other) => other.version === version);
    if (current?.id === run) return false;
    // A late retry must not put an old run back in front of one that saw later inputs.
    if (current && current.batchId > batch && published.some((other) => other.id === run)) return false;
    checkNewRun(
      period,
      version,
      published.map((other) => other.version),
    );
    await prisma.publication.create({ data: { runId: run, publishedAt: new Date(at), workflowId } });
    return true;
  });
}
