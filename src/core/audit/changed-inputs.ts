import { contentOf } from '../inputs/inputs.js';
import { type CellChange, changedCells, describeKey, type InputRow, keyOf } from '../inputs/rows.js';
import type { Settlement } from '../settlement/settle.js';
import { sortedBy } from '../values/collections.js';
import type { Origin } from '../values/source-row.js';

/** A calculation, with the last batch that it saw if it is of stored inputs. */
export interface Side extends Settlement {
  batch?: number;
}

export interface InputChange {
  /** From 1. Movements name their causes by it. */
  id: number;
  table: string;
  key: string;
  change: 'added' | 'changed' | 'removed';
  cells: CellChange[];
  before?: Origin;
  after?: Origin;
}

/** A run loads only the rows that it may need, so one that it lacks may still have been stored by then. */
function counterpart(row: InputRow, other: Side): InputRow | undefined {
  if (other.inputs.has(row)) return other.inputs.get(row.table, row.subject, row.period, row.detail);
  return (row.origin.batch ?? Infinity) <= (other.batch ?? 0) ? row : undefined;
}

/** The rows that either calculation used and that differ between the two, by key. */
export function changedInputs(a: Side, b: Side): Map<string, InputChange> {
  const pairs = new Map<string, [InputRow, InputRow | undefined, InputRow | undefined]>();
  const note = (row: InputRow, before?: InputRow, after?: InputRow) => {
    if (!before || !after || contentOf(before) !== contentOf(after)) pairs.set(keyOf(row), [row, before, after]);
  };
  for (const row of a.used) note(row, row, counterpart(row, b));
  for (const row of b.used) note(row, counterpart(row, a), row);
  return new Map(
    sortedBy(pairs, ([key]) => key).map(([key, [row, before, after]], index) => [
      key,
      {
        id: index + 1,
        table: row.table,
        key: describeKey(row),
        change: before ? (after ? 'changed' : 'removed') : 'added',
        cells: before && after ? changedCells(before, after) : [],
        before: before?.origin,
        after: after?.origin,
      },
    ]),
  );
}
