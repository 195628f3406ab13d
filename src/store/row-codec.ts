import { type Cells, type InputRow, KEY_SEPARATOR } from '../core/inputs/rows.js';
import { keyColumnsOf, TABLE_NAMES, type TableName, tableOf } from '../core/inputs/tables.js';
import { fromField, toField } from './copy.js';

/** The columns of `input_rows`, in the order in which lines are encoded and decoded. */
export const ROW_COLUMNS = 'kind, subject, period, detail, batch_id, source, line, withdrawn, joined, cells, hours';

const VALUE_COLUMNS = new Map(
  TABLE_NAMES.map((name) => {
    const table = tableOf(name);
    return [name, Object.keys(table.columns).filter((column) => !keyColumnsOf(table).includes(column))];
  }),
);

function valuesOf({ table, cells }: InputRow): string | null {
  const filled = (VALUE_COLUMNS.get(table) ?? []).filter((column) => cells[column]);
  return filled.length === 0 ? null : JSON.stringify(cells, filled);
}

export function encodeRow(row: InputRow, batch: number, source: number): string {
  const key = `${row.table}\t${toField(row.subject)}\t${row.period}\t${toField(row.detail)}\t${batch}`;
  const origin = `${source}\t${row.origin.row}\t${row.withdrawn ? 't' : 'f'}\t${toField(row.origin.joined)}`;
  return `${key}\t${origin}\t${toField(valuesOf(row))}\t${row.hours}\n`;
}

function cellsOf(name: TableName, subject: string, period: string, detail: string, json: string | null): Cells {
  const table = tableOf(name);
  const cells: Cells = json === null ? {} : (JSON.parse(json) as Cells);
  if (table.subject) cells[table.subject] = subject;
  if (table.period) cells[table.period] = period;
  table.detail?.forEach((column, index) => (cells[column] = detail.split(KEY_SEPARATOR)[index] || null));
  for (const column of VALUE_COLUMNS.get(name) ?? []) cells[column] ??= null;
  return cells;
}

type Fields = [TableName, string, string, string, string, string, string, string, string, string, string];

/** `sources` has the names of each batch's files. */
export function decodeRow(line: string, sources: ReadonlyMap<number, readonly string[]>): InputRow {
  const [table, subjectField, period, detailField, batchField, source, row, withdrawn, joinedField, json, hours] =
    line.split('\t') as Fields;
  const subject = fromField(subjectField) ?? '';
  const detail = fromField(detailField) ?? '';
  const batch = Number(batchField);
  const file = sources.get(batch)?.[Number(source)] ?? '';
  const joined = fromField(joinedField) ?? undefined;
  const cells = cellsOf(table, subject, period, detail, fromField(json));
  return {
    table,
    subject,
    period,
    detail,
    cells,
    hours,
    withdrawn: withdrawn === 't',
    origin: { file, row: Number(row), batch, joined },
  };
}
