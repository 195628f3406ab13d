import { type Authorship, hashOfFiles, type ImportOutcome, type IncomingBatch } from '../../core/inputs/batch.js';
import { extendReach, type Reach, reachOfTerms } from '../../core/inputs/between-rows/reach.js';
import { CONTRACT_TERMS, inPlace, reviewBatch, scopeOfReview } from '../../core/inputs/between-rows/review.js';
import { type Survey, TERMS } from '../../core/inputs/between-rows/survey.js';
import { firstDayReached } from '../../core/settlement/reached-runs.js';
import { ALL_DAYS, rangeOf } from '../../core/values/calendar/dates.js';
import { type Finding, isError, Refusal } from '../../core/values/findings.js';
import { asJson, dated } from '../columns.js';
import { type Database, inTransaction, type Transaction } from '../database.js';
import { IncomingRows } from './incoming-rows.js';
import { latestBatch, loadInputs } from './load-inputs.js';

/** Judges a batch beside the rows that are stored. Throws a `Refusal` if it may not join them. */
export async function judgeBatch(
  database: Database,
  survey: Survey,
  { byTimeline = false } = {},
): Promise<{ findings: Finding[]; reach: Reach }> {
  const batch = inPlace(survey, await loadInputs(database, scopeOfReview(survey)));
  const contracts = byTimeline ? [] : CONTRACT_TERMS.flatMap((table) => survey.terms.subjects(table));
  const timelines =
    contracts.length > 0
      ? await database.prisma.timeline.findMany({
          where: { kind: 'ddvContract', key: { in: contracts } },
          select: { key: true },
        })
      : [];
  const findings = reviewBatch(batch, new Set(timelines.map(({ key }) => key)));
  if (findings.some(isError)) throw new Refusal(findings);
  return { findings, reach: reachOfTerms(batch) };
}

/** Writes the rows that change something under a batch's number, and judges them. */
export async function writeRows(
  database: Database,
  { withSql }: Transaction,
  incoming: IncomingBatch,
  batch: number,
  { timeline }: Partial<Authorship> = {},
) {
  const rows = new IncomingRows(database.pool, batch);
  const stored = await withSql((sql) => rows.sendAll(sql, incoming.rows));
  const { findings, reach } = await judgeBatch(database, rows.survey, { byTimeline: timeline !== undefined });
  for (const { table, first, last } of stored)
    if (!TERMS.includes(table))
      extendReach(reach, table, first ? { from: rangeOf(first).from, to: rangeOf(last).to } : ALL_DAYS);
  const { sources, tables } = rows;
  const rowsRead = Object.values(tables).reduce((all, count) => all + count, 0);
  const rowsStored = stored.reduce((all, { count }) => all + count, 0);
  const outcome: ImportOutcome = {
    batch: rowsStored > 0 ? batch : null,
    hash: hashOfFiles(incoming.files),
    rowsRead,
    rowsStored,
    tables,
    findings,
  };
  return { outcome, sources, reach };
}

/** The one path by which input is written: all or nothing, checked, and only the rows that change something. */
export async function importWithin(
  database: Database,
  transaction: Transaction,
  incoming: IncomingBatch,
  { by: author, ...authorship }: Authorship,
): Promise<ImportOutcome> {
  // One import at a time, so that a run that sees batch N has seen all the earlier ones.
  await transaction.takeTurn('import');
  const id = (await latestBatch(transaction)) + 1;
  const { outcome, sources, reach } = await writeRows(database, transaction, incoming, id, authorship);
  const { hash, rowsStored: rowCount } = outcome;
  const data = {
    id,
    hash,
    files: asJson(incoming.files),
    sources,
    rowCount,
    author,
    ...dated(authorship),
    reach: asJson(reach),
    earliest: firstDayReached(reach),
  };
  if (rowCount > 0) await transaction.prisma.batch.createMany({ data });
  return outcome;
}

export const importBatch = (
  database: Database,
  incoming: IncomingBatch,
  authorship: Authorship,
): Promise<ImportOutcome> =>
  inTransaction(database, (transaction) => importWithin(database, transaction, incoming, authorship));
