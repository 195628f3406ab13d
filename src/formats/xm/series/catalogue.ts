import { type Column, orElse, quantity, signed } from '../../../core/inputs/columns.js';
import { type InputRow, rowOf } from '../../../core/inputs/rows.js';
import type { Market } from '../../../core/inputs/tables.js';
import type { Day } from '../../../core/values/calendar/dates.js';
import { isPresent } from '../../../core/values/collections.js';
import type { Decimal } from '../../../core/values/decimal.js';
import { sumOfHours } from '../../../core/values/hours.js';
import type { Origin } from '../../../core/values/source-row.js';
import type { LongDay } from '../../intervals/long-format.js';

/** One day of one of XM's series, from whichever of its portals. */
export interface Point {
  /** The plant, or empty in a series of the whole system. */
  code: string;
  date: Day;
  /** One value, or 24 joined by commas: empty for an empty cell, and `NO_ROW` for an hour that a long file lacks. */
  value: string;
  origin: Origin;
  /** Of its version of the settlement, or `NO_VERSION`. */
  rank: number;
  /** XM's API names no version, and has more digits than SIMEM's replies. */
  isFromApi?: boolean;
}

export const NO_ROW = '?';
export const NO_VERSION = -1;

export interface Series {
  entity: 'Recurso' | 'Sistema';
  period: 'hourly' | 'daily' | 'monthly';
  /** An empty hour of `energy` is zero. One of a `price` is missing, and so is a zero in what is `never-zero`. */
  kind: 'energy' | 'price' | 'never-zero' | 'signed';
  /** Absent for a series whose rows depend on others. */
  toRow?: (point: Point) => InputRow;
}

const PLANT_HOURS: Series = { entity: 'Recurso', period: 'hourly', kind: 'energy' };
const PLANT_DAYS: Series = { entity: 'Recurso', period: 'daily', kind: 'energy' };
const SYSTEM_HOURS: Series = { entity: 'Sistema', period: 'hourly', kind: 'energy' };
const DAILY_PRICE: Series = { entity: 'Sistema', period: 'daily', kind: 'never-zero' };

const marginalPrice = (market: Market): Series => ({
  ...SYSTEM_HOURS,
  kind: market === 'domestic' ? 'never-zero' : 'price',
  toRow: ({ date, value, origin }) => rowOf('marginal_prices', { date, market }, origin, value),
});

const toCompare = (figure: string, period: Series['period'] = 'daily'): Series => ({
  entity: 'Sistema',
  period,
  kind: 'signed',
  toRow: ({ date, value, origin }) => rowOf('published_figures', { figure, date, agent: null, value }, origin),
});

/** The series that Firme uses, by their names in XM's API or, if only SIMEM has them, in SIMEM. */
export const SERIES = {
  ObligEnerFirme: PLANT_DAYS,
  PrecCargConf: { ...PLANT_DAYS, kind: 'price' },
  ComContRespEner: PLANT_DAYS,
  VentContRespEner: PLANT_DAYS,
  DDVContratada: PLANT_DAYS,
  CapEfecNeta: PLANT_DAYS,
  DispoCome: PLANT_HOURS,
  Gene: PLANT_HOURS,
  GeneIdea: PLANT_HOURS,
  GIdealNal: PLANT_HOURS,
  DemaCome: { ...SYSTEM_HOURS, kind: 'never-zero' },
  ExpoEner: SYSTEM_HOURS,
  ImpoEner: SYSTEM_HOURS,
  PrecBolsNaci: {
    ...SYSTEM_HOURS,
    kind: 'never-zero',
    toRow: ({ date, value, origin }) => rowOf('spot_prices', { date }, origin, value),
  },
  MaxPrecOferNal: marginalPrice('domestic'),
  MPO_Tie: marginalPrice('coordinated'),
  MPO_Int: marginalPrice('non-domestic'),
  PrecEscaAct: DAILY_PRICE,
  PrecEsca: DAILY_PRICE,
  PrecEscaSup: DAILY_PRICE,
  PrecEscaInf: DAILY_PRICE,
  PrecEscaPon: DAILY_PRICE,
  RemuRealIndiv: toCompare('rrid'),
  CERE: toCompare('cere', 'monthly'),
  DemaSIN: toCompare('DemaSIN'),
  DeltaNal: toCompare('deltaINational'),
  DeltaInt: toCompare('deltaIInternational'),
} satisfies Record<string, Series>;

export type SeriesName = keyof typeof SERIES;

/** What XM publishes in place of the activation price since March 2025. */
export const THREE_PRICES: SeriesName[] = ['PrecEsca', 'PrecEscaSup', 'PrecEscaInf'];

export const SERIES_NAMES = Object.keys(SERIES) as SeriesName[];
export const seriesOf = (name: SeriesName): Series => SERIES[name];

/** The type of a series' cells. What an empty one means is decided once all the files are read. */
export const cellsOf = (name: SeriesName): Column => orElse(seriesOf(name).kind === 'signed' ? signed : quantity, '');

export const hoursOfLongDay = ({ hours }: Pick<LongDay<unknown>, 'hours'>): string =>
  hours.map((value) => value ?? NO_ROW).join(',');

/** The hours, from 0, that have no figure. For a daily series, its only one. */
export function lackedHours(name: SeriesName, { value }: Point): number[] {
  const { kind } = seriesOf(name);
  const lacks = (figure: string) =>
    figure === NO_ROW || (figure === '' && kind !== 'energy') || (figure === '0' && kind === 'never-zero');
  return value.split(',').flatMap((figure, hour) => (lacks(figure) ? [hour] : []));
}

/** With zero for each hour that has no figure. */
export const zeroFilled = ({ value }: Point): string =>
  value
    .split(',')
    .map((figure) => (figure === '' || figure === NO_ROW ? '0' : figure))
    .join(',');

export const totalOf = (points: Iterable<Point | undefined>): Decimal =>
  sumOfHours(...[...points].filter(isPresent).map(zeroFilled));
