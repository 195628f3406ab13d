import { type Column, optional, quantity } from '../../core/inputs/columns.js';
import { rowError, rowWarning } from '../../core/inputs/rows.js';
import { isPresent } from '../../core/values/collections.js';
import { type Fact, fact } from '../../core/values/facts.js';
import { type Finding, type Findings, info, refuse } from '../../core/values/findings.js';
import { HOUR_COLUMNS } from '../../core/values/hours.js';
import type { Origin } from '../../core/values/source-row.js';
import type { Aside } from '../../messages/en/files/layouts.js';
import { checkLimit } from '../sheets/limits.js';
import { firstRows, HEADER_WITHIN_ROWS, type RawRow, type Sheet } from '../sheets/sheet.js';
import { isMeanOrTotal } from './asides.js';
import { BadCell } from './bad-cell.js';
import { cleaned, parseCell, saysNotMeasured, whyUnreadable } from './cells.js';
import { type ColumnKey, Columns } from './columns.js';
import { type ConventionFinder, Undecided } from './conventions.js';
import type { DateStyle } from './dates.js';
import { ExcelDamage } from './excel-damage.js';
import { numberIn, parsePlainDay } from './numbers.js';
import { RowSifter } from './row-sifter.js';
import { isOffScale } from './units.js';

const MAX_ERRORS = 100;
const MAX_DAYS_REMEMBERED = 10_000;

export function stopAtTooManyErrors(findings: Findings): void {
  if (findings.errorCount >= MAX_ERRORS) refuse('too-many-errors', { most: MAX_ERRORS });
}

/** Reads the rows under a sheet's header by column name, and reports each bad cell with its file, row and column. */
export class Records extends Columns {
  /** ASIC writes decimal points between semicolons. In any other file a semicolon is a sign that a spreadsheet saved it. */
  isPublished = false;
  /** Whether the layout converts other units itself. */
  readsUnits = false;
  /** The errors of the row that is being read. */
  private pending?: Finding[];
  private sifter?: RowSifter;
  private readonly width: number;
  /** Where the hours begin, if they are side by side and in order. */
  private readonly firstHourAt?: number;
  private readonly style: DateStyle;
  private readonly damage = new ExcelDamage();
  /** The cell that is being read. */
  private readonly at = { row: 0, index: 0 };
  private readonly days = new Map<string, string>();

  constructor(
    sheet: Sheet,
    header: RawRow,
    findings: Findings,
    private readonly finder: ConventionFinder,
    firstRows: RawRow[],
  ) {
    super(sheet, header, findings, finder.options.column, firstRows);
    this.width = header.cells.findLastIndex((cell) => cell.trim() !== '') + 1;
    const first = this.names.indexOf('h1');
    if (HOUR_COLUMNS.every((name, index) => this.names[first + index] === name)) this.firstHourAt = first;
    this.style = {
      epoch: sheet.epoch,
      exponents: finder.options.exponents,
      onDay: (day, written) => this.damage.seeDay(this.at, day, written),
    };
  }

  origin(row: RawRow): Origin {
    return { file: this.sheet.label, row: row.number };
  }

  private report(found: Finding): void {
    this.findings.add(found);
    stopAtTooManyErrors(this.findings);
  }

  fail(code: string, row: Pick<RawRow, 'number'>, name: ColumnKey, cause: Fact): void {
    const column = this.header.cells[this.indexOf(name) ?? -1]?.trim() ?? String(name);
    const found = rowError(code, { origin: { file: this.sheet.label, row: row.number } }, column, cause);
    if (this.pending) this.pending.push(found);
    else this.report(found);
  }

  /** Leaves the row that is being read out, and has a finding say so. */
  skip(row: RawRow, aside: Aside, variable?: string): void {
    this.sifter?.skip(row, aside, variable);
  }

  raw(row: RawRow, name: ColumnKey): string {
    return row.cells[this.indexOf(name) ?? -1] ?? '';
  }

  /** Undefined for a bad cell, which is reported. */
  parsed<T>(row: RawRow, name: ColumnKey, parse: (raw: string, style: DateStyle) => T): T | undefined {
    const index = this.indexOf(name) ?? -1;
    const raw = row.cells[index] ?? '';
    checkLimit('a cell', raw.length, this.sheet.label, row.number);
    const unreadable = whyUnreadable(raw);
    [this.at.row, this.at.index] = [row.number, index];
    try {
      if (unreadable) throw new BadCell(unreadable);
      return parse(raw, row.typed?.has(index) ? { ...this.style, decimal: 'point' } : this.style);
    } catch (thrown) {
      if (!(thrown instanceof BadCell)) throw thrown;
      const text = raw.trim() === '' || unreadable ? undefined : raw.length > 60 ? `${raw.slice(0, 60)}…` : raw;
      this.fail('bad-cell', row, name, fact('file-cell.fault', { text, cause: thrown.fact }));
      return undefined;
    }
  }

  /** Null for an empty cell, and for a bad one, which is reported. */
  cell(row: RawRow, name: ColumnKey, column: Column): string | null {
    const known = column.kind === 'day' && !row.typed ? this.days.get(this.raw(row, name)) : undefined;
    if (known) return known;
    const value = this.parsed(row, name, (raw, style) => parseCell(raw, column, style)) ?? null;
    if (value && column.kind === 'day' && this.days.size < MAX_DAYS_REMEMBERED)
      this.days.set(this.raw(row, name), value);
    if (value && row.typed && (column.kind === 'quantity' || column.kind === 'signed')) {
      const { index } = this.at;
      const isHour = /^h\d+$/.test(this.names[index] ?? '') || /^\d/.test(this.names[index] ?? '');
      this.damage.seeNumber(isHour ? 'hours' : index, { ...this.at, value, isText: !row.typed.has(index) });
    }
    return value;
  }

