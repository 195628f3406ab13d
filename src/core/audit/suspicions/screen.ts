import { Inputs } from '../../inputs/inputs.js';
import type { InputRow } from '../../inputs/rows.js';
import type { TableName } from '../../inputs/tables.js';
import { covers, type DayRange, isMonth, overlap, rangeOf, yearFrom } from '../../values/calendar/dates.js';

/** The rows that are looked over for one period. */
export class Screen {
  readonly range: DayRange;
  readonly isMonthly: boolean;
  private usedRows?: Set<InputRow>;

  constructor(
    readonly inputs: Inputs,
    period: string,
    /** Those that the run depends on. It is not known for a run that is refused. */
    private readonly used?: readonly InputRow[],
  ) {
    [this.range, this.isMonthly] = [rangeOf(period), isMonth(period)];
  }

  isUsed(row: InputRow): boolean {
    if (!this.used) return this.isOfPeriod(row);
    // Clean rows never ask, so a large run seldom pays for this set.
    this.usedRows ??= new Set(this.used);
    return this.usedRows.has(row);
  }

  /** Dated in the period, or in force on some of its days. */
  isOfPeriod(row: InputRow): boolean {
    const { range, inputs } = this;
    if (row.period) return isDatedIn(range, row);
    const { from, to, last_day: lastDay, first_month: firstMonth, fuel, day_type: dayType } = row.cells;
    if (firstMonth) return overlap(range, yearFrom(firstMonth));
    if (!from) return true;
    const replaces = ({ cells }: InputRow) =>
      cells.fuel === fuel &&
      cells.day_type === dayType &&
      from < (cells.from ?? '') &&
      (cells.from ?? '') <= range.from;
    return overlap(range, { from, to: to ?? lastDay ?? range.to }) && !inputs.of(row.table, row.subject).some(replaces);
  }

  /** A table's rows of the period, of one subject or of all. */
  rows(table: TableName, subject?: string): InputRow[] {
    const rows: InputRow[] = subject === undefined ? this.inputs.all(table) : this.inputs.of(table, subject);
    return rows.filter((row) => this.isOfPeriod(row));
  }
}

const isDatedIn = (range: DayRange, { period }: InputRow): boolean =>
  period.length === 'YYYY-MM'.length ? range.from.startsWith(period) : covers(range, period);

/** Those dated in some days, and those with no date. */
export function rowsIn(inputs: Inputs, table: TableName, range: DayRange): InputRow[] {
  const rows: InputRow[] = inputs.all(table);
  return rows.filter((row) => row.period === '' || isDatedIn(range, row));
}
