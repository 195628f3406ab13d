// What an agent may see of a calculation: the market's totals and prices, and its own figures down to their rows.
import type { Inputs } from '../inputs/inputs.js';
import { agentOn, agentsIn } from '../inputs/ownership.js';
import type { Settlement } from '../settlement/settle.js';
import { type DayRange, rangeOf } from '../values/calendar/dates.js';
import { present } from '../values/collections.js';
import type { Figure } from '../values/figure.js';
import { isMarketWide, type Sight } from './explain.js';
import { type FigureSet, partyOf, type ReportedFigure, reportedFigures } from './figures.js';

const DAY_OR_MONTH = /(?:^| )(\d{4}-\d\d(?:-\d\d)?)(?= |$)/;

/** A figure's `of` starts with its plant's code, if it has one. Codes can hold spaces. */
function plantOf({ of }: Figure, inputs: Inputs): string | undefined {
  const words = of.split(' ');
  return words
    .map((_, index) => words.slice(0, words.length - index).join(' '))
    .find((code) => inputs.get('plants', code));
}

function sightOf(agent: string, { inputs, period }: Settlement): Sight {
  const owns = (plant: string, days: DayRange) =>
    agentsIn(inputs, inputs.get('plant_resources', plant)?.cells.plant ?? plant, days).includes(agent);
  const isOfMarket = (figure: Figure) =>
    figure.row
      ? figure.row.subject === ''
      : DAY_OR_MONTH.exec(figure.of)?.index === 0 && /^\d/.test(figure.of) && !plantOf(figure, inputs);

  // Under an agent's own figure, another agent's can only be a plant's, or a backup contract that it is no party to.
  const isAnothers = (figure: Figure) => {
    const { row, of } = figure;
    if (row?.table === 'backup_contracts')
      return ![row.cells.seller, row.cells.buyer].some((plant) => owns(plant ?? '', rangeOf(period)));
    const plant = plantOf(figure, inputs);
    return plant !== undefined && !owns(plant, rangeOf(DAY_OR_MONTH.exec(of.slice(plant.length))?.[1] ?? period));
  };
  return (figure) => {
    const all = figure.inputs ?? [];
    if (isOfMarket(figure)) return !isMarketWide(figure) && all.every(isOfMarket) ? all : 'market-wide';
    return all.filter((input) => !isAnothers(input));
  };
}

export function figuresSeenBy(agent: string, settlement: Settlement): FigureSet {
  const sight = sightOf(agent, settlement);
  const isSeen = (entry: ReportedFigure) =>
    entry.part === 'uncoveredCosts'
      ? agentOn(settlement.inputs, present(entry.owner), present(entry.date)) === agent
      : entry.owner === undefined || partyOf(entry) === agent;
  const reported = [...reportedFigures(settlement)].filter(isSeen);
  const ofDays = settlement.days.flatMap(({ scarcity, frontiers }) => [
    ...scarcity.spot,
    ...frontiers.filter(({ retailer }) => retailer === agent).map(({ ddvv }) => ddvv),
  ]);
  const every = () => {
    const figures = new Set([...reported.map(({ figure }) => figure), ...ofDays]);
    for (const figure of figures) {
      const inputs = sight(figure);
      if (inputs !== 'market-wide') for (const input of inputs) figures.add(input);
    }
    return figures;
  };
  return { period: settlement.period, reported, every, sight };
}
