import { ALL_DAYS, type Day, type DayRange, earlier, later, yearFrom } from '../../values/calendar/dates.js';
import { groupBy } from '../../values/collections.js';
import { allMembers, termOf } from '../ddv-terms.js';
import type { Inputs } from '../inputs.js';
import type { InputRow } from '../rows.js';
import type { TableName } from '../tables.js';
import type { BatchInPlace } from './review.js';
import { TERMS } from './survey.js';

/** The first and the last day that a batch's rows are about, by table. */
export type Reach = Partial<Record<TableName, DayRange>>;

export function extendReach(reach: Reach, table: TableName, { from, to }: DayRange): void {
  const known = reach[table] ?? { from, to };
  reach[table] = { from: earlier(known.from, from), to: later(known.to, to) };
}

const onwardFrom = (from: Day): DayRange => ({ from, to: ALL_DAYS.to });

/** A contract's penalty can outlast it. */
function daysOfContract(inputs: Inputs, contract: string): DayRange {
  const row = inputs.get('ddv_contracts', contract);
  if (!row) return ALL_DAYS;
  const terms = termOf(inputs, row);
  return inputs.of('ddv_penalties', contract).length > 0 ? onwardFrom(terms.from) : terms;
}

function daysOfTerms(
  inputs: Inputs,
  { table, subject, cells }: InputRow,
  contractsOf: (frontier: string) => string[],
): DayRange[] {
  if (['ddv_contracts', 'ddv_contract_frontiers', 'ddv_cancellations'].includes(table))
    return [daysOfContract(inputs, subject)];
  if (table === 'ddv_frontiers') {
    const withdrawnOn = inputs.get('ddv_withdrawals', subject)?.cells.date;
    return [
      ...contractsOf(subject).map((contract) => daysOfContract(inputs, contract)),
      ...(withdrawnOn ? [onwardFrom(withdrawnOn)] : []),
    ];
  }
  if (cells.first_month) return [yearFrom(cells.first_month)];
  return [{ from: cells.from ?? cells.date ?? ALL_DAYS.from, to: cells.to ?? ALL_DAYS.to }];
}

/** Of the rows with no day in their key: the days of each as it was, and as it becomes. */
export function reachOfTerms({ before, after, changes }: BatchInPlace): Reach {
  const reach: Reach = {};
  const members = groupBy(allMembers(after), ({ cells }) => cells.frontier);
  const contractsOf = (frontier: string) => (members.get(frontier) ?? []).map(({ subject }) => subject);
  for (const [row, stored] of changes) {
    if (!TERMS.includes(row.table)) continue;
    const ranges = [
      ...(stored ? daysOfTerms(before, stored, contractsOf) : []),
      ...(row.withdrawn ? [] : daysOfTerms(after, row, contractsOf)),
    ];
    for (const range of ranges) extendReach(reach, row.table, range);
  }
  return reach;
}
