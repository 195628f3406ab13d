import { isPresent } from '../../core/values/collections.js';
import { fact } from '../../core/values/facts.js';
import { BadCell } from '../records/bad-cell.js';
import { cleaned } from '../records/cells.js';
import { type DateStyle, parseStamp, type Stamp } from '../records/dates.js';
import type { Records } from '../records/records.js';
import type { RawRow } from '../sheets/sheet.js';
import {
  type Clock,
  clockIn,
  DAY_MINUTES,
  HOUR_MINUTES,
  minutesAt,
  minutesFrom,
  parseLength,
  shiftFrom,
  type StampSide,
  type Time,
  toMinutes,
} from './times.js';
import { parseZone, zoneColumnOf, zoneIn } from './zones.js';

const wordsOf = (words: string) => new Set(words.split(' '));

const START = wordsOf('start starting begin beginning from inicio inicial desde');
const END = wordsOf('end ending to fin final hasta he');
const CLOCK = wordsOf('time timestamp datetime stamp hora fechahora tiempo hour hr periodo period variable utc gmt');
const DATE = wordsOf('date fecha dia day');
const LENGTH = wordsOf('interval intervalo duration duracion length resolution resolucion minutes minutos');
const FILLERS = wordsOf(
  'de del la y of and marca local america bogota colombia cot lectura reading read medida medicion registro operacion codigo min dd mm aaaa yyyy aa yy hh ss',
);

const LOOKS_DATED =
  /^(\d+[/. -]+\p{L}[\p{L}. ]*[/ -]\d\d|\d+[/.-]\d+[/.-]\d|\p{L}+\.?,? \d.*\d{4}|\d{8}\b|20\d{6}T?\d{4}|[3-7]\d{4}([.,]\d+)?$|1\d{9}$)/u;
const SHOWS_TIME = /\d:\d\d|^20\d{6}[T ]?\d{4}|^[3-7]\d{4}[.,]\d*[1-9]|^1\d{9}$/;
const AT_MIDNIGHT = /[T\s](0?0:00(:00(\.0+)?)?|12:00(:00)?\s?a\.?\s?m\.?)(Z|[+-][\d:]+)?$/i;

interface Candidate {
  index: number;
  words: string[];
  side?: StampSide;
  sample: string[];
  isDated: boolean;
  /** The columns of the year and the month, where this one has only the day. */
  parts?: number[];
}

/** The columns that say when each row's figures are for. */
export interface TimeColumns {
  indexes: number[];
  /** Whether anything shows that there is more to them than dates. */
  hasTimes: boolean;
  /** Undefined for a bad cell, which is reported. */
  read: (row: RawRow) => Time | undefined;
}

const has = ({ words }: Pick<Candidate, 'words'>, set: Set<string>): boolean => words.some((word) => set.has(word));

function candidatesIn(records: Records): Candidate[] {
  const all = records.header.cells.flatMap((_, index) => {
    const words = records.words(index).filter((word) => !FILLERS.has(word) && !/^\d+$/.test(word));
    const isTemporal = words.every((word) => [START, END, CLOCK, DATE, LENGTH].some((set) => set.has(word)));
    const sample = records.sample.map(({ cells }) => cleaned(cells[index] ?? '').slice(0, 80)).filter(Boolean);
    const isDated = sample.some((cell) => LOOKS_DATED.test(cell));
    // pandas leaves its index of times with no heading.
    const isIndex = index === 0 && records.words(index).length === 0 && sample.some((cell) => /^\d{4}-.*:/.test(cell));
    if (!isTemporal || (words.length === 0 && !isIndex)) return [];
    const side = has({ words }, START) ? ('start' as const) : has({ words }, END) ? ('end' as const) : undefined;
    return [{ index, words, side, sample, isDated }];
  });
  // What the user names comes first.
  return all.sort((a, b) => Number(records.given.has(b.index)) - Number(records.given.has(a.index)));
}

const showsTimes = ({ sample }: Candidate): boolean =>
  sample.some((cell) => SHOWS_TIME.test(cell) && !AT_MIDNIGHT.test(cell));

function firstOf(candidates: Candidate[]): Candidate | undefined {
  const plain = candidates.filter(({ side }) => !side);
  return candidates.find(({ side }) => side === 'start') ?? plain.find(showsTimes) ?? plain[0] ?? candidates[0];
}

function stampIn(raw: string, style: DateStyle): Stamp {
  const text = cleaned(raw);
  if (text === '') throw new BadCell(fact('file-cell.empty'));
  if (/^1\d{9}$/.test(text)) return parseStamp(new Date(Number(text) * 1000).toISOString(), style);
  return parseStamp(text.replace(/^(20\d{6})[T ]?(\d\d)(\d\d)(?:00)?(Z?)$/, '$1 $2:$3$4'), style);
}

