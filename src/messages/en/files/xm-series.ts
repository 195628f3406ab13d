// What is amiss in a download of XM's series.
import type { Messages, Said } from '../../catalogue.js';
import { numbered, type Stretches } from './stretches.js';

/** These are stored as the cause of a row of `series_gaps`, and hashed: they cannot change. */
export const GAPS = {
  'less-sold': 'has less backup sold than was bought',
  'less-bought': 'has less backup bought than was sold',
  'too-short': 'does not reach the day',
  'lacks-day': 'does not have the day',
  'lacks-priced-plant': 'does not list a plant that has a price',
  'lacks-price': 'has no price for a plant with an obligation',
  'lacks-plant': 'does not list a plant that the other series have',
};
export type SeriesGap = keyof typeof GAPS;

const CONSEQUENCES = {
  unused: 'it is not used',
  'prices-unused': 'its prices are not used',
  unpriced: 'its obligations have no price and earn nothing',
  'cover-from-contracts': 'that cover is taken from the imported contracts, if any',
  'exports-in-demand': 'exports are still in the domestic demand',
  'activation-price': 'the activation price stands for the scarcity price',
};
/** Of a series that came without its companion. */
export type Consequence = keyof typeof CONSEQUENCES;

const NOT_IDLE = 'so a plant that it does not list is left missing, not idle';

export const xmSeries = {
  'xm-series-absent': ({ came, series, consequence }: { came: string; series: string; consequence: Consequence }) =>
    `${came} came without ${series}, so ${CONSEQUENCES[consequence]}.`,
  'xm-series-incomplete': ({
    series,
    plants,
    morePlants,
    dates,
    cause,
  }: {
    series: string;
    plants: string[];
    morePlants: number;
    dates: string;
    cause: Said;
  }) =>
    `${series}, for ${plants.length > 0 ? `${plants.join(', ')}${morePlants > 0 ? ` and ${morePlants} more plants` : ''} on ` : ''}${dates}: it ${cause}.`,

  'series.gap': ({ gap, lacks }: { gap: SeriesGap; lacks: 'obligation' | 'cover' }) =>
    `${GAPS[gap]}, so the ${lacks} is left missing`,
  'series.differs': ({ api, other, taken }: { api: string; other: string; taken: string }) =>
    `differs between ${api} and ${other}, and is taken from ${taken}`,
  'series.earlier-version': 'is in an earlier version than the other plants',
  'series.no-figure': ({ file }: { file: string }) => `has no figure in ${file}, so the day is left missing`,
  'series.lacks-hours': ({ file, hours }: { file: string; hours?: Stretches }) =>
    `has no figure for ${hours ? numbered('hour', hours) : 'some hours'} in ${file}, so the day is left missing`,
  'series.cut-short': "has no plant's figure for the last hour, so the day is left missing",
  'series.below-demand': `falls short of DemaCome less ImpoEner, ${NOT_IDLE}`,
  'series.without-demand': `came without DemaCome to show that it is whole, ${NOT_IDLE}`,
  'series.without-exports': `came without ExpoEner, so ${CONSEQUENCES['exports-in-demand']}`,
  'series.partial-demand': 'is far below the generation, as it is until XM has published all of it',
  'series.no-exports': 'does not have the day, so its demand is left missing',
  'series.no-scarcity-price': 'does not have the day, so its scarcity prices are left missing',
  'series.upper-stands': 'does not have the day, so PrecEscaSup is taken for the highest of the three prices',
  'series.before-invoice': "is in a version from before the invoice, though other days of its month have the TXF's",
} satisfies Messages;
