import type { BatchRecord } from '../inputs/batch.js';
import type { Inputs } from '../inputs/inputs.js';
import { METERING_TABLES } from '../inputs/metering-tables.js';
import { describeDays } from '../inputs/missing-rows.js';
import { type InputRow, KEY_SEPARATOR } from '../inputs/rows.js';
import type { TableName } from '../inputs/tables.js';
import { distinct, groupBy, present, sortedBy } from '../values/collections.js';
import { type Evidence, type Finding, info } from '../values/findings.js';
import type { Cells } from '../values/source-row.js';
import { changedRows, type Side } from './changed-inputs.js';

/** The tables in which timelines record what they decide about a contract's standing. */
export const VERDICT_TABLES: TableName[] = [
  'ddv_cancellations',
  'ddv_penalties',
  'ddv_withdrawals',
  'generation_tests',
];

/** The rows of one table and subject that one batch changed between two runs. */
export interface ChangeGroup {
  table: TableName;
  subject: string;
  /** Each as it was, or as a withdrawal if it is new. */
  formerRows: InputRow[];
  dates: string;
  batch?: BatchRecord;
  isVerdict: boolean;
  /** The plants and agents that the rows are about, under the names of a finding's evidence. */
  parties: Evidence;
  /** The pesos that change hands for it. With `shared`, for it and for other groups of its batch. */
  weight?: { pesos: string; shared?: 'table' | 'batch' };
}

function partiesOf(
  { table, subject, cells }: InputRow,
  inputs: Inputs,
  ddvFrontierOf: ReadonlyMap<string, string>,
): Evidence {
  const meter = table in METERING_TABLES ? subject : undefined;
  const ddvFrontier = meter && ddvFrontierOf.get(meter);
  const terms: Cells = {
    ...(meter && inputs.get('frontiers', meter)?.cells),
    ...(table.startsWith('ddv_') && cells.contract && inputs.get('ddv_contracts', subject)?.cells),
    ...cells,
  };
  const parties = {
    plant: terms.plant ?? terms.buyer,
    seller: terms.seller,
    retailer: terms.retailer,
    frontier: ddvFrontier ?? terms.frontier,
  };
  return Object.fromEntries(Object.entries(parties).filter((entry): entry is [string, string] => Boolean(entry[1])));
}

export function groupedChanges(before: Side, after: Side, batches: readonly BatchRecord[]): ChangeGroup[] {
  const changes = [...changedRows(before, after).values()].map(({ row, before: former }) => ({
    row,
    former: former ?? { ...row, withdrawn: true },
    batch: after.inputs.versionOf(row)?.origin.batch,
  }));
  const ddvFrontierOf = new Map(after.inputs.all('ddv_frontiers').map(({ subject, detail }) => [detail, subject]));
  const groups = groupBy(changes, ({ row, batch }) => [row.table, row.subject, batch].join(KEY_SEPARATOR));
  return sortedBy(groups, ([key]) => key).map(([, group]) => {
    const { row, batch: number } = present(group[0]);
    const batch = batches.find((each) => each.batch === number);
    return {
      table: row.table,
      subject: row.subject,
      formerRows: group.map(({ former }) => former),
      dates: describeDays(distinct(group.map((change) => change.row.period).filter(Boolean))),
      batch,
      isVerdict: VERDICT_TABLES.includes(row.table) && batch?.byTimeline === true,
      parties: partiesOf(row, after.inputs, ddvFrontierOf),
    };
  });
}

/** A timeline's reason is for its own parties. */
export const valuesOfGroup = ({ table, subject, dates, batch, weight }: ChangeGroup) => ({
  table,
  subject,
  days: dates,
  reason: batch?.byTimeline ? '' : (batch?.reason ?? ''),
  batch: batch?.batch,
  by: batch?.by ?? undefined,
  ...weight,
});

export function causeOf(group: ChangeGroup, previous: string): Finding {
  const values = { previous, ...valuesOfGroup(group), rows: group.formerRows.length, ...group.parties };
  return info('adjustment-cause', values);
}
