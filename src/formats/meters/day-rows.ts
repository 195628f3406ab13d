import { day } from '../../core/inputs/columns.js';
import { fact } from '../../core/values/facts.js';
import { HOUR_COLUMNS, HOURS_IN_DAY } from '../../core/values/hours.js';
import { wholeDate, yearAndMonthOf } from '../intervals/time-columns.js';
import { type Clock, clockIn, DAY_MINUTES, minutesAt, shiftFrom } from '../intervals/times.js';
import { zoneIn } from '../intervals/zones.js';
import { cleaned, parseCell } from '../records/cells.js';
import { type Layout, whenRead } from '../records/layout.js';
import type { Records } from '../records/records.js';
import { unitIn } from '../records/units.js';
import { checkLimit } from '../sheets/limits.js';
import { tableOfSheet } from '../tables/own-tables.js';
import {
  type Entry,
  frontierOfSheet,
  isSaidToBeReadings,
  type MeterReading,
  noteOtherColumns,
  takeEntries,
} from './meter-file.js';
import { RowMarks } from './row-marks.js';

const INTERVALS_IN_DAY = [24, 48, 72, 96, 144, 288];

/** The columns that are headed by a time of day, a range of two, or a period's number. */
function clocksOf(records: Records): (Clock & { index: number })[] {
  return records.header.cells.flatMap((cell, index) => {
    const clock = clockIn(cleaned(cell).replace(/\s*[([]?[kM]?Wh[)\]]?$/i, ''));
    return clock ? [{ ...clock, index }] : [];
  });
}

/** A meter's export with a row for each day, and a column for each of its intervals. */
export const dayRows: Layout<MeterReading> = (source, reading) => {
  const [{ records }, { options }] = [source, reading];
  const dates = records.names.findIndex((name) => name === 'date' || name === 'day');
  const clocks = dates >= 0 && !records.has('plant') ? clocksOf(records) : [];
  const [first] = clocks;
  if (!first || !INTERVALS_IN_DAY.includes(clocks.length)) return undefined;
  const [marks, isReadings] = [new RowMarks(records, options), isSaidToBeReadings(source, options)];
  if (tableOfSheet(records) && !isReadings) return undefined;
  // With 24 hours and a frontier, it is one of our tables, unless the columns beside them say more.
  const hasFrontier =
    (marks.at.frontier ?? marks.at.quantity) !== undefined || frontierOfSheet(source, options) !== undefined;
  const isDayAlone = /^\d\d?$/.test(records.raw(records.sample[0] ?? records.header, dates).trim());
  const parts = isDayAlone ? yearAndMonthOf(records) : undefined;
  const { quality, direction, quantity } = marks.at;
  const isOurs = records.has('frontier', ...HOUR_COLUMNS) && (quality ?? direction ?? quantity ?? parts) === undefined;
  if (clocks.length === HOURS_IN_DAY && (isOurs || !hasFrontier)) return undefined;

  const minutes = DAY_MINUTES / clocks.length;
  const begins = first.side === 'start' || (first.number ?? first.minute) === 0 ? 0 : 1;
  const misplaced = clocks.find(({ number, minute }, place) =>
    number === undefined || (number <= 1 && clocks.some((other) => other.number === undefined))
      ? minute % DAY_MINUTES !== ((place + begins) * minutes) % DAY_MINUTES
      : number !== place + begins,
  );
  if (misplaced)
    records.refuseHeader(
      'bad-intervals',
      records.heading(misplaced.index),
      fact('interval.out-of-order', { count: clocks.length }),
    );
  const inTitle = unitIn(records.title);
  if (inTitle?.isPower && !options.unit)
    records.refuseHeader('unknown-unit', records.heading(first.index), fact('export.power-in-title'));
  const unit = unitIn(records.heading(first.index)) ?? unitIn(options.unit ?? '') ?? inTitle ?? unitIn('kWh');
  const channel = { index: first.index, label: '', unit };
  const figures = clocks.map(({ index }) => index);
  noteOtherColumns(records, [dates, ...(parts ?? []), ...marks.indexes, ...figures]);
  records.readsUnits = true;

  return whenRead(async () => {
    let count = 0;
    const entries = await records.all((row) => {
      checkLimit('a file with a row for each interval', (count += clocks.length), records.sheet.label);
      const date = records.parsed(row, dates, (raw, style) =>
        parseCell(wholeDate(records, row, parts, raw), day, style),
      );
      const marked = marks.of(row, figures);
      if (!date || !marked) return undefined;
      const midnight = minutesAt(date) + shiftFrom(zoneIn(records.title));
      return clocks.map(({ index }, place): Entry => ({
        channel,
        marks: marked,
        sample: {
          row: row.number,
          at: midnight + place * minutes,
          shift: 0,
          minutes,
          side: 'start',
          value: records.reading(row, index),
        },
      }));
    });
    takeEntries(source, reading, entries.flat(), marks);
  });
};
