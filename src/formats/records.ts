import { error, type Findings, refuse, Refusal, warning } from '../core/findings.js';
import type { Column } from '../core/inputs/columns.js';
import type { Origin } from '../core/inputs/rows.js';
import { BadCell, parseCell } from './cells.js';
import { normalName, type RawRow, type Sheet } from './sheet.js';

const MAX_ERRORS = 100;

/** Reads the rows under a sheet's header by column name, and reports each bad cell with its file, row and column. */
export class Records {
  private readonly indexes = new Map<string, number>();

  private constructor(
    readonly sheet: Sheet,
    private readonly header: RawRow,
    private readonly findings: Findings,
  ) {
    header.cells.forEach((cell, index) => {
      const name = normalName(cell);
      if (name && this.indexes.has(name)) this.refuseHeader('repeated-column', cell, 'appears twice in the header');
      if (name) this.indexes.set(name, index);
    });
  }

  static async open(sheet: Sheet, findings: Findings): Promise<Records> {
    for await (const [header] of sheet.rows()) if (header) return new Records(sheet, header, findings);
    return refuse('empty-file', `${sheet.label} is empty: it has no header.`, { file: sheet.label });
  }

  private refuseHeader(code: string, column: string, cause: string): never {
    const evidence = { file: this.sheet.label, row: this.header.number, column };
    return refuse(code, `${evidence.file}, row ${evidence.row}, column ${column}: ${cause}.`, evidence);
  }

  has(name: string): boolean {
    return this.indexes.has(name);
  }

  require(names: readonly string[]): void {
    const absent = names.filter((name) => !this.has(name));
    if (absent.length > 0) this.refuseHeader('missing-column', absent.join(', '), 'not in the header');
  }

  /** A misspelt optional column would otherwise be dropped in silence. */
  warnOfColumnsBesides(known: readonly string[]): void {
    for (const [name, index] of this.indexes) {
      if (known.includes(name)) continue;
      const evidence = { file: this.sheet.label, column: this.header.cells[index] ?? name };
      this.findings.add(warning('unused-column', `${evidence.file}: column ${evidence.column} is not used.`, evidence));
    }
  }

  origin(row: RawRow): Origin {
    return { file: this.sheet.label, row: row.number };
  }

  fail(code: string, row: RawRow, name: string, cause: string): void {
    const column = this.header.cells[this.indexes.get(name) ?? -1]?.trim() ?? name;
    const evidence = { ...this.origin(row), column };
    this.findings.add(error(code, `${evidence.file}, row ${evidence.row}, column ${column}: ${cause}.`, evidence));
    if (this.findings.errorCount < MAX_ERRORS) return;
    throw new Refusal([error('too-many-errors', `Stopped reading after ${MAX_ERRORS} errors.`)]);
  }

  raw(row: RawRow, name: string): string {
    return row.cells[this.indexes.get(name) ?? -1] ?? '';
  }

  /** Null for an empty cell, and for a bad one, which is reported. */
  cell(row: RawRow, name: string, column: Column): string | null {
    const raw = this.raw(row, name);
    try {
      return parseCell(raw, column);
    } catch (thrown) {
      if (!(thrown instanceof BadCell)) throw thrown;
      const shown = raw.trim() === '' ? 'the cell' : JSON.stringify(raw.length > 60 ? `${raw.slice(0, 60)}…` : raw);
      this.fail('bad-cell', row, name, `${shown} ${thrown.message}`);
      return null;
    }
  }

  hours(row: RawRow, names: readonly string[], column: Column): string {
    return names.map((name) => this.cell(row, name, column) ?? '').join(',');
  }

  private fitsHeader(row: RawRow): boolean {
    const width = this.header.cells.findLastIndex((cell) => cell.trim() !== '') + 1;
    if (row.cells.length >= width && row.cells.slice(width).every((cell) => cell.trim() === '')) return true;
    const column = row.cells.length < width ? normalName(this.header.cells[row.cells.length] ?? '') : String(width + 1);
    this.fail('bad-row-length', row, column, `the row has ${row.cells.length} cells, but the header has ${width}`);
    return false;
  }

  /** Converts each row under the header, chunk by chunk. Rows with a bad cell are left out. */
  async *map<T>(convert: (row: RawRow) => T | undefined): AsyncGenerator<T[]> {
    for await (const chunk of this.sheet.rows()) {
      const converted: T[] = [];
      for (const row of chunk) {
        if (row.number <= this.header.number || !this.fitsHeader(row)) continue;
        const errors = this.findings.errorCount;
        const item = convert(row);
        if (item !== undefined && this.findings.errorCount === errors) converted.push(item);
      }
      yield converted;
    }
  }
}
