import { groupBy } from '../../../core/values/collections.js';
import { checkLimit } from '../limits.js';
import { MERGED_ACROSS, type RawRow } from '../sheet.js';
import { type Package, partText } from './archive.js';

export const columnIndex = (reference: string): number =>
  (/^[A-Z]*/.exec(reference)?.[0] ?? '')
    .split('')
    .reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;

interface Merge {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

const MERGE = /<(?:\w+:)?mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})["']/g;
const LONGEST_TAG = 80;

/** A sheet lists its merges after its cells, so they are looked for first, without parsing the cells. */
export async function mergesIn(book: Package, part: string): Promise<Merge[]> {
  const merges: Merge[] = [];
  let rest = '';
  for await (const chunk of partText(book, part)) {
    const text = rest + chunk;
    let read = Math.max(0, text.length - LONGEST_TAG);
    for (const match of text.includes('mergeCell') ? text.matchAll(MERGE) : []) {
      const [tag, left = '', top, right = '', bottom] = match;
      merges.push({ top: Number(top), bottom: Number(bottom), left: columnIndex(left), right: columnIndex(right) });
      read = Math.max(read, match.index + tag.length);
    }
    checkLimit("a sheet's merged cells", merges.length, book.file.path);
    rest = text.slice(read);
  }
  return merges;
}

type CellsRow = RawRow & { typed: Set<number> };

export function setCell(row: CellsRow, index: number, text: string, isTyped: boolean): void {
  while (row.cells.length < index) row.cells.push('');
  row.cells[index] = text;
  if (isTyped) row.typed.add(index);
  else row.typed.delete(index);
}

/**
 * Gives each row, taken in order, what it shows of a cell that is merged down to it. A number that is merged across
 * columns may be each one's or their sum, so those columns are marked as unreadable.
 */
export function mergeFiller(merges: Merge[]): (row: CellsRow) => void {
  const byTop = groupBy(merges, ({ top }) => top);
  // By column, so that a sheet with merges that overlap costs no more than its width.
  const open = new Map<number, Merge & { text: string; isTyped: boolean }>();
  return (row) => {
    for (const merge of byTop.get(row.number) ?? [])
      if (row.cells[merge.left])
        open.set(merge.left, { ...merge, text: row.cells[merge.left] ?? '', isTyped: row.typed.has(merge.left) });
    let filled = -1;
    for (const [left, { bottom, right, text, isTyped }] of [...open].sort(([a], [b]) => a - b)) {
      if (bottom < row.number) open.delete(left);
      else if (left > filled) {
        setCell(row, left, text, isTyped);
        for (let index = left + 1; isTyped && index <= right; index++) setCell(row, index, MERGED_ACROSS, false);
        filled = right;
      }
    }
  };
}
