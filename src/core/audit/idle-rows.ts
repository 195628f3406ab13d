// Rows that count for nothing. Whoever brought them is told what to change instead, so that no what-if passes for nothing.
import { KnownCodes } from '../inputs/between-rows/references.js';
import { cancellationOf, termOf } from '../inputs/ddv-terms.js';
import { contentOf, type Inputs } from '../inputs/inputs.js';
import { describeDays } from '../inputs/missing-rows.js';
import { describeKey, type InputRow, placeOf, type Row } from '../inputs/rows.js';
import type { TableName } from '../inputs/tables.js';
import type { Settlement } from '../settlement/settle.js';
import { isAdded } from '../topics/backup/eligibility.js';
import { covers, type Day, type DayRange, daysFrom, rangeOf, yearFrom } from '../values/calendar/dates.js';
import { distinct, groupBy, present } from '../values/collections.js';
import { type Fact, fact } from '../values/facts.js';
import { type Finding, warning } from '../values/findings.js';
import { Screen } from './suspicions/screen.js';

type Calculation = Pick<Settlement, 'inputs' | 'period' | 'used'>;
type CoverColumn = keyof Row<'daily_cover'>['cells'];

function findingOfRows(code: 'row-overridden' | 'row-not-used', rows: InputRow[], cause: Fact): Finding {
  const row = present(rows[0]);
  return {
    ...warning('idle-rows', {
      ...placeOf(row.origin),
      table: row.table,
      key: describeKey(row),
      rows: rows.length,
      cause,
    }),
    code,
  };
}

/** Each contract and award of a run, with the days on which a published total stands in its place. */
function overridden(inputs: Inputs, period: string): { row: InputRow; days: Day[] }[] {
  if (inputs.subjects('daily_cover').length + inputs.subjects('daily_obligations').length === 0) return [];
  const { from, to } = rangeOf(period);
  const during = (term: DayRange) => daysFrom(from, to).filter((day) => covers(term, day));
  const hasCover = (plant: string, day: Day, column: CoverColumn) =>
    Boolean(inputs.get('daily_cover', plant, day)?.cells[column]);
  const ofAward = (row: InputRow, term: DayRange) => ({
    row,
    days: during(term).filter((day) => inputs.get('daily_obligations', row.subject, day)),
  });
  return [
    ...inputs
      .all('backup_contracts')
      .filter((row) => !isAdded(row))
      .map((row) => {
        const { buyer, seller } = row.cells;
        const isPublished = (day: Day) =>
          hasCover(buyer, day, 'backup_bought_kwh') || hasCover(seller, day, 'backup_sold_kwh');
        return { row, days: during(row.cells).filter(isPublished) };
      }),
    ...inputs
      .all('ddv_contracts')
      .filter((row) => !cancellationOf(inputs, row))
      .map((row) => ({
        row,
        days: during(termOf(inputs, row)).filter((day) => hasCover(row.cells.plant, day, 'ddv_contracted_kwh')),
      })),
    ...inputs.all('obligations').map((row) => ofAward(row, rangeOf(row.period))),
    ...inputs.all('annual_obligations').map((row) => ofAward(row, yearFrom(row.cells.first_month))),
  ].filter((found) => found.days.length > 0);
}

const byFile = ({ table, origin }: InputRow): string => `${table} ${origin.file}`;

/** One finding for each table and file. */
export const overriddenRows = (inputs: Inputs, period: string): Finding[] =>
  [...groupBy(overridden(inputs, period), ({ row }) => byFile(row)).values()].map((own) => {
    const rows = own.map(({ row }) => row);
    const dates = describeDays(distinct(own.flatMap(({ days }) => days)));
    return findingOfRows('row-overridden', rows, fact('idle.overridden', { table: present(rows[0]).table, dates }));
  });

// Only `check` and `reconcile` read the first three. A run reads a plant's own row only if the plant is in it.
const NEVER_USED: TableName[] = ['published_figures', 'unpriced_obligations', 'series_gaps', 'plants'];

function whyUnused(row: InputRow, { inputs, period }: Calculation, known: KnownCodes): Fact {
  const plant = [row.cells.plant, row.cells.seller, row.cells.buyer].find((code) => code && !known.has('plant', code));
  if (plant) return known.describeUnknown('plant', plant);
  if (!new Screen(inputs, period).isOfPeriod(row)) return fact('idle.other-period', { period });
  return fact('idle.unread', { table: row.table });
}

/**
 * Of the rows that a what-if brings, those that move nothing because the run never reads them. Where it is not known which
 * rows are the what-if's own, `isWhole` names only the files of which no row is read.
 */
export function unusedRows(settlement: Calculation, brought: InputRow[], { isWhole = false } = {}): Finding[] {
  if (brought.length === 0) return [];
  const accounted = new Set([
    ...settlement.used,
    ...overridden(settlement.inputs, settlement.period).map(({ row }) => row),
  ]);
  const known = new KnownCodes(settlement.inputs);
  const candidates = brought.filter((row) => !row.withdrawn && !NEVER_USED.includes(row.table));
  return [...groupBy(candidates, byFile).values()].flatMap((ofFile) => {
    const unused = ofFile
      .filter((row) => !accounted.has(row))
      .map((row) => ({ row, cause: whyUnused(row, settlement, known) }));
    const named =
      isWhole && unused.length < ofFile.length
        ? unused.filter(({ cause }) => cause.fact === 'row.unknown-code')
        : unused;
    return [...groupBy(named, ({ cause }) => JSON.stringify(cause)).values()].map((same) =>
      findingOfRows(
        'row-not-used',
        same.map(({ row }) => row),
        present(same[0]).cause,
      ),
    );
  });
}

/** The rows of `after` that `before` lacks, or has with other values. */
export const rowsChangedIn = (after: Inputs, before: Inputs): InputRow[] =>
  after.rows().filter((row) => {
    const earlier = before.versionOf(row);
    return earlier !== row && (!earlier || contentOf(earlier) !== contentOf(row));
  });
