import { getOrCreate } from '../../core/values/collections.js';
import { Refusal } from '../../core/values/findings.js';
import type { RawRow, Sheet } from '../sheets/sheet.js';
import { TEXT_COLUMNS, canonicalHeader } from './names.js';
import type { DateOrder, DecimalMark, ReadOptions } from './options.js';

/** Undefined until it has been looked for. `plain` is a point with no grouping, which a comma-separated file implies. */
export interface Conventions {
  decimal?: DecimalMark | 'plain' | 'unknown';
  dateOrder?: DateOrder | 'unknown';
}

/** Thrown by a cell that cannot be read until a convention is known. */
export class Undecided extends Error {
  constructor(readonly convention: keyof Conventions) {
    super(convention);
  }
}

export const WRITTEN_WITH: Record<DecimalMark, RegExp> = {
  point: /^(?:\d*|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d{0,2}(?:[\s'’]\d{3})+)(?:\.\d*)?$/,
  comma: /^(?:\d*|[1-9]\d{0,2}(?:[.'’]\d{3})+|[1-9]\d{0,2}(?:\s\d{3})+)(?:,\d*)?$/,
};
export const NUMERIC_DATE = /^(\d{1,2})([/.-])(\d{1,2})\2(\d{4})$/;

function decimalMarkIn(cell: string): DecimalMark | undefined {
  const digits = cell.replace(/^[-+−]?\$?\s?/, '');
  const [point, comma] = [WRITTEN_WITH.point.test(digits), WRITTEN_WITH.comma.test(digits)];
  return point === comma || !/[.,]\d/.test(digits) ? undefined : point ? 'point' : 'comma';
}

function dateOrderIn(cell: string): DateOrder | undefined {
  const [, first = '0', , second = '0'] = NUMERIC_DATE.exec(cell.split(/[ T]/)[0] ?? '') ?? [];
  return Number(first) > 12 === Number(second) > 12 ? undefined : Number(first) > 12 ? 'day-first' : 'month-first';
}

const EVIDENCE = { decimal: decimalMarkIn, dateOrder: dateOrderIn };
const isCandidate = (row: RawRow, index: number): boolean =>
  !row.typed?.has(index) && (row.cells[index]?.length ?? 0) < 80;

/** The first cell that can be read only one way. A later one that contradicts it is then a bad cell. */
async function evidenceIn(sheet: Sheet, convention: keyof Conventions): Promise<string | undefined> {
  let header: string[] | undefined;
  for await (const rows of sheet.rows()) {
    for (const row of rows) {
      if (!header) {
        // Titles are above the first row that has several cells.
        if (row.cells.filter((cell) => cell.trim()).length > 1) header = canonicalHeader(row.cells);
        continue;
      }
      for (const [index, cell] of row.cells.entries()) {
        const found =
          isCandidate(row, index) && !TEXT_COLUMNS.has(header[index] ?? '')
            ? EVIDENCE[convention](cell.trim())
            : undefined;
        if (found) return found;
      }
    }
  }
  return undefined;
}

/** Decides a sheet's conventions from the whole sheet, then from the options, then from the sheets beside it. */
export class ConventionFinder {
  private readonly found = new Map<string, Promise<string | undefined>>();

  constructor(
    private readonly options: ReadOptions,
    private readonly beside: (sheet: Sheet) => Sheet[],
  ) {}

  private evidence(sheet: Sheet, convention: keyof Conventions): Promise<string | undefined> {
    return getOrCreate(this.found, `${convention} ${sheet.label}`, () =>
      evidenceIn(sheet, convention).catch((thrown: unknown) => {
        if (thrown instanceof Refusal) return undefined;
        throw thrown;
      }),
    );
  }

  async decide(sheet: Sheet, convention: keyof Conventions, isPublished: boolean): Promise<Conventions> {
    const own = (await this.evidence(sheet, convention)) ?? this.options[convention];
    if (own) return { [convention]: own };
    // A file with another delimiter was saved by another program, and says nothing of this one's numbers.
    const others = this.beside(sheet).filter(
      (other) => convention === 'dateOrder' || other.delimiter === sheet.delimiter,
    );
    const votes = new Set<string | undefined>();
    for (const other of others) votes.add(await this.evidence(other, convention));
    votes.delete(undefined);
    const isPlain = convention === 'decimal' && (isPublished || sheet.delimiter === ',');
    return { [convention]: votes.size === 1 ? [...votes][0] : isPlain ? 'plain' : 'unknown' };
  }
}
