import { PLANT_DAY_FIGURES, PLANT_ENERGY, PLANT_MONEY, UNCOVERED_COSTS } from '../settlement/result.js';
import type { PlantDayFigures } from '../settlement/settle-day.js';
import type { Settlement } from '../settlement/settle.js';
import type { Deviation } from '../topics/deviations/formulas.js';
import type { PlantClose } from '../topics/remuneration/monthly-close.js';
import type { Figure } from '../values/figure.js';
import { SEES_ALL, type Sight } from './explain.js';

/** A figure of the result, under the names that the result gives it. */
export interface ReportedFigure {
  part: 'totals' | 'plants' | 'days' | 'plantDays' | 'deviations' | 'uncoveredCosts' | 'retailers' | 'demandResponse';
  field: string;
  /** A plant, an agent, a retailer or `demand`. */
  owner?: string;
  /** Of a plant's line or day. */
  agent?: string;
  date?: string;
  figure: Figure;
}

export const figuresOfLine = (row: PlantClose): ReportedFigure[] =>
  [...PLANT_MONEY, ...PLANT_ENERGY].map((field) => ({
    part: 'plants',
    field,
    owner: row.plant,
    agent: row.agent,
    figure: row[field],
  }));

export const figuresOfPlantDay = (row: PlantDayFigures): ReportedFigure[] =>
  PLANT_DAY_FIGURES.map((field) => ({
    part: 'plantDays',
    field,
    owner: row.plant,
    agent: row.agent,
    date: row.date,
    figure: row[field],
  }));

export const figureOfDeviation = ({ party, amount }: Deviation, date: string): ReportedFigure => ({
  part: 'deviations',
  field: 'amount',
  owner: party,
  date,
  figure: amount,
});

/** The month's figures first, then each day's. */
export function* reportedFigures({ close, days }: Settlement): Generator<ReportedFigure> {
  if (close) {
    for (const field of ['rrt', 'cere', 'ddvv', 'f'] as const) yield { part: 'totals', field, figure: close[field] };
    for (const row of close.plants) yield* figuresOfLine(row);
    for (const row of close.retailers)
      for (const field of ['rdv', 'charge'] as const)
        yield { part: 'retailers', field, owner: row.retailer, figure: row[field] };
  }
  for (const { date, rrid, fa, scarcity, plants, deviations, responses } of days) {
    const { activationPrice, scarcityPrice, computed } = scarcity;
    const ofDay = {
      rrid,
      fa,
      activationPrice,
      scarcityPrice,
      deltaINational: computed?.deltaINational,
      deltaIInternational: computed?.deltaIInternational,
    };
    for (const [field, figure] of Object.entries(ofDay)) if (figure) yield { part: 'days', field, date, figure };
    for (const row of plants) yield* figuresOfPlantDay(row);
    for (const deviation of deviations) yield figureOfDeviation(deviation, date);
    for (const { retailer, rdv } of responses)
      yield { part: 'demandResponse', field: 'rdv', owner: retailer, date, figure: rdv };
    for (const row of computed?.costs ?? [])
      for (const field of UNCOVERED_COSTS)
        yield { part: 'uncoveredCosts', field, owner: row.plant, date, figure: row[field] };
  }
}

/** Some figures, and every step that leads to them. */
export function stepsUnder(roots: Figure[]): Set<Figure> {
  const figures = new Set(roots);
  // A set's iteration takes in what is added on the way.
  for (const figure of figures) for (const input of figure.inputs ?? []) figures.add(input);
  return figures;
}

/** Every step of the calculation, each once. */
export function everyFigure(settlement: Settlement): Set<Figure> {
  const prices = settlement.days
    .flatMap(({ scarcity }) => [scarcity.spot, ...(scarcity.computed?.markets.map(({ spot }) => spot) ?? [])])
    .flat();
  return stepsUnder([...[...reportedFigures(settlement)].map(({ figure }) => figure), ...prices]);
}

/** The agent, the retailer or demand to whom a figure's money goes. */
export const partyOf = ({ part, owner, agent }: ReportedFigure): string | undefined =>
  ['deviations', 'retailers', 'demandResponse'].includes(part) ? owner : agent;

/** The figures of a calculation that someone may see. */
export interface FigureSet {
  period: string;
  reported: ReportedFigure[];
  every: () => Set<Figure>;
  sight: Sight;
  isSlice?: boolean;
}

export const allFigures = (settlement: Settlement): FigureSet => ({
  period: settlement.period,
  reported: [...reportedFigures(settlement)],
  every: () => everyFigure(settlement),
  sight: SEES_ALL,
});
