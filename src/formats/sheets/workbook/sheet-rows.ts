import { decimal } from '../../../core/values/decimal.js';
import { checkLimit } from '../limits.js';
import { isBlank, type RawRow, UNCALCULATED } from '../sheet.js';
import { type Package, visitPart, type XmlVisitor } from './archive.js';
import { columnIndex, type mergeFiller, setCell } from './merged-cells.js';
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

export interface Workbook {
  book: Package;
  strings: string[];
  /** The program that wrote it asked for its formulas to be calculated on opening, and no spreadsheet has saved it since. */
  awaitsCalculation: boolean;
}

export async function* sheetRows(
  { book, strings, awaitsCalculation }: Workbook,
  part: string,
  label: string,
  fillMerged: ReturnType<typeof mergeFiller>,
): AsyncGenerator<RawRow[]> {
  const done: RawRow[] = [];
  const gatherer = textGatherer();
  let row = { number: 0, cells: [] as string[], typed: new Set<number>() };
  let cell = { index: -1, type: 'n', hasFormula: false, hasValue: false };

  const closeCell = () => {
    const stored = gatherer.take();
    const number = cell.type === 'n' ? typedNumber(stored) : undefined;
    // openpyxl stores no result for a formula, and XlsxWriter stores 0. Only a formula of text can have an empty one.
    const isUncalculated =
      cell.hasFormula &&
      (stored === ''
        ? awaitsCalculation || !cell.hasValue || cell.type !== 'str'
        : awaitsCalculation && number === '0');
    const text = isUncalculated
      ? UNCALCULATED
      : cell.type === 's'
        ? (strings[Number(stored)] ?? '#REF!')
        : (number ?? stored);
    if (text === '') return;
    checkLimit('a row', cell.index + 1, label, row.number);
    setCell(row, cell.index, text, number !== undefined && !isUncalculated);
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
      else if (name === 'row' && !isBlank(row)) {
        fillMerged(row);
        done.push(row);
      }
    },
  };
  const chunks = visitPart(book, part, visitor);
  try {
    while (!(await chunks.next()).done) yield done.splice(0);
  } finally {
    await chunks.return(undefined);
  }
}