function clockCell(raw: string): Clock {
  const clock = clockIn(cleaned(raw));
  if (!clock) throw new BadCell(fact('file-cell.not-a-clock'));
  return clock;
}

/** Reads a date with its time, from one column or two. */
function timeReader(records: Records, dated: Candidate, clock: Candidate | undefined, ofFile?: string) {
  const zones = zoneColumnOf(records);
  return (row: RawRow): Time | undefined => {
    const zone = zones < 0 ? ofFile : records.parsed(row, zones, parseZone);
    const time = clock && records.parsed(row, clock.index, clockCell);
    if (clock && !time) return undefined;
    return records.parsed(row, dated.index, (raw, style) => {
      const stamp = stampIn(wholeDate(records, row, dated.parts, raw), style);
      const minute = time?.minute ?? toMinutes(stamp.seconds);
      const shift = shiftFrom(time ? (time.offset ?? zone) : (stamp.offset ?? zone));
      const is2400 =
        stamp.seconds === DAY_MINUTES * 60 ||
        (time !== undefined &&
          records
            .raw(row, clock?.index ?? -1)
            .trim()
            .startsWith('24:'));
      const side = time?.side ?? (clock ?? dated).side;
      return {
        row: row.number,
        at: minutesAt(stamp.day) + minute + shift,
        shift,
        number: time?.number,
        minutes: time?.minutes,
        side,
        is2400,
      };
    });
  };
}

function lengthTo(start: Time, end: Time, isSameDay: boolean): number {
  const instant = ({ at, number = 0 }: Time) => at + number * HOUR_MINUTES;
  const minutes = minutesFrom(instant(start), instant(end));
  return isSameDay && minutes <= 0 ? minutes + DAY_MINUTES : minutes;
}

/** Finds them by their headings, and tells dates from times of day by their first cells. */
export function timeColumns(records: Records): TimeColumns | undefined {
  const candidates = candidatesIn(records);
  const dates = candidates.filter(({ isDated }) => isDated);
  const dated = firstOf(dates) ?? candidates.find((each) => has(each, DATE) || each.words.includes('timestamp'));
  if (!dated) return undefined;
  if (!dated.isDated) dated.parts = yearAndMonthOf(records);
  const others = candidates.filter(
    (each) =>
      !each.isDated &&
      each !== dated &&
      each.sample.some((cell) => !has(each, DATE) && (has(each, LENGTH) || clockIn(cell))),
  );
  const clocks = others.filter((each) => !has(each, LENGTH) || each.side);
  const numbering = (each: Candidate) =>
    new Set(each.sample).size > 3 || each.sample.some((cell) => /:.*:.*:|\d\s?-\s?\d/.test(cell));
  const clock = showsTimes(dated) ? undefined : (firstOf(clocks) ?? others.find(numbering));
  const length = others.find((each) => !clocks.includes(each) && each !== clock && !numbering(each));
  const [endDate, endClock] = [dates, clocks].map((list) =>
    list.find((each) => each.side === 'end' && each !== dated && each !== clock),
  );

  const zone =
    zoneIn(`${records.heading(dated.index)} ${clock ? records.heading(clock.index) : ''}`) ?? zoneIn(records.title);
  const readStart = timeReader(records, dated, clock, zone);
  const hasEnd = endClock ?? (endDate && !clock);
  const readEnd = hasEnd && timeReader(records, endDate ?? dated, endClock, zone);
  return {
    indexes: [dated, clock, length, endDate, endClock]
      .filter(isPresent)
      .flatMap(({ index, parts = [] }) => [index, ...parts])
      .concat(zoneColumnOf(records))
      .filter((index) => index >= 0),
    hasTimes: clock !== undefined || has(dated, CLOCK) || showsTimes(dated),
    read(row) {
      const time = readStart(row);
      const end = readEnd ? readEnd(row) : undefined;
      if (time && end)
        return {
          ...time,
          at: time.at + (time.number ?? 0) * HOUR_MINUTES,
          number: undefined,
          side: 'start',
          minutes: lengthTo(time, end, !endDate),
        };
      if (time && length) time.minutes = records.parsed(row, length.index, (raw) => parseLength(cleaned(raw)));
      return time;
    },
  };
}

/** The columns of the year and the month, where a date is in three. */
export function yearAndMonthOf({ names }: Records): number[] | undefined {
  const parts = [/^(year|ano|anio)$/, /^month$/].map((name) => names.findIndex((own) => name.test(own)));
  return parts.includes(-1) ? undefined : parts;
}

/** A cell's date, with the row's year and month if those are apart. */
export function wholeDate(records: Records, row: RawRow, parts: number[] | undefined, day: string): string {
  const [year, month] = (parts ?? []).map((index) => records.raw(row, index).trim());
  if (month === undefined) return day.trim();
  return (/^\d/.test(month) ? [year, month, day.trim()] : [day.trim(), month, year]).join('-');
}
