import { choice, orElse } from '../core/inputs/columns.js';
import { HOUR_COLUMNS } from '../core/inputs/hours.js';
import { faultOf } from '../core/inputs/row-rules.js';
import { type Cells, type InputRow, toRow } from '../core/inputs/rows.js';
import { keyColumnsOf, type TableName, tableOf } from '../core/inputs/tables.js';
import type { Records } from './records.js';

const WITHDRAWN = orElse(choice('yes', 'no'), 'no');

/** Reads a file in Firme's own layout. A row with `withdrawn` set to `yes` needs only its key. */
export function readOwnTable(name: TableName, records: Records): AsyncIterable<InputRow[]> {
  const table = tableOf(name);
  const columns = Object.entries(table.columns);
  const hourColumns = table.hours ? HOUR_COLUMNS : [];
  const keyColumns = keyColumnsOf(table);
  const required = columns.filter(([, column]) => !column.optional).map(([column]) => column);
  const canWithdraw = records.has('withdrawn');
  const onlyKeys = canWithdraw && !hourColumns.some((hour) => records.has(hour));
  records.require(canWithdraw ? required.filter((column) => keyColumns.includes(column)) : required);
  if (!onlyKeys) records.require(hourColumns);
  records.warnOfColumnsBesides([...Object.keys(table.columns), ...hourColumns, 'withdrawn']);

  return records.map((raw) => {
    const withdrawn = canWithdraw && records.cell(raw, 'withdrawn', WITHDRAWN) === 'yes';
    if (onlyKeys && !withdrawn) records.require(hourColumns);
    const cells: Cells = {};
    let complete = true;
    for (const [column, type] of columns) {
      cells[column] = withdrawn && !keyColumns.includes(column) ? null : records.cell(raw, column, type);
      complete &&= cells[column] !== null || type.optional === true;
    }
    const hours = table.hours && !withdrawn ? records.hours(raw, hourColumns, table.hours) : '';
    const row = toRow(name, cells, hours, records.origin(raw), withdrawn);
    const fault = complete && !withdrawn ? faultOf(row) : undefined;
    if (fault) records.fail('bad-row', raw, fault.column, fault.cause);
    return row;
  });
}
