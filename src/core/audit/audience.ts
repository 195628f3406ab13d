import type { Inputs } from '../inputs/inputs.js';
import { agentsIn } from '../inputs/ownership.js';
import type { Scope } from '../inputs/scope.js';
import { scopeOfContracts } from '../topics/ddv/scope.js';
import { type DayRange, earlier, later } from '../values/calendar/dates.js';
import { groupBy, present } from '../values/collections.js';
import type { Evidence, Finding } from '../values/findings.js';
import { membersIn } from './load-series.js';

/** What is an agent's own, and so what its statement may show. */
export interface Audience {
  agent: string;
  /** On any of some days, which are all the statement's by default. */
  ownsPlant: (plant: string, days?: DayRange) => boolean;
  /** As a DDV contract's generator or as its retailer. */
  isPartyTo: (contract: { plant: string; retailer: string } & DayRange) => boolean;
  /** The DDV frontiers of those contracts. */
  frontiers: ReadonlySet<string>;
  isAbout: (finding: Finding) => boolean;
}

export const scopeOfParties = (range: DayRange): Scope => [
  () => [{ tables: ['plants', 'plant_agents'] }],
  ...scopeOfContracts(range),
];

/** The first and the last day that a finding names. */
function daysIn({ date, dates, days }: Evidence): DayRange | undefined {
  const named = String(date ?? dates ?? days ?? '').match(/\d{4}-\d\d-\d\d/g);
  return named ? { from: named[0], to: present(named.at(-1)) } : undefined;
}

export function audienceOf(agent: string, inputs: Inputs, range: DayRange): Audience {
  const ownsPlant = (plant: string, days = range) => agentsIn(inputs, plant, days).includes(agent);
  const isPartyTo: Audience['isPartyTo'] = ({ plant, retailer, from, to }) =>
    retailer === agent || ownsPlant(plant, { from: later(from, range.from), to: earlier(to, range.to) });
  const members = groupBy(membersIn(inputs, range, isPartyTo), ({ frontier }) => frontier);
  const isAbout = ({ evidence }: Finding) => {
    const days = daysIn(evidence) ?? range;
    const contracts = members.get(String(evidence.frontier)) ?? [];
    return (
      evidence.retailer === agent ||
      [evidence.plant, evidence.seller].some((plant) => plant !== undefined && ownsPlant(String(plant), days)) ||
      contracts.some((contract) => isPartyTo({ ...contract, ...days }))
    );
  };
  return { agent, ownsPlant, isPartyTo, frontiers: new Set(members.keys()), isAbout };
}