  hours(row: RawRow, column: Column): string {
    const isPlain = column.kind === 'quantity' && this.firstHourAt !== undefined && !row.typed;
    const plain = isPlain ? parsePlainDay(row.cells, this.firstHourAt, this.style.decimal) : undefined;
    const mayBeUnmeasured = column.optional === true && column.fallback === undefined;
    return (
      plain ??
      HOUR_COLUMNS.map(
        (name) => (mayBeUnmeasured ? this.reading(row, name, column) : this.cell(row, name, column)) ?? '',
      ).join(',')
    );
  }

  /** Null for a reading that was not taken. */
  reading(row: RawRow, name: ColumnKey, column: Column = optional(quantity)): string | null {
    const raw = this.raw(row, name);
    if (!saysNotMeasured(raw)) return this.cell(row, name, column);
    this.findings.add(info('not-measured.written', { file: this.sheet.label, written: raw.trim() }));
    return null;
  }

  /** Whether a cell under no heading is the mean or the total of its row's hours. Any other may be a row that has slipped. */
  private sumsUpHours(row: RawRow, index: number): boolean {
    if (!this.has(...HOUR_COLUMNS)) return false;
    const valueAt = (key: ColumnKey) => {
      const style = row.typed?.has(this.indexOf(key) ?? -1) ? { decimal: 'point' as const } : this.style;
      return numberIn(cleaned(this.raw(row, key)), style);
    };
    const written = valueAt(index);
    if (!written || !isMeanOrTotal(written, HOUR_COLUMNS.map(valueAt).filter(isPresent))) return false;
    this.findings.add(info('summary-skipped', { file: this.sheet.label, column: index + 1 }));
    return true;
  }

  private fitsHeader(row: RawRow): boolean {
    const { width, sheet } = this;
    if (row.cells.length === width) return true;
    // A workbook leaves a row's last empty cells out. In a text file that is a line cut short.
    const isShort = row.cells.length < width && sheet.delimiter !== undefined;
    if (
      !isShort &&
      row.cells.every((cell, index) => index < width || cell.trim() === '' || this.sumsUpHours(row, index))
    )
      return true;
    this.fail(
      'bad-row-length',
      row,
      isShort ? (this.names[row.cells.length] ?? '') : String(width + 1),
      fact('row.length', { cells: row.cells.length, width }),
    );
    return false;
  }

  private checkUnits(row: RawRow): void {
    this.skip(row, 'units');
    const index = this.readsUnits ? -1 : row.cells.findIndex(isOffScale);
    if (index >= 0) this.fail('bad-unit', row, index, fact('units.under-heading', { unit: row.cells[index] ?? '' }));
  }

  /** Throws `Undecided` if a convention must be found first. */
  private attempt<T>(row: RawRow, convert: (row: RawRow) => T | undefined, sifter: RowSifter): T | undefined {
    const errors: Finding[] = (this.pending = []);
    let item;
    try {
      item = this.fitsHeader(row) ? convert(row) : undefined;
    } finally {
      this.pending = undefined;
    }
    sifter.judge(row, errors);
    return errors.length === 0 ? item : undefined;
  }

  /** Converts each row under the header, chunk by chunk. Rows with a bad cell, totals and notes are left out. */
  async *map<T>(convert: (row: RawRow) => T | undefined): AsyncGenerator<T[]> {
    const sifter = (this.sifter = new RowSifter(this.sheet.label, this.header, this.findings, (found) =>
      this.report(found),
    ));
    for await (const chunk of this.sheet.rows()) {
      const converted: T[] = [];
      for (const row of chunk) {
        if (row.number === this.unitsRow?.number) this.checkUnits(row);
        else
          for (let isRead = sifter.setsAside(row); !isRead;) {
            try {
              const item = this.attempt(row, convert, sifter);
              if (item !== undefined) converted.push(item);
              isRead = true;
            } catch (thrown) {
              if (!(thrown instanceof Undecided)) throw thrown;
              Object.assign(this.style, await this.finder.decide(this.sheet, thrown.convention, this.isPublished));
            }
          }
      }
      yield converted;
    }
    sifter.end();
    for (const { row, index, cause, isCertain } of this.damage.found()) {
      const place = { origin: { file: this.sheet.label, row } };
      this.report((isCertain ? rowError : rowWarning)('excel-damage', place, this.heading(index), cause));
    }
  }

  async all<T>(convert: (row: RawRow) => T | undefined): Promise<T[]> {
    const chunks = [];
    for await (const chunk of this.map(convert)) chunks.push(chunk);
    return chunks.flat();
  }
}

/** A sheet with each of its first rows taken for the header. */
export const headerCandidates = async (
  sheet: Sheet,
  findings: Findings,
  finder: ConventionFinder,
): Promise<Records[]> =>
  (await firstRows(sheet, HEADER_WITHIN_ROWS)).map(
    (header, _, rows) => new Records(sheet, header, findings, finder, rows),
  );
