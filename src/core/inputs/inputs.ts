import { createHash } from 'node:crypto';
import { Calendar } from '../values/calendar/day-types.js';
import { compareText, getOrCreate } from '../values/collections.js';
import { type InputRow, KEY_SEPARATOR, type Row } from './rows.js';
import { type TableName, valueColumnsOf } from './tables.js';

const ROWS_HASHED_AT_ONCE = 200;

type BySubject = Map<string, Map<string, InputRow>>;

const restOfKey = (period: string, detail: string): string => (detail ? period + KEY_SEPARATOR + detail : period);

function sortedValues<V>(map: Map<string, V> | undefined): V[] {
  if (!map) return [];
  // Rows mostly arrive in order, and seeing that is much quicker than sorting.
  let last = '';
  for (const key of map.keys()) {
    if (key < last) return [...map.keys()].sort().map((each) => map.get(each) as V);
    last = key;
  }
  return [...map.values()];
}

/** The current input rows, by key. Every listing is sorted, so the order in which rows arrived changes nothing. */
export class Inputs {
  private readonly tables = new Map<TableName, BySubject>();

  constructor(rows: Iterable<InputRow> = []) {
    for (const row of rows) this.put(row);
  }

  private addSubject({ table, subject }: InputRow): Map<string, InputRow> {
    return getOrCreate(
      getOrCreate(this.tables, table, (): BySubject => new Map()),
      subject,
      () => new Map<string, InputRow>(),
    );
  }

  /** The later row wins. Returns the row that it replaces. */
  put(row: InputRow): InputRow | undefined {
    const rows = this.tables.get(row.table)?.get(row.subject) ?? this.addSubject(row);
    const key = restOfKey(row.period, row.detail);
    const replaced = rows.get(key);
    rows.set(key, row);
    return replaced;
  }

  get<T extends TableName>(table: T, subject: string, period = '', detail = ''): Row<T> | undefined {
    const row = this.tables.get(table)?.get(subject)?.get(restOfKey(period, detail));
    return row?.withdrawn ? undefined : (row as Row<T> | undefined);
  }

  /** Whether a row with this key was loaded, even as a withdrawal. */
  has(row: InputRow): boolean {
    return this.versionOf(row) !== undefined;
  }

  /** The row that was loaded with this one's key, even a withdrawal. */
  versionOf({ table, subject, period, detail }: InputRow): InputRow | undefined {
    return this.tables.get(table)?.get(subject)?.get(restOfKey(period, detail));
  }

  of<T extends TableName>(table: T, subject: string): Row<T>[] {
    const rows = this.tables.get(table)?.get(subject);
    return rows ? (sortedValues(rows).filter((row) => !row.withdrawn) as Row<T>[]) : [];
  }

  subjects(table: TableName): string[] {
    return [...(this.tables.get(table)?.keys() ?? [])].sort(compareText);
  }

  all<T extends TableName>(table: T): Row<T>[] {
    return this.subjects(table).flatMap((subject) => this.of(table, subject));
  }

  /** Every row, withdrawals too. */
  rows(): InputRow[] {
    const all: InputRow[] = [];
    for (const rows of sortedValues(this.tables).flatMap(sortedValues))
      for (const row of sortedValues(rows)) all.push(row);
    return all;
  }

  [Symbol.iterator](): Iterator<InputRow> {
    return this.rows().values();
  }
}

/** A row's values, and nothing of where or how they were written. */
export function contentOf(row: InputRow): string {
  let content = `${row.table}\t${row.subject}\t${row.period}\t${row.detail}`;
  // Empty cells are left out, so that a later release can add an optional column and keep every hash.
  for (const column of valueColumnsOf(row.table))
    if (row.cells[column]) content += `\t${column}=${JSON.stringify(row.cells[column])}`;
  return `${content}\t${row.withdrawn ? 'withdrawn' : row.hours}\n`;
}

export function hashOf(rows: readonly InputRow[]): string {
  const hash = createHash('sha256');
  for (let start = 0; start < rows.length; start += ROWS_HASHED_AT_ONCE)
    hash.update(
      rows
        .slice(start, start + ROWS_HASHED_AT_ONCE)
        .map(contentOf)
        .join(''),
    );
  return hash.digest('hex');
}

/** With the holidays that the operator has added. */
export const calendarOf = (inputs: Inputs): Calendar =>
  new Calendar((day) => inputs.get('holidays', '', day) !== undefined);
