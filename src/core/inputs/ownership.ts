import { covers, type Day, type DayRange } from '../values/calendar/dates.js';
import { distinct, isPresent } from '../values/collections.js';
import type { Inputs } from './inputs.js';
import type { Row } from './rows.js';

/** The row that gives a plant's agent on a day: its latest in `plant_agents`, or else that of `plants`. */
export const ownershipOn = (inputs: Inputs, plant: string, day: Day): Row<'plant_agents'> | Row<'plants'> | undefined =>
  inputs.of('plant_agents', plant).findLast(({ cells }) => cells.from <= day) ?? inputs.get('plants', plant);

export const agentOn = (inputs: Inputs, plant: string, day: Day): string | undefined =>
  ownershipOn(inputs, plant, day)?.cells.agent;

/** Every agent that a plant had in a range of days. */
export function agentsIn(inputs: Inputs, plant: string, range: DayRange): string[] {
  const changes = inputs.of('plant_agents', plant).filter(({ cells }) => covers(range, cells.from));
  return distinct([agentOn(inputs, plant, range.from), ...changes.map(({ cells }) => cells.agent)].filter(isPresent));
}
