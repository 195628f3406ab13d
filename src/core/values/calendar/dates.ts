// Dates are `YYYY-MM-DD` text and months `YYYY-MM`, so that the machine's time zone never touches them.
export type Day = string;
export type Month = string;

export const HOUR_MS = 3_600_000;
export const DAY_MS = 24 * HOUR_MS;

const utcMidnight = (day: Day): number => Date.parse(`${day}T00:00:00Z`);
const dayAtUtc = (ms: number): Day => new Date(ms).toISOString().slice(0, 10);

export const isMonth = (text: string): boolean => /^(19|2\d)\d\d-(0[1-9]|1[0-2])$/.test(text);

export function isDay(text: string): boolean {
  if (!isMonth(text.slice(0, 7)) || !/^.{7}-(0[1-9]|[12]\d|3[01])$/.test(text)) return false;
  return dayAtUtc(utcMidnight(text)) === text;
}

export const addDays = (day: Day, days: number): Day => dayAtUtc(utcMidnight(day) + days * DAY_MS);
export const daysBetween = (from: Day, to: Day): number => (utcMidnight(to) - utcMidnight(from)) / DAY_MS;

/** Both ends included; empty if `to` is before `from`. */
export const daysFrom = (from: Day, to: Day): Day[] =>
  Array.from({ length: Math.max(0, daysBetween(from, to) + 1) }, (_, offset) => addDays(from, offset));

/** 1 is Monday and 7 is Sunday. */
export const weekdayOf = (day: Day): number => new Date(utcMidnight(day)).getUTCDay() || 7;

export const monthOf = (day: Day): Month => day.slice(0, 7);

export function addMonths(month: Month, months: number): Month {
  return dayAtUtc(Date.UTC(Number(month.slice(0, 4)), Number(month.slice(5, 7)) - 1 + months)).slice(0, 7);
}

export const firstDayOf = (month: Month): Day => `${month}-01`;
export const lastDayOf = (month: Month): Day => addDays(firstDayOf(addMonths(month, 1)), -1);
export const daysOf = (month: Month): Day[] =>
  Array.from(
    { length: Number(lastDayOf(month).slice(8)) },
    (_, index) => `${month}-${String(index + 1).padStart(2, '0')}`,
  );

export interface DayRange {
  from: Day;
  to: Day;
}

export const covers = (range: DayRange, day: Day): boolean => range.from <= day && day <= range.to;
export const overlap = (a: DayRange, b: DayRange): boolean => a.from <= b.to && b.from <= a.to;

export const earlier = (a: Day, b: Day): Day => (a < b ? a : b);
export const later = (a: Day, b: Day): Day => (a > b ? a : b);

/** The days of a period, which is a day or a month. */
export const rangeOf = (period: string): DayRange =>
  isMonth(period) ? { from: firstDayOf(period), to: lastDayOf(period) } : { from: period, to: period };

/** Resolución 098, art. 4: the DDV week runs from Saturday to Friday. */
export function weekOf(day: Day): DayRange {
  const from = addDays(day, -((weekdayOf(day) + 1) % 7));
  return { from, to: addDays(from, 6) };
}

export const ALL_DAYS: DayRange = { from: '0001-01-01', to: '9999-12-31' };

export const yearFrom = (first: Month): DayRange => ({ from: firstDayOf(first), to: lastDayOf(addMonths(first, 11)) });
