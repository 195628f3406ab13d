import type { Inputs } from '../inputs/inputs.js';
import type { DayRange } from '../values/calendar/dates.js';
import { membersIn } from './load-series.js';

/** What is an agent's own, and so what its statement may show. */
export interface Audience {
  agent: string;
  ownsPlant: (plant: string) => boolean;
  /** As a DDV contract's generator or as its retailer. */
  isPartyTo: (contract: { plant: string; retailer: string }) => boolean;
  frontiers: ReadonlySet<string>;
}

export function audienceOf(agent: string, inputs: Inputs, range: DayRange): Audience {
  const ownsPlant = (plant: string) => inputs.get('plants', plant)?.cells.agent === agent;
  const isPartyTo: Audience['isPartyTo'] = ({ plant, retailer }) => retailer === agent || ownsPlant(plant);
  return {
    agent,
    ownsPlant,
    isPartyTo,
    frontiers: new Set(membersIn(inputs, range, isPartyTo).map(({ frontier }) => frontier)),
  };
}
