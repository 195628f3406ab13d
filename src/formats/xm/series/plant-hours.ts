import { type InputRow, rowOf } from '../../../core/inputs/rows.js';
import { type Day, daysOf, type Month, monthOf } from '../../../core/values/calendar/dates.js';
import { getOrCreate, isPresent } from '../../../core/values/collections.js';
import { greatest, ZERO } from '../../../core/values/decimal.js';
import { fact } from '../../../core/values/facts.js';
import { HOUR_INDEXES } from '../../../core/values/hours.js';
import { type Point, type SeriesName, totalOf, zeroFilled } from './catalogue.js';
import type { Download } from './download.js';

// On XM's real days, generation is within 0.01% of the commercial demand.
const LEAST_SHARE_OF_DEMAND = '0.995';
// So many plants do not all run at 00:00 and all stand still at 23:00.
const PLANTS_OF_A_MARKET = 3;

type Generation = 'Gene' | 'GeneIdea' | 'GIdealNal';

const rowFor = (name: Generation | 'DispoCome', { code: plant, date, value, origin }: Point): InputRow =>
  name === 'DispoCome' || name === 'Gene'
    ? rowOf(name === 'Gene' ? 'generation' : 'availability', { plant, date }, origin, value)
    : rowOf('ideal_generation', { plant, date, market: 'domestic' }, origin, value);

/** A day that was downloaded before its last hours were published. */
function isCutShort(download: Download, name: SeriesName, day: Day): boolean {
  const values = [...download.on(name, day).values()].map(({ value }) => value);
  const isCut =
    values.filter((value) => /^\d/.test(value)).length >= PLANTS_OF_A_MARKET &&
    !values.some((value) => /\d$/.test(value));
  if (isCut) download.warn(name, fact('series.cut-short'), day);
  return isCut;
}

/** Whether the plants that a series lists account for the day's demand, so that the others did not generate. */
function meetsDemand(download: Download, name: Generation, day: Day): boolean {
  const total = (series: SeriesName) => totalOf(download.on(series, day).values());
  if (total('DemaCome').isZero()) return false;
  // The demand of the last days of a download is partial, and then the other series of generation shows more.
  const needed = [total('DemaCome'), total('Gene'), total('GeneIdea')]
    .reduce(greatest)
    .minus(name === 'GIdealNal' ? total('ExpoEner') : ZERO);
  return total(name).plus(total('ImpoEner')).gte(needed.times(LEAST_SHARE_OF_DEMAND));
}

/** XM's series of generation leave out a plant that was idle all day, and SIMEM's an hour. */
function* generationOn(download: Download, name: Generation, day: Day, ofMonth: Point[]): Generator<Point> {
  const points = download.on(name, day);
  const unlisted = [...download.on('PrecCargConf', day).values()].filter(({ code }) => !points.has(code));
  if (meetsDemand(download, name, day)) {
    for (const point of points.values()) yield { ...point, value: zeroFilled(point) };
    const value = HOUR_INDEXES.map(() => '0').join(',');
    const idle = new Map(
      [...ofMonth, ...unlisted].filter(({ code }) => !points.has(code)).map((point) => [point.code, point]),
    );
    for (const point of idle.values())
      yield { ...point, date: day, value, origin: { ...point.origin, joined: `its absence from ${name}` } };
    return;
  }
  yield* [...points.keys()].map((plant) => download.whole(name, day, plant)).filter(isPresent);
  const doubt = download.on('DemaCome', day).size > 0 ? 'series.below-demand' : 'series.without-demand';
  for (const { code } of unlisted) download.warn(name, fact(doubt), day, code);
}

/** A point of each plant that generated in a month, if the download has all of it. A month's run needs their every day. */
function generatingIn(download: Download, month: Month): Point[] {
  const days = daysOf(month);
  if (days.some((day) => download.on('Gene', day).size === 0)) return [];
  return [...new Map(days.flatMap((day) => [...download.on('Gene', day)])).values()];
}

export function* plantHourRows(download: Download): Generator<InputRow> {
  const generating = new Map<Month, Point[]>();
  for (const name of ['DispoCome', 'Gene', 'GeneIdea', 'GIdealNal'] as const) {
    for (const day of download.daysOf(name)) {
      // GeneIdea is for all markets together.
      if ((name === 'GeneIdea' && download.on('GIdealNal', day).size > 0) || isCutShort(download, name, day)) continue;
      const points =
        name === 'DispoCome'
          ? [...download.on(name, day).keys()].map((plant) => download.whole(name, day, plant))
          : generationOn(
              download,
              name,
              day,
              getOrCreate(generating, monthOf(day), () => generatingIn(download, monthOf(day))),
            );
      for (const point of points) if (point) yield rowFor(name, point);
    }
  }
}

/** A capacity holds until the next, so only its changes become rows. */
export function* capacityRows(download: Download): Generator<InputRow> {
  const last = new Map<string, string>();
  for (const from of download.daysOf('CapEfecNeta')) {
    for (const [plant, { value: kw, origin }] of download.on('CapEfecNeta', from)) {
      if (last.get(plant) !== kw) yield rowOf('capacities', { plant, from, fuel: null, kw }, origin);
      last.set(plant, kw);
    }
  }
}
