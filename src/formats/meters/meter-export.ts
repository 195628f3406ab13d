import { parse } from 'node:path';
import { optional, quantity } from '../../core/inputs/columns.js';
import { type InputRow, rowOf } from '../../core/inputs/rows.js';
import { addDays, type Day } from '../../core/values/calendar/dates.js';
import { getOrCreate, groupBy, present } from '../../core/values/collections.js';
import { decimal, sum } from '../../core/values/decimal.js';
import { type Findings, info, refuse } from '../../core/values/findings.js';
import { HOUR_INDEXES } from '../../core/values/hours.js';
import { parseStamp } from '../records/dates.js';
import type { Layout, Reading } from '../records/layout.js';
import { tableNamed } from '../records/names.js';
import type { Records } from '../records/records.js';
import { checkLimit } from '../sheets/limits.js';

const DAY_MINUTES = 1440;
const STAMP_COLUMNS = ['timestamp', 'datetime', 'date_time', 'fecha_hora', 'fecha_y_hora', 'date'];
const ENERGY_COLUMN = /^((usage|energy|energia|consumo|consumption|activa|energia_activa)_)?kwh$/;

interface Interval {
  day: Day;
  minute: number;
  kwh: string | null;
  row: number;
}

/** Some meters stamp a day's last interval 00:00 of that same day. */
function withMidnightsLast(intervals: Interval[]): Interval[] {
  const closesItsDay = (interval: Interval, index: number) =>
    interval.minute === 0 &&
    intervals[index - 1]?.day === interval.day &&
    (intervals[index - 1]?.minute ?? 0) >= DAY_MINUTES - 60;
  return intervals.some(closesItsDay)
    ? intervals.map((interval) => ({ ...interval, minute: interval.minute || DAY_MINUTES }))
    : intervals;
}

/** Whole days of start times run from 00:00, and whole days of end times to 00:00 or 24:00. */
function stampsOf(intervals: Interval[], length: number, file: string): 'start' | 'end' {
  const sorted = intervals.toSorted((a, b) => (a.day === b.day ? a.minute - b.minute : a.day < b.day ? -1 : 1));
  const [first, last] = [sorted[0]?.minute, sorted.at(-1)?.minute];
  if (intervals.some(({ minute }) => minute === DAY_MINUTES) || (first === length && last === 0)) return 'end';
  if (first === 0 && last === DAY_MINUTES - length) return 'start';
  return refuse(
    'ambiguous-stamps',
    `${file} does not show whether its times start or end their intervals. Add --stamps start or --stamps end.`,
    { file },
  );
}

function daysOfMeter(records: Records, frontier: string, read: Interval[], stamps?: 'start' | 'end'): InputRow[] {
  const file = records.sheet.label;
  const intervals = withMidnightsLast(read);
  const length = [60, 30, 15, 10, 5].find((minutes) => intervals.every(({ minute }) => minute % minutes === 0));
  if (!length) refuse('bad-intervals', `${file} does not have intervals of 5, 10, 15, 30 or 60 minutes.`, { file });
  const lead = (stamps ?? stampsOf(intervals, length, file)) === 'end' ? length : 0;
  const starts = intervals.map(({ day, minute, ...rest }) => ({
    ...rest,
    day: minute < lead ? addDays(day, -1) : day,
    minute: (minute - lead + DAY_MINUTES) % DAY_MINUTES,
  }));

  return [...groupBy(starts, ({ day }) => day)].map(([date, own]) => {
    const byMinute = new Map<number, Interval>();
    for (const interval of own) {
      const first = getOrCreate(byMinute, interval.minute, () => interval);
      if (first.kwh !== interval.kwh)
        records.fail(
          'conflicting-rows',
          { number: interval.row },
          'date',
          `it contradicts row ${first.row}, which is for the same interval`,
        );
    }
    // An hour that lacks any of its intervals was not measured.
    const hours = HOUR_INDEXES.map((hour) => {
      const values = Array.from({ length: 60 / length }, (_, part) => byMinute.get(hour * 60 + part * length)?.kwh);
      return values.every(Boolean) ? sum(values.map((value) => decimal(present(value)))).toFixed() : '';
    });
    return rowOf('readings', { frontier, date }, { file, row: present(own[0]).row }, hours.join(','));
  });
}

/** One meter's interval energies: a column of times, and one of kWh. */
export const meterExport: Layout = ({ path, records }, { options, meters }) => {
  const [stampColumn, energyColumn] = [
    STAMP_COLUMNS.find((name) => records.has(name)),
    records.names.find((name) => ENERGY_COLUMN.test(name)),
  ];
  const isOurs =
    records.has('plant') || records.has('frontier') || tableNamed(records.sheet.names[0] ?? '')?.endsWith('_sales');
  if (!stampColumn || !energyColumn || isOurs) return undefined;
  const timeColumn = ['time', 'hora'].find((name) => records.has(name));
  return (async function* () {
    const intervals = await records.all((row) => {
      checkLimit("a meter's export", row.number, records.sheet.label);
      const stamp = records.parsed(row, stampColumn, (text, style) =>
        parseStamp(`${text.trim()} ${timeColumn ? records.raw(row, timeColumn) : ''}`.trim(), style),
      );
      if (stamp?.offset && !/^-05:?00$/.test(stamp.offset))
        records.fail('bad-cell', row, stampColumn, "it is not in Bogotá's time");
      return (
        stamp && {
          day: stamp.day,
          minute: stamp.seconds / 60,
          kwh: records.cell(row, energyColumn, optional(quantity)),
          row: row.number,
        }
      );
    });
    if (!intervals.some(({ minute }) => minute > 0))
      refuse('bad-intervals', `${records.sheet.label} has dates, but no times of day.`, { file: records.sheet.label });
    meters.push(daysOfMeter(records, parse(path).name.replace(/\p{Cc}/gu, ' '), intervals, options.stamps));
    yield [];
  })();
};

/** An export does not name its frontier: that is its file's name, unless the command gives one. */
export function meterRows({ meters, options }: Reading, findings: Findings): InputRow[] {
  const given = options.frontier ?? (meters.length === 1 ? options.soleMeter : undefined);
  return meters.flatMap((days) => {
    const { subject, origin } = present(days[0]);
    const frontier = given ?? subject;
    findings.add(
      info('meter-export', `${origin.file} is read as the meter of frontier ${frontier}. --frontier names another.`, {
        file: origin.file,
      }),
    );
    return days.map((row) => rowOf('readings', { frontier, date: row.period }, row.origin, row.hours));
  });
}
