import { Inputs } from '../../core/inputs/inputs.js';
import type { InputRow } from '../../core/inputs/rows.js';
import type { Scope, Selection } from '../../core/inputs/scope.js';
import { type TableName, tableOf } from '../../core/inputs/tables.js';
import { monthOf } from '../../core/values/calendar/dates.js';
import { copyOut, literal } from '../copy.js';
import { type Database, type Transaction, withConnection } from '../database.js';
import { ROW_COLUMNS, rowDecoder, type Sources } from './row-codec.js';

export async function latestBatch({ prisma }: Pick<Transaction, 'prisma'>): Promise<number> {
  return (await prisma.batch.aggregate({ _max: { id: true } }))._max.id ?? 0;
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
export async function sourcesUpTo(database: Database, batch: number): Promise<Map<number, string[]>> {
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

/** Where rows are read from: the batches up to one, through a connection that can see them. */
export interface RowSource {
  upTo: number;
  sources: Sources;
  withSql: Transaction['withSql'];
}

/** Streams every version of the selected rows, in no particular order. */
async function eachVersion(
  { upTo, sources, withSql }: RowSource,
  selections: Selection[],
  visit: (row: InputRow) => void,
): Promise<void> {
  const queries = selections
    .filter(({ subjects, details }) => subjects?.length !== 0 && details?.length !== 0)
    .flatMap((selection) => selection.tables.map((name) => conditionFor(name, selection)))
    .map((condition) => `SELECT ${ROW_COLUMNS} FROM input_rows WHERE ${condition} AND batch_id <= ${upTo}`);
  if (queries.length === 0) return;
  const decode = rowDecoder(sources);
  await withSql(async (sql) => {
    for await (const lines of copyOut(sql, queries.join(' UNION ALL '))) {
      for (const line of lines) visit(decode(line));
    }
  });
}

export async function loadFrom(source: RowSource, scope: Scope, overlay: Iterable<InputRow> = []): Promise<Inputs> {
  const inputs = new Inputs(overlay);
  for (const round of scope) {
    await eachVersion(source, round(inputs), (row) => {
      const replaced = inputs.put(row);
      if (replaced && (replaced.origin.batch ?? Infinity) > (row.origin.batch ?? 0)) inputs.put(replaced);
    });
  }
  return inputs;
}

export const rowsUpTo = async (database: Database, upTo: number): Promise<RowSource> => ({
  upTo,
  sources: await sourcesUpTo(database, upTo),
  withSql: (work) => withConnection(database, work),
});

/** The rows in scope as they stood after a batch, which is the latest by default. The rows of `overlay` win over them. */
export async function loadInputs(
  database: Database,
  scope: Scope,
  batch?: number,
  overlay: Iterable<InputRow> = [],
): Promise<Inputs> {
  return loadFrom(await rowsUpTo(database, batch ?? (await latestBatch(database))), scope, overlay);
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
