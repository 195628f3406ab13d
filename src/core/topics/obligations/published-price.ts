import type { Context } from '../../inputs/context.js';
import type { Row } from '../../inputs/rows.js';
import { divide } from '../../values/decimal.js';
import { type Price, read } from '../../values/figure.js';
import { warning } from '../../values/findings.js';
import { runRate, trmOn } from './exchange-rate.js';
import type { Basis, ObligationContext } from './formulas.js';

type Published = Row<'daily_obligations'>;

export const priceAsPublished = (_context: Context, row: Published): Price => ({
  ...read('PCC', 'COP/kWh', row, row.cells.price_cop_per_kwh),
  note: 'as published',
});

/** XM publishes each price at its own day's TRM, and settles it at the run's. */
export function priceAtRunRate(context: ObligationContext, row: Published, basis: Basis): Price {
  const published = priceAsPublished(context, row);
  const { date, priced_on: pricedOn } = row.cells;
  if (!pricedOn) return published;
  const [{ rate, day, orElse }, own] = [runRate(context, date, basis), trmOn(context, pricedOn)];
  if (rate && own)
    return {
      name: 'PCC',
      of: published.of,
      unit: 'COP/kWh',
      value: divide(published.value.times(rate.value), own.value),
      formula: 'published PCC × TRM / TRM of its pricing',
      article: "Documento 145, eq. 11, as XM's figures show it",
      inputs: [{ ...published, name: 'published PCC' }, rate, { ...own, name: 'TRM of its pricing' }],
    };
  const lacking = (dates: string) =>
    warning(
      'price-not-converted',
      `Published prices stand as they are, and not at the run's rate. Import into exchange_rates the TRM of ${dates}.`,
      { dates },
    );
  if (!own) context.noteDay('pricing rates', pricedOn, lacking);
  if (!rate)
    context.noteDay("run's rate", day, () => ({
      ...lacking(`${day}${basis === 'daily' ? orElse : ''}`),
      evidence: { dates: day },
    }));
  return { ...published, note: 'as published, for want of a TRM to convert it' };
}
