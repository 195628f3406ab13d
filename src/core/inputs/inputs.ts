import { createHash } from 'node:crypto';
import { compareText, getOrCreate } from '../collections.js';
import { type InputRow, KEY_SEPARATOR, type Row } from './rows.js';
import { type TableName, tableOf } from './tables.js';

type BySubject = Map<string, Map<string, InputRow>>;

const restOfKey = (period: string, detail: string): string => (detail ? period + KEY_SEPARATOR + detail : period);

const sortedValues = <V>(map: Map<string, V> | undefined): V[] =>
  map ? [...map.keys()].sort().map((key) => map.get(key) as V) : [];

/** The current input rows, by key. Every listing is sorted, so the order in which rows arrived changes nothing. */
export class Inputs {
  private readonly tables = new Map<TableName, BySubject>();

  constructor(rows: Iterable<InputRow> = []) {
    for (const row of rows) this.put(row);
  }

  /** The later row wins. Returns the row that it replaces. */
  put(row: InputRow): InputRow | undefined {
    const subjects = getOrCreate(this.tables, row.table, (): BySubject => new Map());
    const rows = getOrCreate(subjects, row.subject, () => new Map<string, InputRow>());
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
  has({ table, subject, period, detail }: InputRow): boolean {
    return this.tables.get(table)?.get(subject)?.has(restOfKey(period, detail)) ?? false;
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
  *[Symbol.iterator](): Iterator<InputRow> {
    for (const subjects of sortedValues(this.tables)) {
      for (const rows of sortedValues(subjects)) yield* sortedValues(rows);
    }
  }
}

/** A row's values, and nothing of where or how they were written. */
export function contentOf(row: InputRow): string {
  let content: string = row.table;
  // Empty cells are left out, so that a later release can add an optional column and keep every hash.
  for (const column in tableOf(row.table).columns) {
    if (row.cells[column]) content += `\t${column}=${JSON.stringify(row.cells[column])}`;
  }
  return `${content}\t${row.hours}\n`;
}

export function hashOf(rows: Inputs): string {
  const hash = createHash('sha256');
  for (const row of rows) hash.update(contentOf(row));
  return hash.digest('hex');
}
