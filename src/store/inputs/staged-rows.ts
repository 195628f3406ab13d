import { conflictBetween, type InputRow, keyOf } from '../../core/inputs/rows.js';
import type { TableName } from '../../core/inputs/tables.js';
import { isPresent } from '../../core/values/collections.js';
import { type Finding, Refusal } from '../../core/values/findings.js';
import { copyIn } from '../copy.js';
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
  await sql.query(`INSERT INTO staged WITH keys AS (SELECT DISTINCT ${ROW_KEY} FROM staged)
    SELECT input_rows.* FROM keys JOIN input_rows USING (${ROW_KEY}) WHERE batch_id = ${batch}
    UNION ALL SELECT unchanged.* FROM keys JOIN unchanged USING (${ROW_KEY})`);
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
async function storeChangedRows(sql: Sql): Promise<StoredSpan[]> {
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

export interface HeldLines {
  /** Out of order, so they may repeat a row of their batch. */
  unordered: string;
  /** As stored. They are kept only because an unordered row may contradict one. */
  unchanged: string;
}

/** Keeps the rows that cannot be judged until their whole batch is read, in temporary tables. */
export class Staging {
  private hasTables = false;
  private hasUnordered = false;

  constructor(
    private readonly sql: Sql,
    private readonly batch: number,
  ) {}

  async add({ unordered, unchanged }: HeldLines): Promise<void> {
    const { sql } = this;
    if (!unordered && !unchanged) return;
    if (!this.hasTables)
      await sql.query(`CREATE TEMPORARY TABLE staged (LIKE input_rows) ON COMMIT DROP;
        CREATE TEMPORARY TABLE unchanged (LIKE input_rows) ON COMMIT DROP`);
    this.hasTables = true;
    this.hasUnordered ||= unordered !== '';
    if (unordered) await copyIn(sql, `staged (${ROW_COLUMNS})`, [unordered]);
    if (unchanged) await copyIn(sql, `unchanged (${ROW_COLUMNS})`, [unchanged]);
  }

  async finish(sources: string[]): Promise<StoredSpan[]> {
    if (!this.hasUnordered) return [];
    await this.sql.query(`SET LOCAL work_mem = '256MB'; ANALYZE staged (${ROW_KEY})`);
    await resolveRepeats(this.sql, this.batch, sources);
    return storeChangedRows(this.sql);
  }
}
