import { type InputRow, KEY_SEPARATOR } from '../../core/inputs/rows.js';
import { type TableName, tableOf, valueColumnsOf } from '../../core/inputs/tables.js';
import type { Cells, Origin } from '../../core/values/source-row.js';
import { fromField } from '../copy.js';

/** The names of each batch's files. */
export interface Sources {
  get(batch: number): readonly string[] | undefined;
  /** Is told the batch of each row that is decoded. */
  meet?(batch: number): void;
}

/** What the rows of one table and subject share. */
export interface RowFamily {
  table: TableName;
  subject: string;
  sources: Sources;
}

const [TAB, NEWLINE, LETTER_T] = [9, 10, 116];

/** A run loads half a million rows and needs only the total of most, so each stays in the bytes that Postgres sent. */
export class StoredRow implements InputRow {
  readonly table: TableName;
  readonly subject: string;
  private readonly sources: Sources;
  private decodedCells?: Cells;

  constructor(
    family: RowFamily,
    readonly period: string,
    readonly detail: string,
    private readonly bytes: Buffer,
    /** Where its line goes on after the key, with `withdrawn`. */
    private readonly start: number,
    private readonly total: number | undefined,
  ) {
    this.table = family.table;
    this.subject = family.subject;
    this.sources = family.sources;
  }

  /** A getter, like the hours, so that a copy with other hours does not keep it. */
  get millionths(): number | undefined {
    return this.total;
  }

  get withdrawn(): boolean {
    return this.bytes[this.start] === LETTER_T;
  }

  get hours(): string {
    let start = this.start;
    for (let tabs = 0; tabs < FIELDS_BEFORE_HOURS; start++) if (this.bytes[start] === TAB) tabs++;
    return this.bytes.toString('latin1', start, this.bytes.indexOf(NEWLINE, start));
  }

  private get fields(): string[] {
    return this.bytes
      .toString('utf8', this.start, this.bytes.indexOf(NEWLINE, this.start))
      .split('\t', FIELDS_BEFORE_HOURS);
  }

  get origin(): Origin {
    const [, batch, source, row, joined = ''] = this.fields;
    const file = this.sources.get(Number(batch))?.[Number(source)] ?? '';
    return { file, row: Number(row), batch: Number(batch), joined: fromField(joined) ?? undefined };
  }

  get cells(): Cells {
    if (this.decodedCells) return this.decodedCells;
    const table = tableOf(this.table);
    const columns = valueColumnsOf(this.table);
    const cells = (columns.length === 0 ? {} : JSON.parse(fromField(this.fields[5] ?? '') ?? '{}')) as Cells;
    if (table.subject) cells[table.subject] = this.subject;
    if (table.period) cells[table.period] = this.period;
    table.detail?.forEach((column, index) => (cells[column] = this.detail.split(KEY_SEPARATOR)[index] || null));
    for (const column of columns) cells[column] ??= null;
    return (this.decodedCells = cells);
  }
}

/** From `withdrawn` to `cells`. */
export const FIELDS_BEFORE_HOURS = 6;
