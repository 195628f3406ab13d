import { type Day, daysOf, type Month } from '../../values/calendar/dates.js';
import { groupBy, present, sortedBy } from '../../values/collections.js';
import { roundHalfUp } from '../../values/decimal.js';
import { fact } from '../../values/facts.js';
import { algebra, type Energy, type Figure, type Money, type Price, total } from '../../values/figure.js';
import { plantDdvv } from '../ddv/plant-ddv.js';
import { realGeneration } from '../metering/real-generation.js';
import { type Plant, plantOn } from '../plants/plants.js';
import { spotSales } from '../plants/series.js';
import type { OpenLine, RemunerationContext, RetailerCharge } from './formulas.js';

export interface PlantClose extends OpenLine {
  vr: Money;
  ddvCharge: Money;
  f: Money;
}

export interface MonthlyClose {
  plants: PlantClose[];
  retailers: RetailerCharge[];
  rrt: Money;
  cere: Price;
  ddvv: Energy;
  f: Money;
}

interface PlantDay {
  plant: string;
  agent: string;
  rrid: Money;
}

function vd(of: string, rrids: Money[]): Money {
  const exact = total('VD', of, 'COP', rrids, 'Documento 145, eq. 16');
  return { ...exact, value: roundHalfUp(exact.value, 2), formula: fact('formula.rounded', { exact: algebra`Σ RRID` }) };
}

/** The days of a month on which a plant was one agent's. */
interface Tenure extends Plant {
  of: string;
  days: Day[];
}

function tenuresOf(context: RemunerationContext, plant: string, month: Month): Tenure[] {
  const byAgent = groupBy(daysOf(month), (day) => plantOn(context, plant, day).agent);
  return sortedBy(byAgent, ([agent]) => agent).map(([agent, days]) => ({
    ...plantOn(context, plant, present(days[0])),
    of: byAgent.size === 1 ? `${plant} ${month}` : `${plant} ${agent} ${month}`,
    days,
  }));
}

/** The energy on which a plant collects the charge: a plant that is not centrally dispatched uses its spot sales. */
function g(context: RemunerationContext, { plant, central, of, days }: Tenure): Pick<PlantClose, 'g' | 'estimated'> {
  const { daily, estimated } = central
    ? realGeneration(context, plant, of, days)
    : { daily: days.map((day) => spotSales(context, plant, day)), estimated: total('estimated-G', of, 'kWh', []) };
  return { g: total('G', of, 'kWh', daily, 'Documento 145, eq. 15'), estimated };
}

function monthDdvv(context: RemunerationContext, { plant, of, days }: Tenure): Energy {
  const daily = days.map((day) => plantDdvv(context, plant, day)).filter((day) => day.inputs?.length ?? day.row);
  return total('month-DDVV', of, 'kWh', daily, 'Documento 145, eq. 6');
}

function f(distributed: Money, ddvCharge: Money, vr: Money): Money {
  return {
    name: 'F',
    of: distributed.of,
    unit: 'COP',
    value: distributed.value.minus(ddvCharge.value).minus(vr.value),
    formula: algebra`VD − ${'DDV-charge'} − VR`,
    article: 'Documento 145, eq. 7',
    inputs: [distributed, ddvCharge, vr],
  };
}

/** A charge as a part of a balance, where a positive amount is owed to the party. */
export const owedFor = (charge: Figure): Money => ({
  ...charge,
  unit: 'COP',
  name: 'charge-paid',
  value: charge.value.negated(),
  formula: algebra`− ${charge.name}`,
  inputs: [charge],
});

/** A line for each plant and agent, or only for those of one agent. */
export function openLines(
  context: RemunerationContext,
  month: Month,
  plants: string[],
  plantDays: PlantDay[],
  onlyOf?: string,
): OpenLine[] {
  const daysByPlant = groupBy(plantDays, (day) => day.plant);
  return plants
    .flatMap((plant) => tenuresOf(context, plant, month))
    .filter(({ agent }) => agent === (onlyOf ?? agent))
    .map((tenure) => {
      const { plant, agent, central, of } = tenure;
      const rrids = (daysByPlant.get(plant) ?? []).filter((day) => day.agent === agent).map((day) => day.rrid);
      return { plant, agent, central, vd: vd(of, rrids), ...g(context, tenure), ddvv: monthDdvv(context, tenure) };
    });
}

export const closedLine = (line: Omit<PlantClose, 'f'>): PlantClose => ({
  ...line,
  f: f(line.vd, line.ddvCharge, line.vr),
});

/** `plants` is sorted by code: ties are broken by plant, and then by agent. */
export function closeMonth(
  context: RemunerationContext,
  month: Month,
  plants: string[],
  plantDays: PlantDay[],
): MonthlyClose {
  const open = openLines(context, month, plants, plantDays);
  const rrt = context.market.figure(
    total(
      'RRT',
      month,
      'COP',
      open.map((entry) => entry.vd),
      'Documento 145, eq. 12',
    ),
  );
  const { cere, ddvv, lines, retailers } = context.formulas.collection(context, rrt, open);
  const closed = lines.map(closedLine);
  return {
    plants: closed,
    retailers,
    rrt,
    cere,
    ddvv,
    f: context.market.figure(
      total('total-F', month, 'COP', [
        ...closed.map((entry) => entry.f),
        ...retailers.map(({ charge }) => owedFor(charge)),
      ]),
    ),
  };
}
