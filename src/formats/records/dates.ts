import { instantAt, toIso } from '../../core/values/calendar/bogota.js';
import { addDays, type Day, isDay, isMonth, type Month, monthOf } from '../../core/values/calendar/dates.js';
import { normalName } from '../sheets/sheet.js';
import { BadCell } from './bad-cell.js';
import { type Conventions, NUMERIC_DATE, Undecided } from './conventions.js';

export interface DateStyle extends Conventions {
  epoch?: Day;
}

const MONTH_NAMES = [
  'ene|jan',
  'feb',
  'mar',
  'abr|apr',
  'may',
  'jun',
  'jul',
  'ago|aug',
  'sep|set',
  'oct',
  'nov',
  'dic|dec',
].map((names) => new RegExp(`^(${names})`));
const monthNumber = (name: string): number => MONTH_NAMES.findIndex((pattern) => pattern.test(name)) + 1;
const twoDigits = (value: string | number): string => String(value).padStart(2, '0');
const joined = (year = '', month: string | number = '', day = ''): string =>
  `${year}-${twoDigits(month)}-${twoDigits(day)}`;

// Excel's numbers for the days from 1982 to 2119.
const SERIAL = /^([3-7]\d{4})(?:[.,](\d+))?$/;
const TIME = /[T ]\s{0,3}(\d\d?):(\d\d)(?::(\d\d(?:\.\d{1,9})?))?\s?(?:([ap])\.?\s?m\.?)?\s?(Z|[+-]\d\d:?\d\d)?$/i;

function numericDay([, first = '', , second = '', year]: string[], order: Conventions['dateOrder']): string {
  if (Number(first) === Number(second)) return joined(year, first, second);
  if (!order) throw new Undecided('dateOrder');
  if (order === 'unknown')
    throw new BadCell(
      'may be day-first or month-first, and nothing in or beside the file says which. Add --date-order day-first or --date-order month-first',
    );
  const day = order === 'day-first' ? joined(year, second, first) : joined(year, first, second);
  if (!isDay(day)) throw new BadCell(`is not a ${order} date, as the file's others are`);
  return day;
}

function dayIn(text: string, style: DateStyle): string {
  const numeric = NUMERIC_DATE.exec(text);
  if (numeric) return numericDay(numeric, style.dateOrder);
  const [, year, month, day] =
    /^(\d{4})[/.-](\d\d?)[/.-](\d\d?)$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text) ?? [];
  if (year) return joined(year, month, day);
  const words = normalName(text).replace(/_de(?=_)/g, '');
  const named = (
    /^(?<day>\d\d?)_(?<month>[a-z]+)_(?<year>\d{4})$/.exec(words) ??
    /^(?<month>[a-z]+)_(?<day>\d\d?)_(?<year>\d{4})$/.exec(words)
  )?.groups;
  return named ? joined(named.year, monthNumber(named.month ?? ''), named.day) : '';
}

/** A date with its time of day as written, which can be 24:00. */
export function parseStamp(text: string, style: DateStyle): { day: Day; seconds: number; offset?: string } {
  const [, serial, fraction = '0'] = SERIAL.exec(text) ?? [];
  if (serial)
    return {
      day: addDays(style.epoch ?? '1899-12-30', Number(serial)),
      seconds: Math.round(Number(`0.${fraction}`) * 86_400),
    };
  const [time = '', hours = '0', minutes = '0', rest = '0', half, offset] = TIME.exec(text.slice(0, 80)) ?? [];
  const day = dayIn(text.slice(0, text.length - time.length).trim(), style);
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  const seconds = hour * 3600 + Number(minutes) * 60 + Number(rest);
  if (!isDay(day) || seconds > 86_400 || Number(minutes) > 59)
    throw new BadCell('is not a date such as 2024-04-29 or 29/04/2024');
  return { day, seconds, offset };
}

export function parseDay(text: string, style: DateStyle): Day {
  const { day, seconds } = parseStamp(text, style);
  if (seconds > 0) throw new BadCell('has a time of day, where a date is wanted');
  return day;
}

export function parseMonth(text: string, style: DateStyle): Month {
  const words = normalName(text).replace(/_de(?=_)/g, '');
  const parts = (
    /^(?<year>\d{4})_?(?<month>\d\d?)$/.exec(words.replace(/^\d{5}$/, '')) ??
    /^(?<month>\d\d?|[a-z]+)_(?<year>\d{4})$/.exec(words) ??
    /^(?<month>[a-z]+)_(?<year>\d\d)$/.exec(words)
  )?.groups;
  const month =
    parts &&
    `${(parts.year ?? '').padStart(4, '20')}-${twoDigits(Number(parts.month) || monthNumber(parts.month ?? ''))}`;
  if (month && isMonth(month)) return month;
  // A spreadsheet turns a month into its first day, which leaves no doubt about the order.
  const [, first, , second] = NUMERIC_DATE.exec(text.split(' ')[0] ?? '') ?? [];
  const day = month
    ? ''
    : parseDay(text, { ...style, dateOrder: Number(second) === 1 && Number(first) > 1 ? 'month-first' : 'day-first' });
  if (!day.endsWith('-01')) throw new BadCell('is not a month such as 2024-04');
  return monthOf(day);
}

/** In Bogotá, unless it has an offset. */
export function parseInstant(text: string, style: DateStyle): string {
  const { day, seconds, offset } = parseStamp(text, style);
  const midnight = offset
    ? Date.parse(`${day}T00:00:00${offset.toUpperCase().replace(/(\d\d)(\d\d)/, '$1:$2')}`)
    : instantAt(day);
  if (Number.isNaN(midnight)) throw new BadCell('is not a time such as 2024-04-29T16:15:00-05:00');
  return toIso(midnight + Math.round(seconds * 1000));
}
