import {
  addDays,
  type DayRange,
  daysFrom,
  earlier,
  isDay,
  isMonth,
  monthOf,
  rangeOf,
} from '../../core/values/calendar/dates.js';
import type { Publishers } from '../../runtime/settings.js';
import { addressOf, type Feed } from './feed.js';

const PAGE_RECORDS = 1000;

// XM settles a day's TX2 this much later.
const DAYS_TO_SETTLE = 5;

/** A run is at its month's last rate or, until that is known, at the month before's. A day gets the rates that XM then knew. */
function ratesKnownFor(period: string): DayRange {
  const { from, to } = rangeOf(monthOf(period));
  return { from: addDays(from, -1), to: isMonth(period) ? to : earlier(to, addDays(period, DAYS_TO_SETTLE)) };
}

export const trmFeed = ({ trm, trmToken }: Publishers): Feed => ({
  service: 'trm',
  name: 'TRM',
  gives: ['TRM'],
  slot: 'month',
  needed: (period) => [ratesKnownFor(period)],
  isPaged: true,
  question: ({ from, to }, offset) => ({
    url: addressOf(trm, '/resource/32sa-8pi3.json', {
      $where: `vigenciahasta >= '${from}T00:00:00.000' AND vigenciadesde <= '${to}T00:00:00.000'`,
      $order: 'vigenciadesde',
      $limit: String(PAGE_RECORDS),
      $offset: String(offset),
    }),
    headers: trmToken ? { 'x-app-token': trmToken } : undefined,
  }),
  daysOf({ vigenciadesde = '', vigenciahasta = '' }) {
    const [from, to] = [vigenciadesde.slice(0, 10), vigenciahasta.slice(0, 10)];
    return isDay(from) && isDay(to) && from <= to ? daysFrom(from, earlier(to, addDays(from, 31))) : [];
  },
});
