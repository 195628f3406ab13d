// The part of a run that one plant's or one agent's figures depend on, calculated from its own rows and the market's stored sums.
import { Context } from '../inputs/context.js';
import type { Inputs } from '../inputs/inputs.js';
import { agentsIn } from '../inputs/ownership.js';
import { rulesFor } from '../rule-book/select.js';
import { overlap, rangeOf } from '../values/calendar/dates.js';
import { tiedTo } from '../values/collections.js';
import { type MarketFigures, StoredMarket } from '../values/market.js';
import { type RunRequest, settlePlants, type Settlement } from './settle.js';

/** Its figures are all as the whole run has them, but it has only some of the plants and the deviations. */
export interface Slice extends Settlement {
  agents: string[];
  plants: string[];
}

/** A code may be an agent's or a plant's. An agent's deviation takes in all its plants, so a slice is of whole agents. */
const agentsOf = (inputs: Inputs, period: string, owner: string): string[] => [
  owner,
  ...agentsIn(inputs, owner, rangeOf(period)),
];

/** Those agents' plants, and all that a backup contract or a shared resource ties to them. */
export function plantsOfSlice(inputs: Inputs, period: string, owner: string): Set<string> {
  const [range, agents] = [rangeOf(period), agentsOf(inputs, period, owner)];
  const ties = [
    ...inputs
      .all('backup_contracts')
      .flatMap(({ cells }) => (overlap(cells, range) ? [[cells.seller, cells.buyer]] : [])),
    ...inputs.all('plant_resources').map(({ cells }) => [cells.plant, cells.resource]),
  ];
  const own = inputs
    .subjects('plants')
    .filter((plant) => agentsIn(inputs, plant, range).some((agent) => agents.includes(agent)));
  return tiedTo(own, ties);
}

export function settleSlice(
  request: Required<RunRequest>,
  inputs: Inputs,
  market: MarketFigures,
  owner: string,
): Slice {
  const { period, version, rules, revision } = request;
  const context = new Context(inputs, rulesFor(period, request), new StoredMarket(market));
  const [agents, tied] = [agentsOf(inputs, period, owner), plantsOfSlice(inputs, period, owner)];
  const plants = market.plants.filter((plant) => tied.has(plant));
  // FA's steps show each plant that is not centrally dispatched.
  const deviating = market.plants.filter(
    (plant) => tied.has(plant) || inputs.get('plants', plant)?.cells.dispatch !== 'central',
  );
  const { days, close } = settlePlants(context, period, plants, deviating);
  return {
    period,
    version,
    rules,
    revision,
    close,
    market,
    inputs,
    agents,
    plants,
    days: days.map((day) => ({
      ...day,
      deviations: day.deviations.filter(({ party }) => agents.includes(party)),
      frontiers: day.frontiers.filter(({ plant }) => plants.includes(plant)),
    })),
    findings: [],
    used: [],
  };
}
