// A month's charges are shares of the whole market's remuneration, so part of a market gives figures that add up and are wrong.
import type { Settlement } from '../../settlement/settle.js';
import { firstDayOf } from '../../values/calendar/dates.js';
import { distinct } from '../../values/collections.js';
import { asQuantity } from '../../values/decimal.js';
import { type Finding, warning } from '../../values/findings.js';
import { rounded } from './doubts.js';
import { addUp, totalOf } from './series.js';

// Plants that are not centrally dispatched make about a tenth of the energy, and XM's downloads lack their spot sales.
const LEAST_SHARE_OF_DEMAND = 0.75;
const CERE_TOLERANCE = 0.01;

/** Undefined for a run that looks like the whole market's. */
export function doubtOfWholeness({ close, days, inputs }: Settlement): Finding | undefined {
  if (!close) return undefined;
  const demands = days.flatMap(({ date }) => inputs.get('demand', '', date, 'domestic') ?? []);
  const [demand, generated] = [
    addUp(demands.map((row) => totalOf(row))),
    addUp(close.plants.map(({ g }) => g.value.toNumber())),
  ];
  const [agent, other] = distinct(close.plants.map((line) => line.agent));
  if (generated < demand * LEAST_SHARE_OF_DEMAND)
    return warning('partial-market', { kwh: rounded(generated), demand: rounded(demand) });
  return agent && !other && demand === 0 ? warning('partial-market.one-agent', { agent }) : undefined;
}

export function doubtOfCere({ close, period, inputs }: Settlement): Finding | undefined {
  const published = close && inputs.get('published_figures', 'cere', firstDayOf(period))?.cells.value;
  if (
    !published ||
    close.cere.value
      .minus(published)
      .abs()
      .lte(Number(published) * CERE_TOLERANCE)
  )
    return undefined;
  return warning('cere-differs', { cere: asQuantity(close.cere.value), published });
}
