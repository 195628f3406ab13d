import type { Day } from '../calendar/dates.js';
import type { Context } from '../context.js';
import { type Decimal, greatest, ZERO } from '../decimal.js';
import { type Price, read, zero } from '../figure.js';
import { HOUR_INDEXES, hourlyValues } from '../inputs/hours.js';

export interface Scarcity {
  /** The national spot price of each hour. */
  spot: Price[];
  activationPrice: Price;
  scarcityPrice: Price;
  /** The indexes of the hours whose spot price is strictly above the activation price. */
  hours: number[];
}

function spotPrices(context: Context, day: Day): Price[] {
  const row = context.need('spot_prices', '', day);
  if (!row) return [];
  return hourlyValues(row.hours).map((value, index) => read(`spot price h${index + 1}`, 'COP/kWh', row, value));
}

export function scarcityOn(context: Context, day: Day): Scarcity {
  return context.once('scarcity', day, () => {
    const spot = spotPrices(context, day);
    const row = context.need('scarcity_prices', '', day);
    if (!row) {
      const missing = zero('activation price', day, 'COP/kWh', 'missing');
      return { spot, activationPrice: missing, scarcityPrice: missing, hours: [] };
    }
    const { activation_price: activation, scarcity_price: scarcity } = row.cells;
    return {
      spot,
      activationPrice: read('activation price', 'COP/kWh', row, activation),
      scarcityPrice: read('scarcity price', 'COP/kWh', row, scarcity ?? activation),
      hours: HOUR_INDEXES.filter((index) => spot[index]?.value.gt(activation)),
    };
  });
}

export const isScarcityDay = (context: Context, day: Day): boolean => scarcityOn(context, day).hours.length > 0;

export const highestSpotPrice = ({ spot }: Scarcity): Decimal =>
  spot.reduce((highest, price) => greatest(highest, price.value), ZERO);
