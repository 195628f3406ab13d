import { daysOf, type Month } from '../../values/calendar/dates.js';
import { groupBy } from '../../values/collections.js';
import { roundHalfUp } from '../../values/decimal.js';
import { type Energy, type Money, type Price, total } from '../../values/figure.js';
import { plantDdvv } from '../ddv/plant-ddv.js';
import { realGeneration } from '../metering/real-generation.js';
import type { Plant } from '../plants/plants.js';
import { spotSales } from '../plants/series.js';
import type { OpenLine, RemunerationContext } from './formulas.js';

export interface PlantClose extends OpenLine {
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
function g(context: RemunerationContext, { plant, central }: Plant, month: Month): Pick<PlantClose, 'g' | 'estimated'> {
  const of = `${plant} ${month}`;
  const { days, estimated } = central
    ? realGeneration(context, plant, month, daysOf(month))
    : {
        days: daysOf(month).map((day) => spotSales(context, plant, day)),
        estimated: total('estimated G', of, 'kWh', []),
      };
  return { g: total('G', of, 'kWh', days, 'Documento 145, eq. 15'), estimated };
}

function monthDdvv(context: RemunerationContext, plant: string, month: Month): Energy {
  const days = daysOf(month).map((day) => plantDdvv(context, plant, day));
  return total(
    'month DDVV',
    `${plant} ${month}`,
    'kWh',
    days.filter((day) => day.inputs?.length ?? day.row),
    'Documento 145, eq. 6',
  );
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
  context: RemunerationContext,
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
  const { cere, ddvv, lines } = context.formulas.collection(context, rrt, open);
  const closed = lines.map((line) => ({ ...line, f: f(line.vd, line.ddvCharge, line.vr) }));
  return {
    plants: closed,
    rrt,
    cere,
    ddvv,
    f: total(
      'total F',
      month,
      'COP',
      closed.map((entry) => entry.f),
    ),
  };
}
