import { getHolidaysForYear } from 'colombian-holidays';
import { addDays, type Day, weekdayOf } from './dates.js';

const mondayOnOrAfter = (day: Day): Day => addDays(day, (8 - weekdayOf(day)) % 7);

/** Ley 51/1983, and from 2026 the 9 July of Ley 2578/2026, which the library lacks. */
export function legalHolidays(year: number): Set<Day> {
  const days = getHolidaysForYear(year).map((holiday) => holiday.celebrationDate);
  return new Set(year >= 2026 ? [...days, mondayOnOrAfter(`${year}-07-09`)] : days);
}
