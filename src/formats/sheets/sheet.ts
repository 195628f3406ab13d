import type { DayRange } from '../../core/values/calendar/dates.js';

export interface RawRow {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: string[];

  /** The indexes of the cells that the file itself holds as numbers, to which no convention applies. */
  typed?: ReadonlySet<number>;
}

/** A grid of text: a CSV file, one sheet of a workbook, or an API response. */
export interface Sheet {
  /** How findings name it. */
  label: string;
  /** The names that may say what it holds, closest first: its sheet's, its file's, its folder's. */
  names: string[];
  /** Of a text file. */
  delimiter?: string;
  /** The day that a workbook numbers 0. */
  epoch?: string;
  isHidden?: boolean;
  /** The days that a reply says were asked for. */
  covers?: DayRange;
  /** The rows that are not empty, in chunks, from the start each time.  */
  rows(): AsyncIterable<RawRow[]> | Iterable<RawRow[]>;
}

// What a workbook's cell reads as when it holds nothing that can be used.
export const UNCALCULATED = '#uncalculated';
export const MERGED_ACROSS = '#merged';

export const isBlank = (row: RawRow): boolean => row.cells.every((cell) => cell.trim() === '');

/** Lower case with no accents, and `_` for anything but letters and digits. */
export const normalName = (name: string): string =>
  name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '_')
    .replace(/^_|_$/g, '');

export async function firstRows(sheet: Sheet, count: number): Promise<RawRow[]> {
  let rows: RawRow[] = [];
  for await (const chunk of sheet.rows()) if ((rows = rows.concat(chunk)).length >= count) break;
  return rows.slice(0, count);
}

export const HEADER_WITHIN_ROWS = 25;
