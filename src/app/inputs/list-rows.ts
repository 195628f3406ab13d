import type { InputRow } from '../../core/inputs/rows.js';
import type { TableName } from '../../core/inputs/tables.js';
import { overlap, rangeOf } from '../../core/values/calendar/dates.js';
import type { Session } from '../../runtime/session.js';
import { inputsFor, type InputSource } from './input-source.js';

export interface RowFilter {
  /** A plant, contract or frontier. */
  of?: string;
  period?: string;
}

export async function currentRows(
  session: Session,
  table: TableName,
  query: InputSource & RowFilter,
): Promise<InputRow[]> {
  const { of, period } = query;
  const range = period ? rangeOf(period) : undefined;
  const inputs = await inputsFor(session, query, [() => [{ tables: [table], subjects: of ? [of] : undefined, range }]]);
  const all: InputRow[] = of ? inputs.of(table, of) : inputs.all(table);
  return all.filter((row) => !range || !row.period || overlap(range, rangeOf(row.period)));
}
