import { hashOf } from '../../inputs/inputs.js';
import { describeKey, type InputRow, keyOf, placeOf, wasImported } from '../../inputs/rows.js';
import type { TableName } from '../../inputs/tables.js';
import { distinct, groupBy, present, sortedBy } from '../../values/collections.js';
import { decimal } from '../../values/decimal.js';
import { type Fact, fact } from '../../values/facts.js';
import { type Finding, warning } from '../../values/findings.js';
import { HOURS_IN_DAY } from '../../values/hours.js';
import { Screen } from './screen.js';
import { largest, numbersOf, totalOf } from './series.js';

/** What is odd about one row. */
export interface Doubt {
  row: InputRow;
  /** Only the first of a subject's causes is said, so the others are never worked out. */
  cause: () => Fact;
  /** No market has such a value. That is grave if the run depends on the row. */
  isImpossible: boolean;
  code?: 'partial-day' | 'differs-from-published' | 'ideal-above-availability';
}

/** What a row is held against, in kWh a day: a table of the same plant or frontier, its own other rows, or the system. */
export interface Against {
  by: TableName | 'usual' | 'system';
  kwh: number;
}

/** To four digits, and never with an exponent. */
export const rounded = (value: number): string => decimal(value.toPrecision(4)).toFixed();

function energyDoubt(
  side: 'above' | 'below',
  isImpossible: boolean,
  row: InputRow,
  against: Against,
  column?: string,
): Doubt {
  const cause = () => {
    const isHour = !column && side === 'above';
    const values = { side, column, by: against.by };
    if (!isHour)
      return fact('suspicion.energy', { ...values, kwh: rounded(totalOf(row, column)), against: rounded(against.kwh) });
    const hours = numbersOf(row);
    const peak = largest(hours);
    return fact('suspicion.energy', {
      ...values,
      hour: hours.indexOf(peak) + 1,
      kwh: rounded(peak),
      against: rounded(against.kwh / HOURS_IN_DAY),
    });
  };
  return { row, cause, isImpossible };
}

type EnergyDoubt = (row: InputRow, against: Against, column?: string) => Doubt;
export const impossiblyHigh: EnergyDoubt = (...found) => energyDoubt('above', true, ...found);
export const impossiblyLow: EnergyDoubt = (...found) => energyDoubt('below', true, ...found);
export const oddlyHigh: EnergyDoubt = (...found) => energyDoubt('above', false, ...found);
export const oddlyLow: EnergyDoubt = (...found) => energyDoubt('below', false, ...found);

const MOST_SUBJECTS_APART = 5;
const MOST_NAMED = 10;

function findingOfDoubts(doubts: Doubt[], isGrave: boolean): Finding {
  const { row, cause, code = 'suspicious-unit' } = present(doubts[0]);
  const rows = doubts.map((doubt) => doubt.row);
  const subjects = distinct(rows.map(({ subject }) => subject));
  const values = {
    ...placeOf(row.origin),
    key: describeKey(row),
    cause: cause(),
    table: row.table,
    rows: rows.length,
    others: rows.slice(1, 1 + MOST_NAMED).map(({ origin }) => placeOf(origin)),
    subjects: subjects.length > 1 ? subjects.slice(0, MOST_NAMED) : [],
    subjectCount: subjects.length,
  };
  // No value is called `plant`, `frontier` or `retailer`: that would put the finding, with its file's path, before an agent.
  const finding = isGrave
    ? warning('suspect-rows.grave', { ...values, grave: 'yes', identity: hashOf(sortedBy(rows, keyOf)) })
    : warning('suspect-rows', values);
  return { ...finding, code };
}

/** One finding for each subject of a table, or one for the table if many are affected. */
function findingsOfKind(doubts: Doubt[], isGrave: boolean): Finding[] {
  return [...groupBy(doubts, ({ row, code }) => `${row.table} ${code ?? ''}`).values()].flatMap((ofTable) => {
    const bySubject = [...groupBy(ofTable, ({ row }) => row.subject).values()];
    return (bySubject.length > MOST_SUBJECTS_APART ? [ofTable] : bySubject).map((some) =>
      findingOfDoubts(some, isGrave),
    );
  });
}

/** The grave ones first. Each row is named once, and only if it bears on the period. */
export function findingsOfDoubts(screen: Screen, doubts: Doubt[]): Finding[] {
  const byRow = new Map<InputRow, Doubt>();
  for (const doubt of doubts) {
    const earlier = byRow.get(doubt.row);
    if (!earlier || (doubt.isImpossible && !earlier.isImpossible)) byRow.set(doubt.row, doubt);
  }
  const relevant = [...byRow.values()].filter(({ row }) => screen.isOfPeriod(row) || screen.isUsed(row));
  // A timeline judged its row when it wrote it, and no import can be undone to take it back.
  const byGravity = groupBy(
    relevant,
    ({ row, isImpossible }) => isImpossible && screen.isUsed(row) && wasImported(row),
  );
  return [true, false].flatMap((isGrave) => findingsOfKind(byGravity.get(isGrave) ?? [], isGrave));
}
