import { getOrCreate } from '../../core/values/collections.js';
import { Refusal } from '../../core/values/findings.js';
import { firstRows, HEADER_WITHIN_ROWS, type Sheet } from '../sheets/sheet.js';
import { canonicalHeader } from './header.js';
import { TEXT_COLUMNS } from './names.js';
import type { DateOrder, DecimalMark, ReadOptions } from './options.js';

/** Undefined until it has been looked for. `plain` is a point with no grouping, which a comma-separated file implies. */
export interface Conventions {
  decimal?: DecimalMark | 'plain' | 'unknown';
  dateOrder?: DateOrder | 'unknown';
  /** Of dates whose year has two digits. */
  yearAt?: 'first' | 'last' | 'unknown';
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
export const NUMERIC_DATE = /^(\d{1,2})([/.-])(\d{1,2})\2(\d{4}|\d\d)$/;

function decimalMarkIn(cell: string): DecimalMark | undefined {
  const digits = cell.replace(/^[-+−]?\$?\s?/, '').replace(/e[-+]?\d+$/i, '');
  const [point, comma] = [WRITTEN_WITH.point.test(digits), WRITTEN_WITH.comma.test(digits)];
  return point === comma || !/[.,]\d/.test(digits) ? undefined : point ? 'point' : 'comma';
}

const dateIn = (cell: string): string[] => NUMERIC_DATE.exec(cell.split(/,? |T/)[0] ?? '') ?? [];

/** Shows each cell that may be a number or a date to `look`, until it finds something. */
async function search<T>(
  sheet: Sheet,
  look: (cell: string, isTyped: boolean) => T | undefined,
): Promise<T | undefined> {
  let header: string[] | undefined;
  for await (const rows of sheet.rows()) {
    for (const row of rows) {
      if (!header) {
        // Titles are above the first row that has several cells.
        if (row.cells.filter((cell) => cell.trim()).length > 1) header = canonicalHeader(row.cells);
        continue;
      }
      for (const [index, cell] of row.cells.entries()) {
        if (cell.length >= 80 || TEXT_COLUMNS.has(header[index] ?? '')) continue;
        const found = look(cell.trim(), row.typed?.has(index) === true);
        if (found) return found;
      }
    }
  }
  return undefined;
}

/** The year is the end that varies less. Where neither does, only dashes leave a doubt: a spreadsheet writes it last. */
async function placeOfYear(sheet: Sheet): Promise<Conventions['yearAt']> {
  const seen = { first: new Set<number>(), last: new Set<number>(), dashes: false };
  const certain = await search(sheet, (cell) => {
    const [, first = '', mark, second, last = ''] = dateIn(cell);
    if (last.length !== 2) return undefined;
    seen.first.add(Number(first));
    seen.last.add(Number(last));
    seen.dashes ||= mark === '-';
    return first.length === 1 || Number(second) > 12 || Number(last) > 31 ? 'last' : undefined;
  });
  if (certain ?? seen.last.size < seen.first.size) return 'last';
  if (!seen.dashes)
    return seen.last.size > 1 && seen.first.size === 1 && Math.min(...seen.first) > 12 ? undefined : 'last';
  return seen.first.size < seen.last.size && Math.min(...seen.first) > 12 ? 'first' : undefined;
}

async function dateOrderOf(sheet: Sheet): Promise<DateOrder | undefined> {
  const [, first, , , year] =
    (await search(sheet, (cell) => {
      const date = dateIn(cell);
      return Number(date[1]) > 12 === Number(date[3]) > 12 ? undefined : date;
    })) ?? [];
  if (!year || (year.length === 2 && (await placeOfYear(sheet)) !== 'last')) return undefined;
  return Number(first) > 12 ? 'day-first' : 'month-first';
}

/** As in `Fecha (dd/mm/aaaa)`. */
async function declaredOrder(sheet: Sheet): Promise<DateOrder | undefined> {
  const text = (await firstRows(sheet, HEADER_WITHIN_ROWS)).flatMap(({ cells }) => cells).join(' ');
  const declared = /\b(dd[/.-]mm|mm[/.-]dd)[/.-](aa|yy)/i.exec(text)?.[1];
  return declared === undefined ? undefined : /^d/i.test(declared) ? 'day-first' : 'month-first';
}

/** What the sheet itself shows. A later cell that contradicts it is a bad cell. */
const EVIDENCE = {
  decimal: (sheet: Sheet) => search(sheet, (cell, isTyped) => (isTyped ? undefined : decimalMarkIn(cell))),
  dateOrder: dateOrderOf,
  yearAt: placeOfYear,
};

/** Decides a sheet's conventions from the whole sheet, then from the options, then from the sheets beside it. */
export class ConventionFinder {
  private readonly found = new Map<string, Promise<string | undefined>>();

  constructor(
    readonly options: ReadOptions,
    private readonly beside: (sheet: Sheet) => Sheet[],
  ) {}

  private evidence(sheet: Sheet, convention: keyof Conventions): Promise<string | undefined> {
    return getOrCreate(this.found, `${convention} ${sheet.delimiter ?? ''} ${sheet.label}`, () =>
      EVIDENCE[convention](sheet).catch((thrown: unknown) => {
        if (thrown instanceof Refusal) return undefined;
        throw thrown;
      }),
    );
  }

  async decide(sheet: Sheet, convention: keyof Conventions, isPublished: boolean): Promise<Conventions> {
    const { decimal, dateOrder } = this.options;
    if (convention === 'yearAt') {
      const given = dateOrder && (dateOrder === 'year-first' ? 'first' : 'last');
      return { yearAt: given ?? ((await this.evidence(sheet, convention)) as Conventions['yearAt']) ?? 'unknown' };
    }
    const own =
      (await this.evidence(sheet, convention)) ??
      (convention === 'decimal'
        ? decimal
        : dateOrder && dateOrder !== 'year-first'
          ? dateOrder
          : await declaredOrder(sheet));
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
