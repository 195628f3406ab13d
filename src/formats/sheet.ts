export interface RawRow {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: string[];
}

/** A grid of text: a CSV file, or one sheet of a workbook. */
export interface Sheet {
  /** How findings name it. */
  label: string;
  /** The rows that are not empty, in chunks, from the start each time. */
  rows(): AsyncIterable<RawRow[]>;
}

export const isBlank = (row: RawRow): boolean => row.cells.every((cell) => cell.trim() === '');

/** Lower case with no accents, and `_` for anything but letters and digits. */
export const normalName = (name: string): string =>
  name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '_')
    .replace(/^_|_$/g, '');
