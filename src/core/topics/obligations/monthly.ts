import type { Context } from '../../inputs/context.js';
import type { Row } from '../../inputs/rows.js';
import { addDays, type Day, daysFrom, type Month } from '../../values/calendar/dates.js';
import { divide, sum, ZERO } from '../../values/decimal.js';
import { type Energy, type Figure, type Price, read, total, zero } from '../../values/figure.js';
import { annualAwardsOf, monthlyShareOf } from './annual.js';

interface Award {
  auction: string;
  energy: Energy;
  price: Figure<'USD/kWh'>;
}

const TRM_HOLDS_DAYS = 5;

/** What a plant was awarded for a month, auction by auction. The month's own row wins over a share of the year. */
export function awardsOf(context: Context, plant: string, month: Month): Award[] {
  const award = (row: Row<'obligations'> | Row<'annual_obligations'>, energy: Energy): Award => ({
    auction: row.cells.auction,
    energy,
    price: read('auction price', 'USD/kWh', row, row.cells.price_usd_per_kwh),
  });
  return context.once('awards', `${plant} ${month}`, () => {
    const monthly = context.inputs.of('obligations', plant).filter((row) => row.period === month);
    const annual = annualAwardsOf(context, plant, month).filter(
      ({ cells }) => !monthly.some((row) => row.cells.auction === cells.auction),
    );
    return [
      ...monthly.map((row) => award(row, read('auction energy', 'kWh', context.use(row), row.cells.energy_kwh))),
      ...annual.map((row) => award(row, monthlyShareOf(context, row, month))),
    ];
  });
}

export function omefr(context: Context, plant: string, month: Month): Energy {
  const of = `${plant} ${month}`;
  const energies = () => awardsOf(context, plant, month).map((award) => award.energy);
  return context.once('OMEFR', of, () => total('OMEFR', of, 'kWh', energies()));
}

/** A rate holds over weekends and holidays. */
function trm(context: Context, day: Day): Figure<'COP/USD'> {
  for (const candidate of daysFrom(addDays(day, -TRM_HOLDS_DAYS), day).reverse()) {
    const row = context.find('exchange_rates', '', candidate);
    if (row) return read('TRM', 'COP/USD', row, row.cells.cop_per_usd);
  }
  context.missing('exchange_rates', '', day, ` or the ${TRM_HOLDS_DAYS} days before`);
  return zero('TRM', day, 'COP/USD', 'missing');
}

/** The plant's mean auction price, in pesos at the TRM of `rateDay`. */
export function pcc(context: Context, plant: string, month: Month, rateDay: Day): Price {
  return context.once('PCC', `${plant} ${month} ${rateDay}`, () => {
    const awards = awardsOf(context, plant, month);
    const energy = omefr(context, plant, month).value;
    const rate = context.once('TRM', rateDay, () => trm(context, rateDay));
    const dollars = sum(awards.map((award) => award.price.value.times(award.energy.value)));
    return {
      name: 'PCC',
      of: `${plant} ${month}`,
      unit: 'COP/kWh',
      value: energy.isZero() ? ZERO : divide(dollars.times(rate.value), energy),
      formula: 'Σ (auction price × auction energy) / Σ auction energy × TRM',
      article: 'Documento 145, eq. 11',
      inputs: [...awards.flatMap((award) => [award.price, award.energy]), rate],
    };
  });
}
