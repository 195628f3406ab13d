import { type InputRow, KEY_SEPARATOR } from '../../core/inputs/rows.js';
import { TABLE_NAMES, type TableName, tableOf, valueColumnsOf } from '../../core/inputs/tables.js';
import { getOrCreate } from '../../core/values/collections.js';
import type { Cells, Origin } from '../../core/values/source-row.js';
import { fromField, toField } from '../copy.js';

/** The columns of `input_rows`, in the order in which lines are encoded and decoded. */
export const ROW_COLUMNS = 'kind, subject, period, detail, withdrawn, batch_id, source, line, joined, cells, hours';

function valuesOf({ table, cells }: InputRow): string | null {
  const columns = valueColumnsOf(table);
  const filled = columns.length === 0 ? columns : columns.filter((column) => cells[column]);
  return filled.length === 0 ? null : JSON.stringify(cells, filled);
}

export function encodeRow(row: InputRow, batch: number, source: number): string {
  const key = `${row.table}\t${toField(row.subject)}\t${row.period}\t${toField(row.detail)}`;
  const origin = `${batch}\t${source}\t${row.origin.row}\t${toField(row.origin.joined)}`;
  return `${key}\t${row.withdrawn ? 't' : 'f'}\t${origin}\t${toField(valuesOf(row))}\t${row.hours}\n`;
}

const FIELDS_BEFORE_HOURS = 6;

/** The names of each batch's files. */
export interface Sources {
  get(batch: number): readonly string[] | undefined;
  /** Is told the batch of each row that is decoded. */
  meet?(batch: number): void;
}

/** A run loads half a million rows and needs only the hours of most, so the rest is decoded when it is asked for. */
class StoredRow implements InputRow {
  private decodedCells?: Cells;

  constructor(
    readonly table: TableName,
    readonly subject: string,
    readonly period: string,
    readonly detail: string,
    /** The line, from `withdrawn` on. */
    private readonly rest: string,
    private readonly sources: Sources,
  ) {}

  get withdrawn(): boolean {
    return this.rest.startsWith('t');
  }

  get hours(): string {
    let start = 0;
    for (let field = 0; field < FIELDS_BEFORE_HOURS; field++) start = this.rest.indexOf('\t', start) + 1;
    return this.rest.slice(start);
  }

  get origin(): Origin {
    const [, batch, source, row, joined = ''] = this.rest.split('\t', 5);
    const file = this.sources.get(Number(batch))?.[Number(source)] ?? '';
    return { file, row: Number(row), batch: Number(batch), joined: fromField(joined) ?? undefined };
  }

  get cells(): Cells {
    if (this.decodedCells) return this.decodedCells;
    const table = tableOf(this.table);
    const columns = valueColumnsOf(this.table);
    const cells = (
      columns.length === 0 ? {} : JSON.parse(fromField(this.rest.split('\t', 6)[5] ?? '') ?? '{}')
    ) as Cells;
    if (table.subject) cells[table.subject] = this.subject;
    if (table.period) cells[table.period] = this.period;
    table.detail?.forEach((column, index) => (cells[column] = this.detail.split(KEY_SEPARATOR)[index] || null));
    for (const column of columns) cells[column] ??= null;
    return (this.decodedCells = cells);
  }
}

/** Lines come in runs of one table and subject, and days repeat, so rows share those strings. */
export function rowDecoder(sources: Sources): (line: string) => InputRow {
  const periods = new Map<string, string>();
  let [prefix, table, subject] = ['\n', '', ''];
  return (line) => {
    if (!line.startsWith(prefix)) {
      const [kind = '', field = ''] = line.split('\t', 2);
      [prefix, table, subject] = [
        `${kind}\t${field}\t`,
        TABLE_NAMES.find((name) => name === kind) ?? kind,
        fromField(field) ?? '',
      ];
    }
    const periodEnd = line.indexOf('\t', prefix.length);
    const detailEnd = line.indexOf('\t', periodEnd + 1);
    const period = line.slice(prefix.length, periodEnd);
    const detail = detailEnd === periodEnd + 1 ? '' : (fromField(line.slice(periodEnd + 1, detailEnd)) ?? '');
    sources.meet?.(parseInt(line.slice(detailEnd + 3, detailEnd + 13)));
    return new StoredRow(
      table as TableName,
      subject,
      getOrCreate(periods, period, () => period),
      detail,
      line.slice(detailEnd + 1),
      sources,
    );
  };
}
