import { describeDays } from '../../../core/inputs/missing-rows.js';
import { type InputRow, placeOf, rowError, rowOf } from '../../../core/inputs/rows.js';
import { covers, type Day, type DayRange, monthOf } from '../../../core/values/calendar/dates.js';
import { versionRank } from '../../../core/values/calendar/versions.js';
import { distinct, getOrCreate, isPresent, present } from '../../../core/values/collections.js';
import { type Fact, fact } from '../../../core/values/facts.js';
import { type Findings, warning } from '../../../core/values/findings.js';
import type { Origin } from '../../../core/values/source-row.js';
import { type Consequence, GAPS, type SeriesGap } from '../../../messages/en/files/xm-series.js';
import { english } from '../../../messages/index.js';
import { stretchesOfHours } from '../../intervals/long-format.js';
import { stopAtTooManyErrors } from '../../records/records.js';
import { lackedHours, NO_VERSION, type Point, type SeriesName, seriesOf, zeroFilled } from './catalogue.js';

// Portals round one figure to different decimals.
const ROUNDING = 0.0051;
const MAX_PLANTS_NAMED = 10;

type ByDay = Map<Day, Map<string, Point>>;

/** Whether two figures are one, though one of them has been through single precision or been rounded. */
function agree(a: string, b: string, within: number): boolean {
  const [first, second] = [Number(a), Number(b)];
  return Math.abs(first - second) <= within + Math.abs(first) * 2 ** -23;
}

/** Two points of one plant and day as one, each giving the hours that the other lacks. Undefined if they differ. */
function merged(
  name: SeriesName,
  first: Point,
  second: Point,
  isSame: (a: string, b: string) => boolean,
): Point | undefined {
  const [own, others] = [first.value.split(','), second.value.split(',')];
  const [lacked, lackedByOther] = [lackedHours(name, first), lackedHours(name, second)];
  const differs = own.some(
    (figure, hour) =>
      !lacked.includes(hour) && !lackedByOther.includes(hour) && !isSame(figure || '0', others[hour] || '0'),
  );
  if (differs) return undefined;
  const gained = lacked.filter((hour) => !lackedByOther.includes(hour));
  if (gained.length === 0) return first;
  return {
    ...first,
    value: own.map((figure, hour) => (gained.includes(hour) ? others[hour] : figure)).join(','),
    origin: joinedOrigin(first, second),
  };
}

export function joinedOrigin(...points: (Point | undefined)[]): Origin {
  const [first, ...others] = points.filter(isPresent).map((point) => point.origin);
  return others.length > 0
    ? { ...present(first), joined: others.map((origin) => english('place', origin)).join('; ') }
    : present(first);
}

/** All that the files of one import hold of XM's series, in each point's latest version, and the days that each covers. */
export class Download {
  private readonly fromApi = new Map<SeriesName, ByDay>();
  private readonly fromPortals = new Map<SeriesName, ByDay>();
  private readonly asked = new Map<SeriesName, DayRange[]>();
  private readonly settled = new Map<SeriesName, ByDay>();
  private readonly notes = new Map<
    string,
    { code: string; series: SeriesName; cause: Fact; days: Set<Day>; plants: Set<string> }
  >();

  constructor(readonly findings: Findings) {}

  /** A file is of this series, even if it is empty. A reply says which days were asked for. */
  announce(name: SeriesName, asked?: DayRange): void {
    getOrCreate(this.asked, name, () => []).push(...(asked ? [asked] : []));
  }

  add(name: SeriesName, point: Point): void {
    this.announce(name);
    if (point.value === '') return;
    const byDay = getOrCreate(point.isFromApi ? this.fromApi : this.fromPortals, name, (): ByDay => new Map());
    const byCode = getOrCreate(byDay, point.date, () => new Map<string, Point>());
    const held = byCode.get(point.code);
    if (held && held.rank > point.rank) return;
    const next =
      held?.rank === point.rank
        ? merged(name, held, point, (a, b) => a === b || (!point.isFromApi && agree(a, b, 0)))
        : point;
    if (next) byCode.set(point.code, next);
    else
      this.fail(
        'conflicting-rows',
        name,
        point,
        fact('xm.contradicts', { other: placeOf(present(held).origin), plant: point.code, date: point.date }),
      );
  }

  fail(code: string, name: SeriesName, point: Point, cause: Fact): void {
    this.findings.add(rowError(code, point, seriesOf(name).period === 'hourly' ? 'h1 to h24' : 'Value', cause));
    stopAtTooManyErrors(this.findings);
  }

