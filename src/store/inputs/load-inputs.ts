import pg from 'pg';
import * as v from 'valibot';
import type { SourceFile } from '../../core/inputs/batch.js';
import { Inputs } from '../../core/inputs/inputs.js';
import type { InputRow } from '../../core/inputs/rows.js';
import type { Scope, Selection } from '../../core/inputs/scope.js';
import { type TableName, tableOf } from '../../core/inputs/tables.js';
import { monthOf } from '../../core/values/calendar/dates.js';
import { FILES } from '../columns.js';
import { copyOut } from '../copy.js';
import { type Database, type Transaction, withConnection } from '../database.js';
import { ROW_COLUMNS, rowDecoder } from './row-codec.js';

// COPY takes no parameters.
const literal = pg.escapeLiteral;

export async function latestBatch({ prisma }: Pick<Transaction, 'prisma'>): Promise<number> {
  return (await prisma.batch.aggregate({ _max: { id: true } }))._max.id ?? 0;
}

export async function listBatches({ prisma }: Database): Promise<{ id: number; hash: string; files: SourceFile[] }[]> {
  const batches = await prisma.batch.findMany({
    select: { id: true, hash: true, files: true },
  });
  return batches.map((batch) => ({ ...batch, files: v.parse(FILES, batch.files) }));
}

export async function changedSince({ prisma }: Database, tables: TableName[], batch: number): Promise<boolean> {
  return (
    (await prisma.inputRow.findFirst({
      where: { kind: { in: tables }, batchId: { gt: batch } },
      select: { kind: true },
    })) !== null
  );
}

const isAnyOf = (column: string, values: readonly string[]): string =>
  `${column} = ANY (ARRAY[${values.map(literal).join(', ')}]::text[])`;

function conditionFor(name: TableName, { range, subjects, details, withCell }: Selection): string {
  const { period, columns } = tableOf(name);
  const conditions = [`kind = ${literal(name)}`];
  if (subjects) conditions.push(isAnyOf('subject', subjects));
  if (withCell)
    conditions.push(
      `subject IN (SELECT subject FROM input_rows WHERE kind = ${literal(name)} AND cells ? ${literal(withCell)})`,
    );
  if (details) conditions.push(isAnyOf('detail', details));
  if (range && period) {
    const from = columns[period]?.kind === 'month' ? monthOf(range.from) : range.from;
    conditions.push(`period BETWEEN ${literal(from)} AND ${literal(range.to)}`);
  }
  return conditions.join(' AND ');
}

const knownSources = new WeakMap<Database, Map<number, string[]>>();

/** Each batch's file names. Batches are numbered with no gap and never change, so each is read once. */
async function sourcesUpTo(database: Database, batch: number): Promise<Map<number, string[]>> {
  const known = knownSources.get(database) ?? new Map<number, string[]>();
  knownSources.set(database, known);
  if (batch <= known.size) return known;
  const batches = await database.prisma.batch.findMany({
    select: { id: true, sources: true },
    where: { id: { gt: known.size } },
  });
  for (const { id, sources } of batches) known.set(id, sources);
  return known;
}

/** Streams every version of the selected rows up to a batch, in no particular order. */
async function eachVersion(
  database: Database,
  selections: Selection[],
  batch: number,
  visit: (row: InputRow) => void,
): Promise<void> {
  const queries = selections
    .filter((selection) => selection.subjects?.length !== 0)
    .flatMap((selection) => selection.tables.map((name) => conditionFor(name, selection)))
    .map((condition) => `SELECT ${ROW_COLUMNS} FROM input_rows WHERE ${condition} AND batch_id <= ${batch}`);
  if (queries.length === 0) return;
  const decode = rowDecoder(await sourcesUpTo(database, batch));
  await withConnection(database, async (sql) => {
    for await (const lines of copyOut(sql, queries.join(' UNION ALL '))) {
      for (const line of lines) visit(decode(line));
    }
  });
}

/** The rows in scope as they stood after a batch, which is the latest by default. The rows of `overlay` win over them. */
export async function loadInputs(
  database: Database,
  scope: Scope,
  batch?: number,
  overlay: Iterable<InputRow> = [],
): Promise<Inputs> {
  const upTo = batch ?? (await latestBatch(database));
  const inputs = new Inputs(overlay);
  for (const round of scope) {
    await eachVersion(database, round(inputs), upTo, (row) => {
      const replaced = inputs.put(row);
      if (replaced && (replaced.origin.batch ?? Infinity) > (row.origin.batch ?? 0)) inputs.put(replaced);
    });
  }
  return inputs;
}

/** A table's subjects in order, from after one: a number of them, or up to another. */
export async function subjectsAfter(
  { prisma }: Database,
  table: TableName,
  after: string,
  limit?: number,
  last?: string,
): Promise<string[]> {
  const where = { kind: table, subject: { gt: after, lte: last } };
  const groups = await prisma.inputRow.groupBy({ by: 'subject', where, orderBy: { subject: 'asc' }, take: limit });
  return groups.map(({ subject }) => subject);
}
