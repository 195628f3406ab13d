import { Inputs } from '../../core/inputs/inputs.js';
import type { InputRow } from '../../core/inputs/rows.js';
import type { Scope, Selection } from '../../core/inputs/scope.js';
import type { TableName } from '../../core/inputs/tables.js';
import type { Day } from '../../core/values/calendar/dates.js';
import { type Database, type Transaction, withConnection } from '../database.js';
import { BatchSources } from './batch-sources.js';
import { copyRowsOut } from './decode-rows.js';
import { ROW_COLUMNS } from './row-codec.js';
import { conditionFor, LAST_DAY } from './selection-sql.js';

export async function latestBatch({ prisma }: Pick<Transaction, 'prisma'>): Promise<number> {
  return (await prisma.batch.aggregate({ _max: { id: true } }))._max.id ?? 0;
}

export const changedSince = async ({ prisma }: Database, tables: TableName[], batch: number): Promise<boolean> =>
  (await prisma.inputRow.count({ where: { kind: { in: tables }, batchId: { gt: batch } } })) > 0;

/** Where rows are read from: the batches up to one, through a connection that can see them. */
export interface RowSource {
  upTo: number;
  sources: BatchSources;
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
    .flatMap((selection) => selection.tables.map((name) => conditionFor(name, selection, upTo)))
    .map((condition) => `SELECT ${ROW_COLUMNS} FROM input_rows WHERE ${condition} `);
  if (queries.length === 0) return;

  await withSql(async (sql) => {
    for await (const rows of copyRowsOut(sql, queries.join(' UNION ALL '), sources)) for (const row of rows) visit(row);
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
  await source.sources.learn();
  return inputs;
}

export const rowsUpTo = (database: Database, upTo: number): RowSource => ({
  upTo,
  sources: new BatchSources(database),
  withSql: (work) => withConnection(database, work),
});

/** The rows in scope as they stood after a batch, which is the latest by default. The rows of `overlay` win over them. */
export async function loadInputs(
  database: Database,
  scope: Scope,
  batch?: number,
  overlay: Iterable<InputRow> = [],
): Promise<Inputs> {
  return loadFrom(rowsUpTo(database, batch ?? (await latestBatch(database))), scope, overlay);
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

/** The DDV contracts that may be in force from a day on, and have no timeline. Raw, since it compares two tables. */
export async function contractsWithoutTimeline({ pool }: Database, from: Day): Promise<string[]> {
  const { rows } = await pool.query<{ subject: string }>(
    `SELECT DISTINCT subject FROM input_rows WHERE kind = 'ddv_contracts' AND ${LAST_DAY} >= $1
     AND NOT EXISTS (SELECT FROM timelines WHERE timelines.kind = 'ddvContract' AND key = subject)`,
    [from],
  );
  return rows.map(({ subject }) => subject);
}

/** The frontiers that an agent has ever represented, or had in a contract as its retailer. Raw, to send nothing but their codes. */
export async function frontiersEverOf({ pool }: Database, agent: string): Promise<string[]> {
  // IS TRUE has Postgres hash the contracts. It takes them for a few, and would look each one up.
  const { rows } = await pool.query<{ codes: string[] | null }>(
    `SELECT json_agg(code) AS codes FROM (
       SELECT subject FROM input_rows WHERE kind IN ('frontiers', 'representatives') AND cells ->> 'representative' = $1
       UNION ALL SELECT CASE kind WHEN 'ddv_amended_frontiers' THEN split_part(detail, E'\\t', 2) ELSE detail END
       FROM input_rows WHERE kind IN ('ddv_contract_frontiers', 'ddv_amended_frontiers')
       AND (subject IN (SELECT subject FROM input_rows WHERE kind = 'ddv_contracts' AND cells ->> 'retailer' = $1)) IS TRUE
     ) AS own (code)`,
    [agent],
  );
  return [...new Set(rows[0]?.codes)];
}
