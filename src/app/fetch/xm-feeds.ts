import { THREE_PRICES_FROM } from '../../core/topics/spot-price/scarcity.js';
import { addDays, ALL_DAYS, type DayRange, daysOf, isDay, monthOf } from '../../core/values/calendar/dates.js';
import { SERIES_NAMES, type SeriesName, seriesOf, THREE_PRICES } from '../../formats/xm/series/catalogue.js';
import type { Question } from '../../runtime/polite-client.js';
import type { Publishers } from '../../runtime/settings.js';
import { type Feed, ownDays, ownMonth, withMonthBefore } from './feed.js';

/** XM publishes it last, and only for a day that it has settled. */
export const SETTLED_DAYS = 'PrecCargConf_Recurso';

const ONLY_IN_SIMEM: SeriesName[] = ['GIdealNal', 'MPO_Tie', 'MPO_Int'];
const OF_MONTH_BEFORE: SeriesName[] = [
  'DemaCome',
  'ExpoEner',
  'ComContRespEner',
  'VentContRespEner',
  'DDVContratada',
  'PrecBolsNaci',
  'PrecEscaAct',
  ...THREE_PRICES,
  'PrecEscaPon',
];
const SPARSE: SeriesName[] = ['ImpoEner', 'ExpoEner', 'DeltaInt', 'ComContRespEner', 'VentContRespEner'];

function lifetimeOf(name: SeriesName): DayRange | undefined {
  if (name === 'PrecEscaAct') return { ...ALL_DAYS, to: addDays(THREE_PRICES_FROM, -1) };
  return THREE_PRICES.includes(name) ? { ...ALL_DAYS, from: THREE_PRICES_FROM } : undefined;
}

function endpoint(setting: string, path: string): URL {
  const url = new URL(setting);
  url.pathname = `${url.pathname.replace(/\/$/, '')}/${path}`;
  return url;
}

function feedOf(setting: string, name: SeriesName): Feed {
  const { entity, period, kind } = seriesOf(name);
  const isMonthly = period === 'monthly';
  return {
    service: 'xm',
    name: `${name}_${entity}`,
    gives: [name],
    lifetime: lifetimeOf(name),
    // XM's client allows 30 days in a request.
    slot: isMonthly ? 'month' : 'half-month',
    needed: isMonthly ? ownMonth : OF_MONTH_BEFORE.includes(name) ? withMonthBefore : ownDays,
    isSparse: SPARSE.includes(name),
    question: ({ from, to }) => ({
      url: endpoint(setting, period),
      body: { MetricId: name, Entity: entity, StartDate: from, EndDate: to },
    }),
    daysOf({ Date: date = '', Value, Values_Hour24: lastHour }) {
      // Obligations that are not yet published come as zeros, and prices with their last hours empty.
      const isAwaited = (name === 'ObligEnerFirme' || kind === 'never-zero') && !Number(Value ?? lastHour);
      return isAwaited || !isDay(date.slice(0, 10)) ? [] : isMonthly ? daysOf(monthOf(date)) : [date.slice(0, 10)];
    },
  };
}

export const xmFeeds = ({ xm }: Publishers): Feed[] =>
  SERIES_NAMES.filter((name) => !ONLY_IN_SIMEM.includes(name)).map((name) => feedOf(xm, name));

export const PLANT_LIST = 'ListadoRecursos_Sistema';

export const plantListQuestion = ({ xm }: Publishers): Question => ({
  url: endpoint(xm, 'lists'),
  body: { MetricId: 'ListadoRecursos', Entity: 'Sistema' },
});
