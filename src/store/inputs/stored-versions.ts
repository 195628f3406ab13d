// Raw SQL, for one index probe a subject or a row: Prisma's grouping would read all their history.
import type { InputRow } from '../../core/inputs/rows.js';
import { type TableName, valueColumnsOf } from '../../core/inputs/tables.js';
import { monthOf } from '../../core/values/calendar/dates.js';
import { groupBy } from '../../core/values/collections.js';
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

type Version = [stretch: number, period: string, detail: string, cells: Cells | null, hours: string];

/** Those of a table's rows that say what is stored already. Each subject's are in order of period. */
export async function unchangedAmong(
  pool: Database['pool'],
  table: TableName,
  rows: InputRow[],
): Promise<Set<InputRow>> {
  if (rows.length === 0) return new Set();
  const stretches = stretchesOf(rows);
  const { rows: versions } = await pool.query<Version>({
    text: `SELECT place::integer - 1, period, detail, cells, hours
      FROM unnest($2::text[], $3::text[], $4::text[]) WITH ORDINALITY AS asked (subject, first, last, place), LATERAL (
        SELECT DISTINCT ON (period, detail) period, detail, withdrawn, cells, hours FROM input_rows
        WHERE kind = $1 AND subject = asked.subject AND period BETWEEN first AND last
        ORDER BY period DESC, detail DESC, batch_id DESC
      ) AS current WHERE NOT withdrawn`,
    values: [
      table,
      stretches.map(([row]) => row?.subject),
      stretches.map(([row]) => row?.period),
      stretches.map((own) => own.at(-1)?.period),
    ],
    rowMode: 'array',
  });
  const stored = groupBy(versions, ([stretch]) => stretch);
  const columns = valueColumnsOf(table);
  const isUnchanged = (row: InputRow, among: Version[] = []) => {
    const version = among.find((each) => each[1] === row.period && each[2] === row.detail);
    if (row.withdrawn || !version) return row.withdrawn && !version;
    const [, , , cells, hours] = version;
    return hours === row.hours && columns.every((column) => (cells?.[column] ?? '') === (row.cells[column] ?? ''));
  };
  return new Set(stretches.flatMap((own, index) => own.filter((row) => isUnchanged(row, stored.get(index)))));
}
