import { instantAt, toIso } from '../../core/values/calendar/bogota.js';
import { addDays, type Day, isDay, isMonth, type Month, monthOf } from '../../core/values/calendar/dates.js';
import { fact } from '../../core/values/facts.js';
import { normalName } from '../sheets/sheet.js';
import { BadCell } from './bad-cell.js';
import { type Conventions, NUMERIC_DATE, Undecided } from './conventions.js';
import type { DayForm } from './excel-damage.js';
import type { NumberStyle } from './numbers.js';

export interface DateStyle extends Conventions, NumberStyle {
  epoch?: Day;
  onDay?: (day: Day, written: DayForm) => void;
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
const fullYear = (year: string): string => (year.length === 2 ? `${year >= '80' ? '19' : '20'}${year}` : year);
const joined = (year = '', month: string | number = '', day = ''): string =>
  `${fullYear(year)}-${twoDigits(month)}-${twoDigits(day)}`;

// Excel's numbers for the days from 1982 to 2119.
const SERIAL = /^([3-7]\d{4})(?:[.,](\d+))?$/;
const TIME =
  /[T\s]\s{0,3}(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d{1,9})?))?\s?(?:([ap])\.?\s?m\.?)?\s?(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?$/i;

const WEEKDAY = /^(lunes|martes|miercoles|jueves|viernes|sabado|domingo|[a-z]+day)_/;
const DAY_SECONDS = 86_400;

function numericDay([, first = '', , second = '', year]: string[], { dateOrder: order, yearAt }: Conventions): string {
  if (year?.length === 2 && yearAt !== 'last') {
    if (!yearAt) throw new Undecided('yearAt');
    if (yearAt === 'first') return joined(first, second, year);
    throw new BadCell(fact('file-cell.unknown-year'));
  }
  if (Number(first) === Number(second)) return joined(year, first, second);
  if (!order) throw new Undecided('dateOrder');
  if (order === 'unknown') throw new BadCell(fact('file-cell.unknown-order'));
  const day = order === 'day-first' ? joined(year, second, first) : joined(year, first, second);
  if (!isDay(day)) throw new BadCell(fact('file-cell.other-order', { order }));
  return day;
}

function dayIn(text: string, style: DateStyle): string {
  const numeric = NUMERIC_DATE.exec(text);
  if (numeric) return numericDay(numeric, style);
  const [, year, month, day] =
    /^(\d{4})[/.-](\d\d?)[/.-](\d\d?)$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text) ?? [];
  if (year) return joined(year, month, day);
  const words = normalName(text)
    .replace(/_del?(?=_)/g, '')
    .replace(WEEKDAY, '');
  const named = (
    /^(?<day>\d\d?)_?(?<month>[a-z]+)_?(?<year>\d{4}|\d\d)$/.exec(words) ??
    /^(?<month>[a-z]+)_(?<day>\d\d?)_(?<year>\d{4})$/.exec(words)
  )?.groups;
  return named ? joined(named.year, monthNumber(named.month ?? ''), named.day) : '';
}

export interface Stamp {
  day: Day;
  /** Since the day began. 24:00 is 86,400. */
  seconds: number;
  offset?: string;
  /** Whether a time of day was written. */
  hasTime: boolean;
}

/** Excel's times are fractions of a day, and drift: a hair under midnight is shown, and read, as the next day. */
function serialStamp(serial: string, fraction: string, { epoch = '1899-12-30' }: DateStyle): Stamp {
  const rounded = Math.round(Number(`0.${fraction}`) * DAY_SECONDS);
  const seconds = rounded % DAY_SECONDS;
  return { day: addDays(epoch, Number(serial) + Math.floor(rounded / DAY_SECONDS)), seconds, hasTime: seconds > 0 };
}

function secondsIn([, hours = '0', minutes = '0', rest = '0', half]: string[]): number {
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  const seconds = hour * 3600 + Number(minutes) * 60 + Number(rest.replace(',', '.'));
  return seconds > DAY_SECONDS || Number(minutes) > 59 ? NaN : seconds;
}

/** A time of day alone, as text or as Excel's fraction of a day. Undefined for anything else. */
export function timeOfDay(text: string): Omit<Stamp, 'day' | 'hasTime'> | undefined {
  if (/^(0[.,]\d+|1[.,]0{5}\d*)$/.test(text))
    return { seconds: Math.round(Number(text.replace(',', '.')) * DAY_SECONDS) };
  const time = TIME.exec(` ${text.slice(0, 80).replace(/^(1899-12-3[01]|1900-01-0[01]|1970-01-01)[T ]/, '')}`);
  const seconds = time?.index === 0 ? secondsIn(time) : NaN;
  return Number.isNaN(seconds) ? undefined : { seconds, offset: time?.[5] };
}

/** A date with its time of day as written, which can be 24:00. */
export function parseStamp(text: string, style: DateStyle): Stamp {
  const [, serial, fraction = '0'] = SERIAL.exec(text) ?? [];
  if (serial) {
    const stamp = serialStamp(serial, fraction, style);
    style.onDay?.(stamp.day, 'serial');
    return stamp;
  }
  const time = TIME.exec(text.slice(0, 80)) ?? [''];
  const date = text
    .slice(0, text.length - time[0].length)
    .replace(/,$/, '')
    .trim();
  const day = dayIn(date, style);
  const seconds = secondsIn(time);
  if (!isDay(day) || Number.isNaN(seconds)) throw new BadCell(fact('file-cell.not-a-date'));
  style.onDay?.(day, NUMERIC_DATE.test(date) ? 'text' : 'other');
  return { day, seconds, offset: time[5], hasTime: time[0] !== '' };
}

/** The minutes by which `Z`, `UTC`, `-05` or `-05:00` is ahead of UTC. */
export function minutesAhead(offset: string): number {
  const [, sign, hours = '0', minutes = '0'] = /([+-])(\d\d?):?(\d\d)?$/.exec(offset) ?? [];
  if (Number(hours) > 14 || Number(minutes) > 59) throw new BadCell(fact('file-cell.not-an-instant'));
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

export function parseDay(text: string, style: DateStyle): Day {
  const { day, seconds } = parseStamp(text, style);
  if (seconds > 0) throw new BadCell(fact('file-cell.has-time'));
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
    : parseDay(text, {
        ...style,
        onDay: undefined,
        yearAt: 'last',
        dateOrder: Number(second) === 1 && Number(first) > 1 ? 'month-first' : 'day-first',
      });
  if (!day.endsWith('-01')) throw new BadCell(fact('file-cell.not-a-month'));
  return monthOf(day);
}

/** In Bogotá, unless it has an offset. */
export function parseInstant(text: string, style: DateStyle): string {
  const { day, seconds, offset } = parseStamp(text, style);
  const midnight = offset ? Date.parse(day) - minutesAhead(offset) * 60_000 : instantAt(day);
  return toIso(midnight + Math.round(seconds * 1000));
}
