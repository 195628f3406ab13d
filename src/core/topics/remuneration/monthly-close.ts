import type { Context } from '../../inputs/context.js';
import { daysOf, type Month } from '../../values/calendar/dates.js';
import { groupBy, present } from '../../values/collections.js';
import { type Decimal, roundHalfUp, ZERO } from '../../values/decimal.js';
import { type Energy, type Money, type Price, total } from '../../values/figure.js';
import { splitByLargestRemainder } from '../../values/largest-remainder.js';
import { plantDdvv } from '../ddv/plant-ddv.js';
import { realGeneration } from '../metering/real-generation.js';
import type { Plant } from '../plants/plants.js';
import { spotSales } from '../plants/series.js';

export interface PlantClose {
  plant: string;
  agent: string;
  g: Energy;
  /** The part of G that no meter measured. */
  estimated: Energy;
  ddvv: Energy;
  vd: Money;
  vr: Money;
  ddvCharge: Money;
  f: Money;
}

export interface MonthlyClose {
  plants: PlantClose[];
  rrt: Money;
  cere: Price;
  ddvv: Energy;
  f: Money;
}

function vd(of: string, rrids: Money[]): Money {
  const exact = total('VD', of, 'COP', rrids, 'Documento 145, eq. 16');
  return { ...exact, value: roundHalfUp(exact.value, 2), formula: 'Σ RRID, rounded half up to the centavo' };
}

/** The energy on which a plant collects the charge: a plant that is not centrally dispatched uses its spot sales. */
function g(context: Context, { plant, central }: Plant, month: Month): Pick<PlantClose, 'g' | 'estimated'> {
  const of = `${plant} ${month}`;
  const { days, estimated } = central
    ? realGeneration(context, plant, month, daysOf(month))
    : {
        days: daysOf(month).map((day) => spotSales(context, plant, day)),
        estimated: total('estimated G', of, 'kWh', []),
      };
  return { g: total('G', of, 'kWh', days, 'Documento 145, eq. 15'), estimated };
}

function monthDdvv(context: Context, plant: string, month: Month): Energy {
  const days = daysOf(month).map((day) => plantDdvv(context, plant, day));
  return total(
    'month DDVV',
    `${plant} ${month}`,
    'kWh',
    days.filter((day) => day.inputs?.length ?? day.row),
    'Documento 145, eq. 6',
  );
}

function cere(context: Context, rrt: Money, gr: Energy, ddvv: Energy): Price {
  return {
    name: 'CERE',
    of: rrt.of,
    unit: 'COP/kWh',
    value: context.divide(rrt.value, gr.value.plus(ddvv.value), `The generation plus verified DDV of ${rrt.of}`),
    formula: 'RRT / (GR + total DDVV)',
    article: 'Documento 145, eq. 14',
    inputs: [rrt, gr, ddvv],
  };
}

function charge(name: string, article: string, price: Price, energy: Energy, value: Decimal): Money {
  const formula = `CERE × ${energy.name}, as a share of RRT by largest remainder`;
  return { name, of: energy.of, unit: 'COP', value, formula, article, inputs: [price, energy] };
}

function f(distributed: Money, ddvCharge: Money, vr: Money): Money {
  return {
    name: 'F',
    of: distributed.of,
    unit: 'COP',
    value: distributed.value.minus(ddvCharge.value).minus(vr.value),
    formula: 'VD − DDV charge − VR',
    article: 'Documento 145, eq. 7',
    inputs: [distributed, ddvCharge, vr],
  };
}

/** `plants` is sorted by code, which is how ties are broken. */
export function closeMonth(
  context: Context,
  month: Month,
  plants: Plant[],
  plantDays: { plant: string; rrid: Money }[],
): MonthlyClose {
  const daysByPlant = groupBy(plantDays, (day) => day.plant);
  const open = plants.map((entry) => ({
    plant: entry.plant,
    agent: entry.agent,
    vd: vd(`${entry.plant} ${month}`, daysByPlant.get(entry.plant)?.map((day) => day.rrid) ?? []),
    ...g(context, entry, month),
    ddvv: monthDdvv(context, entry.plant, month),
  }));
  const rrt = total(
    'RRT',
    month,
    'COP',
    open.map((entry) => entry.vd),
    'Documento 145, eq. 12',
  );
  const ddvv = total(
    'total DDVV',
    month,
    'kWh',
    open.map((entry) => entry.ddvv),
    'Documento 145, eq. 13',
  );
  const price = cere(
    context,
    rrt,
    total(
      'GR',
      month,
      'kWh',
      open.map((entry) => entry.g),
    ),
    ddvv,
  );

  const weights = open.flatMap((entry) => [entry.ddvv.value, entry.g.value]);
  const shares = splitByLargestRemainder(price.value.isZero() ? ZERO : rrt.value, weights);
  const closed = open.map((entry, index) => {
    const ddvCharge = charge('DDV charge', 'Documento 145, eq. 7', price, entry.ddvv, present(shares[2 * index]));
    const vr = charge('VR', 'Documento 145, eq. 15', price, entry.g, present(shares[2 * index + 1]));
    return { ...entry, ddvCharge, vr, f: f(entry.vd, ddvCharge, vr) };
  });
  return {
    plants: closed,
    rrt,
    cere: price,
    ddvv,
    f: total(
      'total F',
      month,
      'COP',
      closed.map((entry) => entry.f),
    ),
  };
}
