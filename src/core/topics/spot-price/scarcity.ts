import type { Context } from '../../inputs/context.js';
import { type Day, daysFrom, rangeOf } from '../../values/calendar/dates.js';
import { isPresent } from '../../values/collections.js';
import { type Decimal, greatest, roundHalfUp, toFixed, ZERO } from '../../values/decimal.js';
import { fact } from '../../values/facts.js';
import { inHour } from '../../values/figure-names.js';
import { MISSING, type Price, read, zero } from '../../values/figure.js';
import { warning } from '../../values/findings.js';
import { HOUR_INDEXES, hourlyValues } from '../../values/hours.js';
import { type ComputedPrices, computedPrices } from './delta-i.js';

export interface Scarcity {
  /** The national spot price of each hour. */
  spot: Price[];
  activationPrice: Price;
  scarcityPrice: Price;
  /** The indexes of the hours whose spot price is strictly above the activation price. */
  hours: number[];
}

function warnIfDifferent(context: Context, day: Day, imported: Price[], computed: Price[]): void {
  const places = Math.max(2, ...imported.map(({ value }) => value.decimalPlaces()));
  const index = computed.findIndex(({ value }, hour) => !imported[hour]?.value.eq(roundHalfUp(value, places)));
  if (index < 0) return;
  const [given = '', own = ''] = [imported, computed].map((prices) => toFixed(prices[index]?.value ?? ZERO, places));
  context.findings.add(warning('spot-price-differs', { date: day, hour: index + 1, given, own }));
}

function importedPrices(context: Context, day: Day): Price[] | undefined {
  const row = context.find('spot_prices', '', day);
  return row && hourlyValues(row.hours).map((value, index) => read(inHour('spot-price', index), 'COP/kWh', row, value));
}

const computedOn = (context: Context, day: Day) =>
  context.once('computed-prices', day, () => computedPrices(context, day));

/** An imported price wins over the computed one. */
function spotPrices(context: Context, day: Day): Price[] {
  const prices = importedPrices(context, day) ?? computedOn(context, day)?.markets[0]?.spot;
  if (!prices) context.missing('spot_prices', '', day, fact('missing.offers-too'));
  return prices ?? [];
}

/** For a day of the run itself, whose ΔI is reported even if its spot price is imported. */
export function pricesOn(context: Context, day: Day): Scarcity & { computed?: ComputedPrices } {
  const [scarcity, computed] = [scarcityOn(context, day), computedOn(context, day)];
  const own = computed?.markets[0]?.spot;
  if (own && own !== scarcity.spot) warnIfDifferent(context, day, scarcity.spot, own);
  return { ...scarcity, computed };
}

function scarcityOn(context: Context, day: Day): Scarcity {
  return context.once('scarcity', day, () => {
    const spot = spotPrices(context, day);
    const row = context.need('scarcity_prices', '', day);
    if (!row) {
      const missing = zero('activation-price', day, 'COP/kWh', MISSING);
      return { spot, activationPrice: missing, scarcityPrice: missing, hours: [] };
    }
    const { activation_price: activation, scarcity_price: scarcity } = row.cells;
    return {
      spot,
      activationPrice: read('activation-price', 'COP/kWh', row, activation),
      scarcityPrice: read('scarcity-price', 'COP/kWh', row, scarcity ?? activation),
      hours: HOUR_INDEXES.filter((index) => spot[index]?.value.gt(activation)),
    };
  });
}

export const isScarcityDay = (context: Context, day: Day): boolean => scarcityOn(context, day).hours.length > 0;

export const highestSpotPrice = ({ spot }: Scarcity): Decimal =>
  spot.reduce((highest, price) => greatest(highest, price.value), ZERO);

export function warnOfNoScarcityPrice(context: Context, { period }: { period: string }): void {
  const { from, to } = rangeOf(period);
  for (const day of daysFrom(from, to))
    if (context.inputs.get('scarcity_prices', '', day)?.cells.scarcity_price === null && isScarcityDay(context, day))
      context.noteDay('no-scarcity-price', day, (dates) => warning('no-scarcity-price', { dates }));
}

/** From this day XM publishes three scarcity prices, and the highest is the activation price. */
export const THREE_PRICES_FROM = '2025-03-01';

export function isAboveMiddlePrice(context: Context, day: Day): boolean {
  const middle = context.inputs.get('scarcity_prices', '', day)?.cells.middle_price;
  return isPresent(middle) && highestSpotPrice(scarcityOn(context, day)).gt(middle);
}
