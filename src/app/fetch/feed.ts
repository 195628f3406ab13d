import {
  addDays,
  addMonths,
  ALL_DAYS,
  covers,
  type Day,
  type DayRange,
  daysFrom,
  isMonth,
  monthOf,
  rangeOf,
} from '../../core/values/calendar/dates.js';
import { distinct, groupBy, present } from '../../core/values/collections.js';
import type { SeriesName } from '../../formats/xm/series/catalogue.js';
import type { Service } from '../../messages/en/files/fetch.js';
import type { Question } from '../../runtime/polite-client.js';

/** One series or data set that a service publishes. */
export interface Feed {
  service: Service;
  /** Begins the names of its files. */
  name: string;
  /** Another feed that gives one of these makes up for it. */
  gives: (SeriesName | 'TRM')[];
  /** The days that one request may cover. */
  slot: 'day' | 'half-month' | 'month';
  /** Which days a period needs of it. */
  needed: (period: string) => DayRange[];
  /** The days for which it was ever published. */
  lifetime?: DayRange;
  /** A day with nothing to report is absent from it, so absence is not worth a warning. */
  isSparse?: boolean;
  /** `offset` counts the records of the earlier pages. */
  question: (range: DayRange, offset: number) => Question;
  isPaged?: boolean;
  /** The days for which one of a reply's records has figures. */
  daysOf: (record: Record<string, string | undefined>) => Day[];
}

export const ownDays = (period: string): DayRange[] => [rangeOf(period)];
export const ownMonth = (period: string): DayRange[] => [rangeOf(monthOf(period))];

/** A daily run estimates its obligations from the month before. */
export const withMonthBefore = (period: string): DayRange[] =>
  isMonth(period) ? ownDays(period) : [rangeOf(addMonths(monthOf(period), -1)), rangeOf(period)];

/** The fixed stretch of days that a day is asked for in, so that two fetches into one folder never overlap. */
export function slotOf({ slot }: Feed, day: Day): DayRange {
  const month = rangeOf(monthOf(day));
  if (slot !== 'half-month') return slot === 'day' ? rangeOf(day) : month;
  const middle = addDays(month.from, 14);
  return day <= middle ? { ...month, to: middle } : { ...month, from: addDays(middle, 1) };
}

/** The days that some periods need, as one range for each slot. */
export function rangesOf(feed: Feed, periods: string[]): DayRange[] {
  const days = distinct(periods.flatMap(feed.needed).flatMap(({ from, to }) => daysFrom(from, to)));
  const living = days.filter((day) => covers(feed.lifetime ?? ALL_DAYS, day));
  return [...groupBy(living, (day) => slotOf(feed, day).from).values()].map((own) => ({
    from: present(own[0]),
    to: present(own.at(-1)),
  }));
}

/** An address with no path gets the service's own. */
export function addressOf(setting: string, path: string, parameters: Record<string, string> = {}): URL {
  const url = new URL(setting);
  if (url.pathname === '/') url.pathname = path;
  for (const [name, value] of Object.entries(parameters)) url.searchParams.set(name, value);
  return url;
}
