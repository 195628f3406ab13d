import { parse, posix } from 'node:path';
import { decimal } from '../../../core/values/decimal.js';
import { refuse } from '../../../core/values/findings.js';
import { checkLimit } from '../limits.js';
import { isBlank, type RawRow, type Sheet } from '../sheet.js';
import { visitPart, visitWholePart, type XmlVisitor } from './archive.js';

const MAX_SHEETS = 500;

/** A workbook holds doubles, written with 17 digits. The shortest text of the same double is what was typed. */
function typedNumber(stored: string): string | undefined {
  if (stored.length <= 15 && /^(0|[1-9]\d*)(\.\d*[1-9])?$/.test(stored)) return stored;
  const value = Number(stored);
  if (stored.trim() === '' || !Number.isFinite(value) || Math.abs(value) > 1e30) return undefined;
  const shortest = decimal(String(value));
  // Seventeen digits are the noise of a formula, such as 0.1 + 0.2.
  return (shortest.precision() > 16 ? shortest.toSignificantDigits(15) : shortest).toDecimalPlaces(40).toFixed();
}

/** Gathers the text of `<t>` and `<v>` elements, leaving phonetic hints out. */
function textGatherer() {
  const state = { text: '', inText: false, inHint: false };
  return {
    open(name: string) {
      if (name === 'rPh') state.inHint = true;
      state.inText = (name === 't' || name === 'v') && !state.inHint;
    },
    text(text: string) {
      if (state.inText) state.text += text;
    },
    close(name: string) {
      if (name === 'rPh') state.inHint = false;
      state.inText = false;
    },
    take(): string {
      const { text } = state;
      state.text = '';
      return text.replace(/_x([0-9a-f]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
    },
    get length() {
      return state.text.length;
    },
  };
}

async function sharedStrings(path: string): Promise<string[]> {
  const strings: string[] = [];
  const gatherer = textGatherer();
  const close = (name: string) => (name === 'si' ? void strings.push(gatherer.take()) : gatherer.close(name));
  await visitWholePart(path, 'xl/sharedStrings.xml', { ...gatherer, close });
  return strings;
}

const columnIndex = (reference: string): number =>
  (/^[A-Z]*/.exec(reference)?.[0] ?? '')
    .split('')
    .reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;

async function* sheetRows(path: string, part: string, label: string, strings: string[]): AsyncGenerator<RawRow[]> {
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

/** The sheets of an .xlsx file. Their rows stream. */
export async function openWorkbook(path: string): Promise<Sheet[]> {
  const listed: { name: string; id?: string }[] = [];
  const targets = new Map<string | undefined, string>();
  let epoch = '1899-12-30';
  await visitWholePart(path, 'xl/workbook.xml', {
    open(element, attributes) {
      if (element === 'sheet')
        listed.push({
          name: attributes.name ?? '',
          id: Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1],
        });
      if (element === 'workbookPr' && ['1', 'true'].includes(attributes.date1904 ?? '')) epoch = '1904-01-01';
    },
  });
  if (listed.length === 0 || listed.length > MAX_SHEETS)
    refuse('bad-workbook', `${path} is not a workbook of 1 to ${MAX_SHEETS} sheets.`, { file: path });
  await visitWholePart(path, 'xl/_rels/workbook.xml.rels', {
    open: (_, { Id, Target = '' }) => void targets.set(Id, posix.resolve('/xl', Target).slice(1)),
  });
  const strings = await sharedStrings(path);
  return listed.map(({ name, id }) => {
    const label = `${path} [${name}]`;
    const part =
      targets.get(id) ??
      refuse('bad-workbook', `${label} is listed in the workbook, but is not in it.`, { file: path });
    return { label, names: [name, parse(path).name], epoch, rows: () => sheetRows(path, part, label, strings) };
  });
}
