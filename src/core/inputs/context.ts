import { Calendar } from '../values/calendar/day-types.js';
import { distinct, getOrCreate } from '../values/collections.js';
import { type Decimal, divide, ZERO } from '../values/decimal.js';
import { fact, type Fact } from '../values/facts.js';
import type { FigureName } from '../values/figure-names.js';
import { type Energy, MISSING, read, zero } from '../values/figure.js';
import { type Finding, findingOf, Findings, isError, Refusal } from '../values/findings.js';
import { totalOfHours } from '../values/hours.js';
import { type Market, WholeMarket } from '../values/market.js';
import type { Inputs } from './inputs.js';
import { describeDays, MissingRows } from './missing-rows.js';
import type { InputRow, Row } from './rows.js';
import type { TableName } from './tables.js';

/** What one calculation works with. It notes each row that is read, and each that is needed and missing. */
export class Context<Formulas = unknown> {
  readonly findings = new Findings();
  private readonly usedRows = new Set<object>();

  private readonly missingRows = new MissingRows();
  private readonly spells = new Map<string, { days: string[]; findingFor: (dates: string) => Finding }>();
  private readonly memos = new Map<string, Map<string, unknown>>();

  constructor(
    /** For looking rows over. A row that affects the result must pass through `use`, `find` or `need`. */
    readonly inputs: Inputs,
    /** Those that the rule book picked. Each topic says which it needs. */
    readonly formulas: Formulas,
    readonly market: Market = new WholeMarket(),
    readonly calendar = new Calendar((day) => this.find('holidays', '', day) !== undefined),
  ) {}

  use<R extends InputRow>(row: R): R {
    this.usedRows.add(row);
    return row;
  }

  hasUsed(row: InputRow): boolean {
    return this.usedRows.has(row);
  }

  /** The rows that the result depends on, in order of key. The input hash covers these and no others. */
  used(): InputRow[] {
    return this.inputs.rows().filter((row) => this.usedRows.has(row));
  }

  /** A row whose absence has a meaning. */
  find<T extends TableName>(table: T, subject: string, period = '', detail = ''): Row<T> | undefined {
    const row = this.inputs.get(table, subject, period, detail);
    if (row) this.usedRows.add(row);
    return row;
  }

  /** A row without which the run is refused. The calculation goes on, to list all else that is missing. */
  need<T extends TableName>(table: T, subject: string, period = '', detail = ''): Row<T> | undefined {
    const row = this.find(table, subject, period, detail);
    if (!row)
      this.missing(
        table,
        subject,
        period,
        detail && detail !== 'domestic' ? fact('missing.detail', { detail }) : undefined,
      );
    return row;
  }

  missing(table: TableName, subject: string, period = '', hint?: Fact): void {
    this.missingRows.add(table, subject, period, hint);
  }

  /** Makes one finding of all the days that are noted under a key. */
  noteDay(key: string, day: string, findingFor: (dates: string) => Finding): void {
    getOrCreate(this.spells, key, () => ({ days: [], findingFor })).days.push(day);
  }

  errors(): Finding[] {
    return [...this.missingRows.findings(), ...this.findings.all.filter(isError)];
  }

  /** The run's findings. Throws them as a `Refusal` if any is an error. */
  conclude(): Finding[] {
    const spells = [...this.spells.values()].map(({ days, findingFor }) => findingFor(describeDays(distinct(days))));
    const findings = [...this.missingRows.findings(), ...this.findings.all, ...spells];
    if (findings.some(isError)) throw new Refusal(findings);
    return findings;
  }

  /** The day's total of an hourly series that must be there. */
  dailyTotal(name: FigureName, table: TableName, subject: string, day: string, detail = ''): Energy {
    const row: InputRow | undefined = this.need(table, subject, day, detail);
    return row ? read(name, 'kWh', row, totalOfHours(row)) : zero(name, `${subject} ${day}`, 'kWh', MISSING);
  }

  /** A zero divisor refuses the run. It goes unmentioned when missing input may be its cause. */
  divide(dividend: Decimal, divisor: Decimal, whatIsZero: Fact): Decimal {
    if (!divisor.isZero()) return divide(dividend, divisor);
    if (this.missingRows.isEmpty && this.findings.errorCount === 0) this.findings.add(findingOf('error', whatIsZero));
    return ZERO;
  }

  /** Computes a quantity once, so that every figure that uses it shares it. */
  once<T>(quantity: string, key: string, compute: () => T): T {
    const memo = getOrCreate(this.memos, quantity, () => new Map<string, unknown>());
    return getOrCreate(memo, key, compute) as T;
  }
}
