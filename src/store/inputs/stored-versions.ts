// Raw SQL, for one index probe a subject or a row: Prisma's grouping would read all their history.
import type { InputRow } from '../../core/inputs/rows.js';
import { type TableName, valueColumnsOf } from '../../core/inputs/tables.js';
import { monthOf } from '../../core/values/calendar/dates.js';
import type { Cells } from '../../core/values/source-row.js';
import type { Database } from '../database.js';

/** Each subject's last stored period, or null. */
export async function lastPeriodsOf(
  pool: Database['pool'],
  table: TableName,
  subjects: string[],
): Promise<[string, string | null][]> {
  if (subjects.length === 0) return [];
  const { rows } = await pool.query<[string, string | null]>({
    text: 'SELECT subject, (SELECT max(period) FROM input_rows WHERE kind = $1 AND subject = asked.subject) FROM unnest($2::text[]) AS asked (subject)',
    values: [table, subjects],
    rowMode: 'array',
  });
  return rows;
}

/** Rows of one subject and month that stand together. They are read in one scan, which costs a third of a probe for each. */
function stretchesOf(rows: InputRow[]): InputRow[][] {
  const stretches: InputRow[][] = [];
  for (const row of rows) {
    const last = stretches.at(-1);
    if (last?.[0]?.subject === row.subject && monthOf(last[0].period) === monthOf(row.period)) last.push(row);
    else stretches.push([row]);
  }
  return stretches;
}

type Version = [
  stretch: number,
  period: string,
  detail: string,
  withdrawn: boolean,
  cells: Cells | null,
  hours: string,
];

// A stretch is mostly corrected whole. So the batches before the last one of its first row can be passed over in the index.
const SINCE_FIRST_ROW = `AND batch_id >= coalesce((SELECT batch_id FROM input_rows
  WHERE (kind, subject, period, detail) = ($1, asked.subject, first, asked.detail) ORDER BY batch_id DESC LIMIT 1), 0)`;

/** Each row's last version among the batches that a condition admits. */
async function lastVersionsOf(
  pool: Database['pool'],
  table: TableName,
  rows: InputRow[],
  batches = '',
): Promise<Map<InputRow, Version>> {
  const found = new Map<InputRow, Version>();
  if (rows.length === 0) return found;
  const stretches = stretchesOf(rows);
  const { rows: versions } = await pool.query<Version>({
    text: `SELECT place::integer - 1, current.*
      FROM unnest($2::text[], $3::text[], $4::text[], $5::text[]) WITH ORDINALITY AS asked (subject, first, detail, last, place), LATERAL (
        SELECT DISTINCT ON (period, detail) period, detail, withdrawn, cells, hours FROM input_rows
        WHERE kind = $1 AND subject = asked.subject AND period BETWEEN first AND last ${batches}
        ORDER BY period DESC, detail DESC, batch_id DESC
      ) AS current`,
    values: [
      table,
      stretches.map(([row]) => row?.subject),
      stretches.map(([row]) => row?.period),
      stretches.map(([row]) => row?.detail),
      stretches.map((own) => own.at(-1)?.period),
    ],
    rowMode: 'array',
  });
  for (const version of versions) {
    const [stretch, period, detail] = version;
    const row = stretches[stretch]?.find((each) => each.period === period && each.detail === detail);
    if (row) found.set(row, version);
  }
  return found;
}

/** Those of a table's rows that say what is stored already. Each subject's are in order of period. */
export async function unchangedAmong(
  pool: Database['pool'],
  table: TableName,
  rows: InputRow[],
): Promise<Set<InputRow>> {
  const recent = await lastVersionsOf(pool, table, rows, SINCE_FIRST_ROW);
  const older = await lastVersionsOf(
    pool,
    table,
    rows.filter((row) => !recent.has(row)),
  );
  const columns = valueColumnsOf(table);
  const isUnchanged = (row: InputRow) => {
    const [, , , isAbsent = true, cells, hours] = recent.get(row) ?? older.get(row) ?? [];
    if (row.withdrawn || isAbsent) return row.withdrawn && isAbsent;
    return hours === row.hours && columns.every((column) => (cells?.[column] ?? '') === (row.cells[column] ?? ''));
  };
  return new Set(rows.filter(isUnchanged));
}
