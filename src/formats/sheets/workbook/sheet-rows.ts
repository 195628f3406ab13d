import { decimal } from '../../../core/values/decimal.js';
import { checkLimit } from '../limits.js';
import { isBlank, type RawRow } from '../sheet.js';
import { visitPart, type XmlVisitor } from './archive.js';
import { textGatherer } from './text-gatherer.js';

/** A workbook holds doubles, written with 17 digits. The shortest text of the same double is what was typed. */
function typedNumber(stored: string): string | undefined {
  if (stored.length <= 15 && /^(0|[1-9]\d*)(\.\d*[1-9])?$/.test(stored)) return stored;
  const value = Number(stored);
  if (stored.trim() === '' || !Number.isFinite(value) || Math.abs(value) > 1e30) return undefined;
  const shortest = decimal(String(value));
  // Seventeen digits are the noise of a formula, such as 0.1 + 0.2.
  return (shortest.precision() > 16 ? shortest.toSignificantDigits(15) : shortest).toDecimalPlaces(40).toFixed();
}

const columnIndex = (reference: string): number =>
  (/^[A-Z]*/.exec(reference)?.[0] ?? '')
    .split('')
    .reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;

export async function* sheetRows(
  path: string,
  part: string,
  label: string,
  strings: string[],
): AsyncGenerator<RawRow[]> {
  const done: RawRow[] = [];
  const gatherer = textGatherer();
  let row = { number: 0, cells: [] as string[], typed: new Set<number>() };
  let cell = { index: -1, type: 'n', hasFormula: false, hasValue: false };

  const closeCell = () => {
    const stored = gatherer.take();
    const number = cell.type === 'n' ? typedNumber(stored) : undefined;
    const isUncalculated = cell.hasFormula && !cell.hasValue;
    const text = isUncalculated
      ? '#a formula with no stored result'
      : cell.type === 's'
        ? (strings[Number(stored)] ?? '#REF!')
        : (number ?? stored);
    if (text === '') return;
    checkLimit('a row', cell.index + 1, label, row.number);
    while (row.cells.length < cell.index) row.cells.push('');
    row.cells[cell.index] = text;
    if (number) row.typed.add(cell.index);
  };
  const visitor: XmlVisitor = {
    open(name, { r, t }) {
      if (name === 'row')
        [row, cell.index] = [{ number: Number(r) || row.number + 1, cells: [], typed: new Set() }, -1];
      else if (name === 'c')
        cell = {
          index: r ? Math.max(0, columnIndex(r)) : cell.index + 1,
          type: t ?? 'n',
          hasFormula: false,
          hasValue: false,
        };
      else if (name === 'f') cell.hasFormula = true;
      else if (name === 'v') cell.hasValue = true;
      gatherer.open(name);
    },
    text(text) {
      gatherer.text(text);
      checkLimit('a cell', gatherer.length, label, row.number);
    },
    close(name) {
      gatherer.close(name);
      if (name === 'c') closeCell();
      else if (name === 'row' && !isBlank(row)) done.push(row);
    },
  };
  const chunks = visitPart(path, part, visitor);
  try {
    while (!(await chunks.next()).done) yield done.splice(0);
  } finally {
    await chunks.return(undefined);
  }
}
