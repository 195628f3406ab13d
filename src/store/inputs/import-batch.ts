import { hashOfFiles, type ImportOutcome, type IncomingBatch } from '../../core/inputs/batch.js';
import { conflictBetween, type InputRow, keyOf } from '../../core/inputs/rows.js';
import { isPresent, present } from '../../core/values/collections.js';
import { type Finding, Refusal } from '../../core/values/findings.js';
import { asJson } from '../columns.js';
import { copyOut } from '../copy.js';
import { type Database, inTransaction, type Sql, type Transaction } from '../database.js';
import { IncomingRows } from './incoming-rows.js';
import { latestBatch } from './load-inputs.js';
import { ROW_COLUMNS, rowDecoder } from './row-codec.js';

// The raw SQL here compares a batch of up to millions of rows with the stored ones, as sets, inside Postgres.
const KEY = 'kind, subject, period, detail';
const MAX_CONFLICTS = 100;

/** Keeps the first of rows that repeat each other, and refuses rows that contradict each other. */
async function resolveRepeats(sql: Sql, batch: number, sources: string[]): Promise<void> {
  await sql.query(`INSERT INTO staged SELECT input_rows.* FROM (SELECT DISTINCT ${KEY} FROM staged) AS keys
    JOIN input_rows USING (${KEY}) WHERE batch_id = ${batch}`);
  const repeats = await sql.query(`CREATE TEMPORARY TABLE repeated ON COMMIT DROP AS
    SELECT ${KEY} FROM staged GROUP BY ${KEY} HAVING count(*) > 1`);
  if (repeats.rowCount === 0) return;

  const conflicts: Finding[] = [];
  let first: InputRow | undefined;
  const query = `SELECT ${ROW_COLUMNS} FROM staged JOIN repeated USING (${KEY}) ORDER BY ${KEY}, source, line`;
  for await (const lines of copyOut(sql, query)) {
    for (const row of lines.map(rowDecoder(new Map([[batch, sources]])))) {
      if (!first || keyOf(first) !== keyOf(row)) first = row;
      else conflicts.push(...[conflictBetween(first, row)].filter(isPresent));
    }
    if (conflicts.length >= MAX_CONFLICTS) break;
  }
  if (conflicts.length > 0) throw new Refusal(conflicts.slice(0, MAX_CONFLICTS));
  await sql.query(`DELETE FROM staged WHERE ctid IN (
    SELECT ctid FROM (SELECT staged.ctid, row_number() OVER (PARTITION BY ${KEY} ORDER BY source, line) AS copy
                      FROM staged JOIN repeated USING (${KEY})) AS copies WHERE copy > 1)`);
}

/** Stores the staged rows that differ from the current ones. */
async function storeChangedRows(
  sql: Sql,
  batch: number,
  sources: string[],
): Promise<{ count: number; earliest: string | null }> {
  await sql.query("SET LOCAL work_mem = '256MB'; ANALYZE staged (kind, subject, period, detail)");
  await resolveRepeats(sql, batch, sources);
  const stored = await sql.query<{ count: number; earliest: string | null }>(`WITH stored AS (
    INSERT INTO input_rows SELECT staged.* FROM staged
    LEFT JOIN LATERAL (
      SELECT withdrawn, cells, hours FROM input_rows
      WHERE (${KEY}) = (staged.kind, staged.subject, staged.period, staged.detail) ORDER BY batch_id DESC LIMIT 1
    ) AS current ON true
    WHERE CASE WHEN staged.withdrawn THEN current.withdrawn IS FALSE
               ELSE (current.withdrawn, current.cells, current.hours) IS DISTINCT FROM (false, staged.cells, staged.hours) END
    RETURNING CASE WHEN kind = 'target_demand' THEN '' ELSE period END AS period)
    SELECT count(*)::integer AS count, min(period) AS earliest FROM stored`);
  return present(stored.rows[0]);
}

/** The one path by which input is written: all or nothing, and only the rows that change something. */
export async function importWithin(
  database: Database,
  transaction: Transaction,
  incoming: IncomingBatch,
): Promise<ImportOutcome> {
  const { prisma, takeTurn, withSql } = transaction;
  // One import at a time, so that a run that sees batch N has seen all the earlier ones.
  await takeTurn('import');
  const batch = (await latestBatch(transaction)) + 1;
  const rows = new IncomingRows(database.pool, batch);
  const changed = await withSql(async (sql) => {
    await rows.sendAll(sql, incoming.rows);
    return rows.staged > 0 ? storeChangedRows(sql, batch, rows.sources) : { count: 0, earliest: null };
  });
  const { sources, tables } = rows;
  const rowsStored = rows.stored + changed.count;
  const earliest = [rows.earliest, changed.earliest].filter(isPresent).sort()[0];
  const hash = hashOfFiles(incoming.files);
  const files = asJson(incoming.files);
  if (rowsStored > 0)
    await prisma.batch.create({
      data: { id: batch, hash, files, sources, rowCount: rowsStored, earliest },
      select: { id: true },
    });
  const rowsRead = Object.values(tables).reduce((count, rows) => count + rows, 0);
  return { batch: rowsStored > 0 ? batch : null, hash, rowsRead, rowsStored, tables };
}

export const importBatch = (database: Database, incoming: IncomingBatch): Promise<ImportOutcome> =>
  inTransaction(database, (transaction) => importWithin(database, transaction, incoming));
