import { basename, dirname, parse, resolve } from 'node:path';
import Papa from 'papaparse';
import { groupBy } from '../../core/values/collections.js';
import { refuse } from '../../core/values/findings.js';
import { checkLimit } from './limits.js';
import { isBlank, type RawRow, type Sheet } from './sheet.js';
import { decodedText } from './text.js';

// On a tie the earlier wins: a comma may be a decimal one.
const DELIMITERS = ['\t', ';', '|', ','];
const LINES_SAMPLED = 40;
const EXCEL_HINT = /^"?sep=(.)"?\s*$/i;

/** The delimiter that splits the most lines into the same number of cells. */
function delimiterOf(start: string): string {
  const lines = start
    .split(/\r\n|\r|\n/)
    .filter((line) => line.trim() !== '')
    .slice(0, LINES_SAMPLED);
  const hinted = EXCEL_HINT.exec(lines[0] ?? '')?.[1];
  if (hinted && DELIMITERS.includes(hinted)) return hinted;
  const scores = DELIMITERS.map((delimiter) => {
    const widths = lines
      .map((line) => line.replace(/"[^"]*"/g, '').split(delimiter).length)
      .filter((width) => width > 1);
    return Math.max(
      0,
      ...[...groupBy(widths, (width) => width)].map(([width, same]) => same.length + Math.min(width, 999) / 1000),
    );
  });
  const best = Math.max(...scores);
  return (best > 0 ? DELIMITERS[scores.indexOf(best)] : undefined) ?? ',';
}

function splitLine(line: string, number: number, delimiter: string, splitOnly: number): RawRow {
  const cells: string[] = [];
  let start = 0;
  while (cells.length < splitOnly) {
    const end = line.indexOf(delimiter, start);
    cells.push(line.slice(start, end < 0 ? undefined : end));
    if (end < 0) return { number, cells };
    start = end + 1;
  }
  return { number, cells, tail: line.slice(start) };
}

/** Takes the whole rows off the front of some text. */
class RowSplitter {
  private pending = '';
  private rowsRead = 0;

  constructor(
    private readonly path: string,
    private readonly delimiter: string,
    private readonly splitOnly: number,
  ) {}

  private unquoted(text: string): RawRow[] {
    const lines = text.split('\n');
    this.pending = lines.pop() ?? '';
    return lines.map((line) => {
      checkLimit('a line', line.length, this.path, ++this.rowsRead);
      return splitLine(line, this.rowsRead, this.delimiter, this.splitOnly);
    });
  }

  private quoted(text: string, isLast: boolean): RawRow[] {
    // Papa's core parser takes text in pieces with no stream around it. It is not documented, so the version is pinned.
    const parsed = new Papa.Parser({ delimiter: this.delimiter, newline: '\n' }).parse(
      text,
      0,
      !isLast,
    ) as Papa.ParseResult<string[]>;
    const fault = parsed.errors.find(({ row = 0 }) => row < parsed.data.length);
    const row = this.rowsRead + (fault?.row ?? 0) + 1;
    if (fault)
      refuse('bad-quotes', `${this.path}, row ${row}: a quoted cell is not closed properly.`, { file: this.path, row });
    this.pending = text.slice(parsed.meta.cursor);
    // After a space, the parser takes a cell's quotes for its text.
    return parsed.data.map((cells) => ({
      number: ++this.rowsRead,
      cells: cells.map((cell) => /^ +"([^"]*)" *$/.exec(cell)?.[1] ?? cell),
    }));
  }

  take(chunk: string, isLast = false): RawRow[] {
    const joined = isLast ? `${(this.pending + chunk).replace(/\cZ$/, '')}\n` : this.pending + chunk;
    // A carriage return at the end may be the first half of a line ending.
    const held = /\r{0,2}$/.exec(joined.slice(-2))?.[0] ?? '';
    const text = joined.includes('\r')
      ? joined.slice(0, joined.length - held.length).replace(/\r{1,2}\n|\r/g, '\n')
      : joined;
    const rows = text.includes('"') ? this.quoted(text, isLast) : this.unquoted(text);
    this.pending += held;
    checkLimit('a line', this.pending.length, this.path, this.rowsRead + 1);
    return rows.filter((row) => !isBlank(row));
  }
}

export async function openCsv(path: string, encoding?: string): Promise<Sheet> {
  let delimiter = ',';
  for await (const start of decodedText(path, encoding)) {
    delimiter = delimiterOf(start);
    break;
  }
  async function* rows(splitOnly = Infinity): AsyncGenerator<RawRow[]> {
    const splitter = new RowSplitter(path, delimiter, splitOnly);
    for await (const chunk of decodedText(path, encoding)) yield splitter.take(chunk);
    yield splitter.take('', true);
  }
  return { label: path, names: [parse(path).name, basename(dirname(resolve(path)))], delimiter, rows };
}
