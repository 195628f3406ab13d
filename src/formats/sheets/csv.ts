import { basename, dirname, parse, resolve } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import Papa from 'papaparse';
import { groupBy } from '../../core/values/collections.js';
import { refuse } from '../../core/values/findings.js';
import type { InputFile } from './input-file.js';
import { checkLimit } from './limits.js';
import { isBlank, type RawRow, type Sheet } from './sheet.js';
import { decodedText } from './text.js';

// On a tie the earlier wins: a comma may be a decimal one.
const DELIMITERS = ['\t', ';', '|', ','];
const LINES_SAMPLED = 40;
const [SPACE, EQUALS] = [32, 61];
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

/** With every line ended by a line feed alone, however the file mixes its endings. */
async function* withLineFeeds(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let held = '';
  for await (const chunk of chunks) {
    const text = held + chunk;
    // The end of a chunk may be the first half of a line ending, or the mark that DOS leaves at the end of a file.
    held = /\r{0,2}\cZ?$/.exec(text.slice(-3))?.[0] ?? '';
    const whole = text.slice(0, text.length - held.length);
    if (whole) yield whole.includes('\r') ? whole.replace(/\r{1,2}\n|\r/g, '\n') : whole;
  }
  yield '\n';
}

/** After a space, the parser takes a cell's quotes for its text. Exports write `="007"` so that Excel keeps the zeros. */
function unquoted(cell: string): string {
  const first = cell.charCodeAt(0);
  return first === SPACE || first === EQUALS ? (/^ *=?"([^"]*)" *$/.exec(cell)?.[1] ?? cell) : cell;
}

async function* rowsOf(file: InputFile, delimiter: string, encoding?: string): AsyncGenerator<RawRow[]> {
  const { path } = file;
  const text = Readable.from(withLineFeeds(decodedText(file, encoding)), { highWaterMark: 1 });
  const parsed = new PassThrough({ objectMode: true, highWaterMark: 1 }).on('drain', () => text.resume());
  const read = { characters: 0, rows: 0, hasQuotes: false };
  text.on('data', (chunk: string) => {
    read.characters += chunk.length;
    read.hasQuotes ||= chunk.includes('"');
  });
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    chunk(results) {
      if (!parsed.write({ ...results, unfinished: read.characters - results.meta.cursor })) text.pause();
    },
    complete: () => void parsed.end(),
    error: (fault) => void parsed.destroy(fault),
  });
  try {
    for await (const { data, errors, unfinished } of parsed as AsyncIterable<
      Papa.ParseResult<string[]> & { unfinished: number }
    >) {
      const fault = errors.find(({ row = 0 }) => row < data.length);
      const row = read.rows + (fault?.row ?? data.length) + 1;
      if (fault) refuse('bad-quotes', { file: path, row });
      checkLimit('a line', unfinished, path, row);
      yield data
        .map((cells) => ({ number: ++read.rows, cells: read.hasQuotes ? cells.map(unquoted) : cells }))
        .filter((each) => !isBlank(each));
    }
  } finally {
    text.destroy();
  }
}

export async function openCsv(file: InputFile, encoding?: string): Promise<Sheet> {
  let delimiter = ',';
  for await (const start of decodedText(file, encoding)) {
    delimiter = delimiterOf(start);
    break;
  }
  const rows = () => rowsOf(file, delimiter, encoding);
  return {
    label: file.path,
    names: [parse(file.plainPath).name, basename(dirname(resolve(file.plainPath)))],
    delimiter,
    rows,
  };
}

/** A spreadsheet that splits at another delimiter leaves each whole line in its first cell. Undefined if `first` are not such rows. */
export function withLinesSplit(sheet: Sheet, first: RawRow[]): Sheet | undefined {
  const lines = first.map(({ cells }) => cells[0] ?? '');
  const delimiter = delimiterOf(lines.join('\n'));
  const isUnsplit = first.every(({ cells }) => cells.slice(1).every((cell) => cell.trim() === ''));
  if (!isUnsplit || lines.filter((line) => line.includes(delimiter)).length < 2) return undefined;
  const split = ({ number, cells }: RawRow): RawRow => ({
    number,
    cells: Papa.parse<string[]>(cells.filter(Boolean).join(';'), { delimiter, newline: '\n' })
      .data.flat()
      .map(unquoted),
  });
  async function* rows() {
    for await (const chunk of sheet.rows()) yield chunk.map(split).filter((row) => !isBlank(row));
  }
  return { ...sheet, delimiter, rows };
}
