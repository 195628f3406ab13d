import { dirname } from 'node:path';
import { type InputRow, rowOf } from '../../../core/inputs/rows.js';
import { THREE_PRICES_FROM } from '../../../core/topics/spot-price/scarcity.js';
import type { Day } from '../../../core/values/calendar/dates.js';
import { groupBy, isPresent, present } from '../../../core/values/collections.js';
import { decimal, ZERO } from '../../../core/values/decimal.js';
import { fact } from '../../../core/values/facts.js';
import { info } from '../../../core/values/findings.js';
import { hourlyValues } from '../../../core/values/hours.js';
import { SERIES_NAMES, type SeriesName, seriesOf, THREE_PRICES, totalOf, zeroFilled } from './catalogue.js';
import { type Download, joinedOrigin } from './download.js';

// As `check` has it: a day below this share of the generation is one that XM has published in part.
const LEAST_SHARE_OF_GENERATION = '0.6';

/** XM prices a day's obligations once it has settled that day, and so the earlier ones. */
const isSettled = (download: Download, day: Day): boolean =>
  download
    .daysOf('PrecCargConf')
    .some((other) => other >= day && !totalOf(download.on('PrecCargConf', other).values()).isZero());

/** XM leaves a day with no exports out. It shows in a reply for a day that XM has settled or gone past, or in imports at every hour. */
function hadNoExports(download: Download, day: Day): boolean {
  const imported = download.on('ImpoEner', day).get('');
  const isPassed =
    download.wasAskedFor('ExpoEner', day) &&
    (download.daysOf('ExpoEner').some((other) => other > day) || isSettled(download, day));
  return (
    !download.on('ExpoEner', day).has('') &&
    (isPassed || (imported !== undefined && !zeroFilled(imported).split(',').includes('0')))
  );
}

/** The files of demand that lie in another folder than the exports, and share no day with them. */
function otherDownloads(download: Download): Set<string> {
  const fileOn = (name: SeriesName) => (day: Day) => present(download.on(name, day).get('')).origin.file;
  const folders = new Set(download.daysOf('ExpoEner').map(fileOn('ExpoEner')).map(dirname));
  const isOther = ([file, days]: [string, Day[]]) =>
    folders.size > 0 && !folders.has(dirname(file)) && days.every((day) => download.on('ExpoEner', day).size === 0);
  return new Set([...groupBy(download.daysOf('DemaCome'), fileOn('DemaCome'))].filter(isOther).map(([file]) => file));
}

/** XM's commercial demand includes exports. */
export function* demandRows(download: Download): Generator<InputRow> {
  download.warnIfAlone('DemaCome', 'ExpoEner', 'exports-in-demand');
  download.warnIfAlone('ExpoEner', 'DemaCome', 'unused');
  const apart = otherDownloads(download);
  for (const date of download.daysOf('DemaCome')) {
    const [demand, exports] = [download.whole('DemaCome', date), download.whole('ExpoEner', date)];
    if (!demand) continue;
    if (apart.has(demand.origin.file))
      download.warn('DemaCome', fact('series.without-exports'), date, '', 'xm-series-absent');
    else if (!exports && download.has('ExpoEner') && !hadNoExports(download, date)) {
      download.warn('ExpoEner', fact('series.no-exports'), date);
      continue;
    }
    if (totalOf([demand]).lt(totalOf(download.on('Gene', date).values()).times(LEAST_SHARE_OF_GENERATION)))
      download.warn('DemaCome', fact('series.partial-demand'), date);
    const exported = hourlyValues(exports?.value ?? '');
    const hours = hourlyValues(demand.value).map((value, index) => value.minus(exported[index] ?? ZERO));
    const negative = hours.findIndex((value) => value.lt(0));
    if (negative >= 0) download.fail('bad-cell', 'DemaCome', demand, fact('xm.below-exports', { hour: negative + 1 }));
    yield rowOf(
      'demand',
      { date, market: 'domestic' },
      joinedOrigin(demand, exports),
      hours.map((value) => value.toFixed()).join(','),
    );
  }
}

/** The activation price is the highest. The middle one is kept for a run to name the days above it. */
function rowOfThreePrices(download: Download, date: Day): InputRow | undefined {
  const prices = THREE_PRICES.map((name) => download.whole(name, date)).filter(isPresent);
  if (!download.whole('PrecEscaSup', date)) {
    download.warn('PrecEscaSup', fact('series.no-scarcity-price'), date);
    return undefined;
  }
  const hasOwn = download.whole('PrecEsca', date) !== undefined;
  if (!hasOwn) download.warn('PrecEsca', fact('series.upper-stands'), date);
  const [highest, middle] = prices.toSorted((a, b) => decimal(b.value).comparedTo(a.value));
  const weighted = download.whole('PrecEscaPon', date);
  return rowOf(
    'scarcity_prices',
    {
      date,
      activation_price: present(highest).value,
      scarcity_price: weighted?.value ?? null,
      middle_price: hasOwn ? present(middle).value : null,
    },
    joinedOrigin(highest, middle, weighted),
  );
}

function rowOfActivationPrice(download: Download, date: Day): InputRow | undefined {
  const [activation, weighted] = [download.whole('PrecEscaAct', date), download.whole('PrecEscaPon', date)];
  if (!weighted && download.has('PrecEscaPon')) {
    download.warn('PrecEscaPon', fact('series.no-scarcity-price'), date);
    return undefined;
  }
  const cells = { date, scarcity_price: weighted?.value ?? null, middle_price: null };
  return (
    activation &&
    rowOf('scarcity_prices', { ...cells, activation_price: activation.value }, joinedOrigin(activation, weighted))
  );
}

/** XM has had a `PrecEsca` for years, and it counts only since there are three prices. */
function nameEarlyPrices(download: Download): void {
  const pointsOf = (name: SeriesName) => download.daysOf(name).flatMap((day) => [...download.on(name, day).values()]);
  const prices = THREE_PRICES.flatMap(pointsOf);
  const counting = [...pointsOf('PrecEscaAct'), ...prices.filter(({ date }) => date >= THREE_PRICES_FROM)];
  const used = new Set(counting.map(({ origin }) => origin.file));
  for (const { origin } of prices.filter((point) => !used.has(point.origin.file)))
    download.findings.add(info('file-skipped', { file: origin.file, cause: fact('skipped.early-price') }));
}

export function scarcityRows(download: Download): InputRow[] {
  nameEarlyPrices(download);
  for (const name of ['PrecEscaAct', 'PrecEscaSup'] as const)
    download.warnIfAlone(name, 'PrecEscaPon', 'activation-price');
  if (!download.has('PrecEscaSup')) download.warnIfAlone('PrecEscaPon', 'PrecEscaAct', 'unused');
  const has = (name: SeriesName, date: Day) => download.on(name, date).size > 0;
  const rowOn = (date: Day) => {
    if (date >= THREE_PRICES_FROM && (has('PrecEscaSup', date) || !has('PrecEscaAct', date)))
      return rowOfThreePrices(download, date);
    return has('PrecEscaAct', date) ? rowOfActivationPrice(download, date) : undefined;
  };
  return download
    .daysOf('PrecEscaAct', ...THREE_PRICES)
    .map(rowOn)
    .filter(isPresent);
}

/** Of the series whose each point is a row. */
export function* plainRows(download: Download): Generator<InputRow> {
  for (const name of SERIES_NAMES) {
    const { toRow } = seriesOf(name);
    if (toRow)
      yield* download
        .daysOf(name)
        .map((day) => download.whole(name, day))
        .filter(isPresent)
        .map(toRow);
  }
}