  /** Makes one warning of all the days and plants of which a series says the same. */
  warn(series: SeriesName, cause: Fact, day: Day, plant = '', code = 'xm-series-incomplete'): void {
    const note = getOrCreate(this.notes, `${series} ${JSON.stringify(cause)}`, () => ({
      code,
      series,
      cause,
      days: new Set<Day>(),
      plants: new Set<string>(),
    }));
    note.days.add(day);
    if (plant) note.plants.add(plant);
  }

  report(): void {
    for (const { code, series, cause, days, plants: all } of this.notes.values()) {
      const [dates, plants] = [describeDays(distinct(days)), distinct(all).slice(0, MAX_PLANTS_NAMED)];
      const morePlants = all.size - plants.length;
      this.findings.add({ ...warning('xm-series-incomplete', { series, plants, morePlants, dates, cause }), code });
    }
  }

  /** Where the API and another portal differ, the one that names its version wins. */
  private chosen(name: SeriesName, api: Point, other: Point): Point {
    const same = merged(name, api, other, (a, b) => agree(a, b, ROUNDING));
    if (same) return same;
    const winner = other.rank === NO_VERSION || lackedHours(name, other).length > 0 ? api : other;
    this.warn(
      name,
      fact('series.differs', { api: api.origin.file, other: other.origin.file, taken: winner.origin.file }),
      api.date,
      api.code,
      'xm-portals-differ',
    );
    return winner;
  }

  private of(name: SeriesName): ByDay {
    return getOrCreate(this.settled, name, () => {
      const byDay: ByDay = this.fromApi.get(name) ?? new Map<Day, Map<string, Point>>();
      for (const [day, others] of this.fromPortals.get(name) ?? []) {
        const byCode = getOrCreate(byDay, day, () => new Map<string, Point>());
        const latest = [...others.values()].reduce((rank, point) => Math.max(rank, point.rank), NO_VERSION);
        for (const [code, other] of others) {
          const api = byCode.get(code);
          byCode.set(code, api ? this.chosen(name, api, other) : other);
          if (other.rank < latest) this.warn(name, fact('series.earlier-version'), day, code, 'xm-versions-mixed');
        }
      }
      this.warnOfDaysBeforeInvoice(name);
      return byDay;
    });
  }

  private warnOfDaysBeforeInvoice(name: SeriesName): void {
    const days = [...(this.fromPortals.get(name) ?? [])].map(([day, points]) => ({
      day,
      rank: Math.max(...[...points.values()].map(({ rank }) => rank)),
    }));
    const invoiced = new Set(days.filter(({ rank }) => rank >= versionRank('TXF')).map(({ day }) => monthOf(day)));
    for (const { day, rank } of days)
      if (rank !== NO_VERSION && rank < versionRank('TXF') && invoiced.has(monthOf(day)))
        this.warn(name, fact('series.before-invoice'), day, '', 'xm-versions-mixed');
  }

  has(name: SeriesName): boolean {
    return this.asked.has(name);
  }

  wasAskedFor(name: SeriesName, day: Day): boolean {
    return this.asked.get(name)?.some((range) => covers(range, day)) ?? false;
  }

  /** In order. */
  daysOf(...names: SeriesName[]): Day[] {
    return distinct(names.flatMap((name) => [...this.of(name).keys()]));
  }

  /** By plant. */
  on(name: SeriesName, day: Day): ReadonlyMap<string, Point> {
    return this.of(name).get(day) ?? new Map<string, Point>();
  }

  /** A point that has all its hours, with zero for the empty ones. Any other is left out, with a warning. */
  whole(name: SeriesName, day: Day, code = ''): Point | undefined {
    const point = this.on(name, day).get(code);
    const lacked = point ? lackedHours(name, point) : [];
    if (lacked.length === 0) return point && { ...point, value: zeroFilled(point) };
    const { file } = present(point).origin;
    const cause =
      code || seriesOf(name).period === 'hourly'
        ? fact('series.lacks-hours', { file, hours: code ? undefined : stretchesOfHours(lacked) })
        : fact('series.no-figure', { file });
    this.warn(name, cause, day, code);
    return undefined;
  }

  warnIfAlone(name: SeriesName, companion: SeriesName, consequence: Consequence): void {
    if (!this.has(name) || this.has(companion)) return;
    this.findings.add(warning('xm-series-absent', { came: name, series: companion, consequence }));
  }

  /** Warns of a hole where no row would mean none, and makes the row that has a run say so. */
  gap(
    series: SeriesName,
    lacks: 'obligation' | 'cover',
    gap: SeriesGap,
    { date, origin }: Point,
    plant = '',
  ): InputRow {
    this.warn(series, fact('series.gap', { gap, lacks }), date, plant);
    return rowOf('series_gaps', { series, date, plant: plant || null, lacks, cause: GAPS[gap] }, origin);
  }
}
