import { conflictBetween, type InputRow, keyOf } from '../../core/inputs/rows.js';
import type { TableName } from '../../core/inputs/tables.js';
import { isPresent } from '../../core/values/collections.js';
import { type Finding, Refusal } from '../../core/values/findings.js';
import type { Sql } from '../database.js';
import { copyRowsOut } from './decode-rows.js';
import { ROW_COLUMNS } from './row-codec.js';

// The raw SQL here compares a batch of up to millions of rows with the stored ones, as sets, inside Postgres.
export const ROW_KEY = 'kind, subject, period, detail';

const MAX_CONFLICTS = 100;

export interface StoredSpan {
  table: TableName;
  count: number;
  first: string;
  last: string;
}

/** Keeps the first of rows that repeat each other, and refuses rows that contradict each other. */
async function resolveRepeats(sql: Sql, batch: number, sources: string[]): Promise<void> {
  await sql.query(`INSERT INTO staged SELECT input_rows.* FROM (SELECT DISTINCT ${ROW_KEY} FROM staged) AS keys
    JOIN input_rows USING (${ROW_KEY}) WHERE batch_id = ${batch}`);
  const repeats = await sql.query(`CREATE TEMPORARY TABLE repeated ON COMMIT DROP AS
    SELECT ${ROW_KEY} FROM staged GROUP BY ${ROW_KEY} HAVING count(*) > 1`);
  if (repeats.rowCount === 0) return;

  const conflicts: Finding[] = [];
  let first: InputRow | undefined;
  const query = `SELECT ${ROW_COLUMNS} FROM staged JOIN repeated USING (${ROW_KEY}) ORDER BY ${ROW_KEY}, source, line`;
  for await (const rows of copyRowsOut(sql, query, new Map([[batch, sources]]))) {
    for (const row of rows) {
      if (!first || keyOf(first) !== keyOf(row)) first = row;
      else conflicts.push(...[conflictBetween(first, row)].filter(isPresent));
    }
    if (conflicts.length >= MAX_CONFLICTS) break;
  }
  if (conflicts.length > 0) throw new Refusal(conflicts.slice(0, MAX_CONFLICTS));
  await sql.query(`DELETE FROM staged WHERE ctid IN (
    SELECT ctid FROM (SELECT staged.ctid, row_number() OVER (PARTITION BY ${ROW_KEY} ORDER BY source, line) AS copy
                      FROM staged JOIN repeated USING (${ROW_KEY})) AS copies WHERE copy > 1)`);
}

/** Stores the staged rows that differ from the current ones. */
export async function storeChangedRows(sql: Sql, batch: number, sources: string[]): Promise<StoredSpan[]> {
  await sql.query("SET LOCAL work_mem = '256MB'; ANALYZE staged (kind, subject, period, detail)");
  await resolveRepeats(sql, batch, sources);
  const stored = await sql.query<StoredSpan>(`WITH stored AS (
    INSERT INTO input_rows SELECT staged.* FROM staged
    LEFT JOIN LATERAL (
      SELECT withdrawn, cells, hours FROM input_rows
      WHERE (${ROW_KEY}) = (staged.kind, staged.subject, staged.period, staged.detail) ORDER BY batch_id DESC LIMIT 1
    ) AS current ON true
    WHERE CASE WHEN staged.withdrawn THEN current.withdrawn IS FALSE
               ELSE (current.withdrawn, current.cells, current.hours) IS DISTINCT FROM (false, staged.cells, staged.hours) END
    RETURNING kind, period)
    SELECT kind AS table, count(*)::integer AS count, min(period) AS first, max(period) AS last FROM stored GROUP BY kind`);
  return stored.rows;
}
