import type { InputRow } from '../../core/inputs/rows.js';
import { valueColumnsOf } from '../../core/inputs/tables.js';
import { toField } from '../copy.js';

/** The columns of `input_rows`, in the order in which lines are encoded and decoded. */
export const ROW_COLUMNS = 'kind, subject, period, detail, withdrawn, batch_id, source, line, joined, cells, hours';

function valuesOf({ table, cells }: InputRow): string | null {
  const columns = valueColumnsOf(table);
  const filled = columns.length === 0 ? columns : columns.filter((column) => cells[column]);
  return filled.length === 0 ? null : JSON.stringify(cells, filled);
}

export function encodeRow(row: InputRow, batch: number, source: number): string {
  const key = `${row.table}\t${toField(row.subject)}\t${row.period}\t${toField(row.detail)}`;
  const origin = `${batch}\t${source}\t${row.origin.row}\t${toField(row.origin.joined)}`;
  return `${key}\t${row.withdrawn ? 't' : 'f'}\t${origin}\t${toField(valuesOf(row))}\t${row.hours}\n`;
}
