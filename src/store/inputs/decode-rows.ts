import type { InputRow } from '../../core/inputs/rows.js';
import { TABLE_NAMES, type TableName } from '../../core/inputs/tables.js';
import { getOrCreate, present } from '../../core/values/collections.js';
import { copyBytesOut, fromField } from '../copy.js';
import type { Sql } from '../database.js';
import { FIELDS_BEFORE_HOURS, type RowFamily, type Sources, StoredRow } from './stored-row.js';

const [TAB, NEWLINE, COMMA, POINT, DIGIT_ZERO] = [9, 10, 44, 46, 48];
const MILLION = 1e6;

/** Turns COPY's lines of `ROW_COLUMNS` into rows. Tables, subjects and days repeat, so rows share those. */
export class RowDecoder {
  private readonly families = new Map<string, RowFamily>();
  private readonly periods = new Map<string, string>();
  private bytes: Buffer = Buffer.alloc(0);
  private at = 0;
  private lastBatch = 0;

  constructor(private readonly sources: Sources) {}

  private skipField(): void {
    const { bytes } = this;
    let { at } = this;
    while (at < bytes.length && bytes[at] !== TAB) at++;
    this.at = at + 1;
  }

  private readFamily(): RowFamily {
    const start = this.at;
    this.skipField();
    this.skipField();
    const prefix = this.bytes.toString('utf8', start, this.at);
    return getOrCreate(this.families, prefix, () => {
      const [kind = '', subject = ''] = prefix.split('\t');
      const table = TABLE_NAMES.find((name) => name === kind) ?? (kind as TableName);
      return { table, subject: fromField(subject) ?? '', sources: this.sources };
    });
  }

  private readPeriod(): string {
    const period = this.readText();
    return getOrCreate(this.periods, period, () => period);
  }

  private readText(): string {
    const start = this.at;
    this.skipField();
    return this.at === start + 1 ? '' : (fromField(this.bytes.toString('utf8', start, this.at - 1)) ?? '');
  }

  /** See `SourceRow.millionths`. Every term is a whole number, so a total below 2^53 is exact. */
  private readTotal(): number | undefined {
    const { bytes } = this;
    let { at } = this;
    let [total, isExact] = [0, true];
    for (let byte = COMMA; byte === COMMA;) {
      const start = at;
      let [digits, scale] = [0, MILLION];
      while ((byte = bytes[at++] ?? NEWLINE) >= DIGIT_ZERO) digits = digits * 10 + byte - DIGIT_ZERO;
      if (byte === POINT)
        for (; (byte = bytes[at++] ?? NEWLINE) >= DIGIT_ZERO; scale /= 10) digits = digits * 10 + byte - DIGIT_ZERO;
      if (at === start + 1 || scale < 1) isExact = false;
      total += digits * scale;
    }
    this.at = at;
    return isExact && Number.isSafeInteger(total) ? total : undefined;
  }

  private readRow(): InputRow {
    const [family, period, detail, start] = [this.readFamily(), this.readPeriod(), this.readText(), this.at];
    this.skipField();
    const batch = Number(this.readText());
    if (batch !== this.lastBatch) this.sources.meet?.((this.lastBatch = batch));
    for (let field = 2; field < FIELDS_BEFORE_HOURS; field++) this.skipField();
    return new StoredRow(family, period, detail, this.bytes, start, this.readTotal());
  }

  /** The rows keep these bytes, which are whole lines. */
  rowsIn(lines: Buffer): InputRow[] {
    [this.bytes, this.at] = [lines, 0];
    const rows: InputRow[] = [];
    while (this.at < lines.length) rows.push(this.readRow());
    return rows;
  }

  rowIn(line: string): InputRow {
    return present(this.rowsIn(Buffer.from(`${line}\n`))[0]);
  }
}

export async function* copyRowsOut(sql: Sql, query: string, sources: Sources): AsyncGenerator<InputRow[]> {
  const decoder = new RowDecoder(sources);
  for await (const lines of copyBytesOut(sql, query)) yield decoder.rowsIn(lines);
}
