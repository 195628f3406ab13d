import { toIso } from '../core/calendar/bogota.js';
import { isDay, isMonth } from '../core/calendar/dates.js';
import type { CellKind, Column } from '../core/inputs/columns.js';

/** Why a cell cannot be read, as the rest of a sentence that begins with the cell's text. */
export class BadCell extends Error {}

const CANONICAL_NUMBER = /^(?:0|[1-9]\d{0,17})(?:\.\d{0,39}[1-9])?$/;

function parseSigned(text: string): string {
  if (CANONICAL_NUMBER.test(text)) return text;
  const match = /^([+-]?)(?=\.?\d)0*(\d*)(?:\.(\d*?)0*)?$/.exec(text);
  if (!match) throw new BadCell('is not a number');
  const [, sign, whole, fraction] = match;
  const digits = (whole || '0') + (fraction ? `.${fraction}` : '');
  if (!CANONICAL_NUMBER.test(digits)) throw new BadCell('has over 18 digits before the point, or over 40 after it');
  return sign === '-' && digits !== '0' ? `-${digits}` : digits;
}

function parseQuantity(text: string): string {
  const value = parseSigned(text);
  if (value.startsWith('-')) throw new BadCell('is negative');
  return value;
}

function parseInteger(text: string, { min = 0, max = 0 }: Column): string {
  const value = parseSigned(text);
  if (value.includes('.') || Number(value) < min || Number(value) > max) {
    throw new BadCell(`is not a whole number from ${min} to ${max}`);
  }
  return value;
}

function parseCode(text: string): string {
  if (/\p{Cc}/u.test(text)) throw new BadCell('has a control character or a line break');
  if (text.length > 100) throw new BadCell('is longer than the 100 characters that a code may have');
  return text.normalize();
}

function parseChoice(text: string, { choices = [] }: Column): string {
  if (!choices.includes(text.toLowerCase())) throw new BadCell(`is not one of ${choices.join(', ')}`);
  return text.toLowerCase();
}

function parseDay(text: string): string {
  if (!isDay(text)) throw new BadCell('is not a date such as 2024-04-29');
  return text;
}

function parseMonth(text: string): string {
  if (!isMonth(text)) throw new BadCell('is not a month such as 2024-04');
  return text;
}

function parseInstant(text: string): string {
  const [, day = '', time = '00:00', offset = '-05:00'] =
    /^(.{10})(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/.exec(text) ?? [];
  const instant = Date.parse(`${day}T${time}${offset}`);
  if (!isDay(day) || Number.isNaN(instant)) throw new BadCell('is not a time such as 2024-04-29T16:15:00-05:00');
  return toIso(instant);
}

const PARSERS: Record<CellKind, (text: string, column: Column) => string> = {
  code: parseCode,
  text: (text) => text.replace(/\p{Cc}+/gu, ' ').normalize(),
  choice: parseChoice,
  day: parseDay,
  month: parseMonth,
  instant: parseInstant,
  integer: parseInteger,
  quantity: parseQuantity,
  signed: parseSigned,
};

/** A cell's canonical text, or null for an empty cell that may be empty. Throws `BadCell`. */
export function parseCell(raw: string, column: Column): string | null {
  const text = raw.trim();
  if (text !== '') return PARSERS[column.kind](text, column);
  if (!column.optional) throw new BadCell('is empty');
  return column.fallback ?? null;
}
