import type { LoadSeries } from '../../core/audit/load-series.js';
import type { Settlement } from '../../core/settlement/settle.js';
import type { StoredRun } from '../../core/settlement/stored-run.js';
import { distinct } from '../../core/values/collections.js';
import { asMoney, decimal, sum } from '../../core/values/decimal.js';
import { type Finding, refuse } from '../../core/values/findings.js';

export interface Balance {
  party: string;
  f: string;
  deviations: string;
  /** Positive is owed to the party. */
  net: string;
}

/** What every export is made from. An agent's holds no row of any other agent. */
export interface Statement {
  agent?: string;
  run: StoredRun;
  /** Those who receive most first. */
  balances: Balance[];
  hourlyPrices: { date: string; hour: number; price: string }[];
  loads: LoadSeries[];
}

// The findings that name no plant, frontier or contract.
const OF_THE_MARKET = ['spot-price-differs', 'published-cover-on-scarcity-day', 'own-day-rate', 'price-not-converted'];

function seenBy(agent: string, run: StoredRun, ownsPlant: (plant: string) => boolean, loads: LoadSeries[]): StoredRun {
  const own = <Row extends { agent: string }>(rows: Row[]) => rows.filter((row) => row.agent === agent);
  const concerns = ({ code, evidence }: Finding) =>
    OF_THE_MARKET.includes(code) ||
    ownsPlant(String(evidence.plant ?? '')) ||
    loads.some(({ frontier }) => frontier === evidence.frontier);
  const { adjustment } = run;
  return {
    ...run,
    plantDays: own(run.plantDays),
    plants: run.plants && own(run.plants),
    deviations: run.deviations.filter(({ party }) => party === agent),
    uncoveredCosts: run.uncoveredCosts.filter(({ plant }) => ownsPlant(plant)),
    findings: run.findings.filter(concerns),
    adjustment: adjustment && { ...adjustment, plants: own(adjustment.plants), agents: own(adjustment.agents) },
  };
}

const partiesIn = ({ plants = [], plantDays, deviations, adjustment }: StoredRun): string[] =>
  distinct([
    ...[...plants, ...plantDays, ...(adjustment?.agents ?? [])].map(({ agent }) => agent),
    ...deviations.map(({ party }) => party),
  ]);

function balancesOf(run: StoredRun): Balance[] {
  const balances = partiesIn(run).map((party) => {
    const f = sum((run.plants ?? []).filter(({ agent }) => agent === party).map((row) => decimal(row.f)));
    const deviations = sum(run.deviations.filter((row) => row.party === party).map(({ amount }) => decimal(amount)));
    return { party, f: asMoney(f), deviations: asMoney(deviations), net: asMoney(f.plus(deviations)) };
  });
  return balances.sort((a, b) => decimal(b.net).comparedTo(a.net));
}

/** `loads` are those that the agent may see: of its plants' contracts, or of the contracts that it is the retailer of. */
export function statementOf(whole: StoredRun, settlement: Settlement, loads: LoadSeries[], agent?: string): Statement {
  if (agent !== undefined && loads.length === 0 && !partiesIn(whole).includes(agent)) {
    refuse('no-such-agent', `Run ${whole.run} has no agent ${agent}. It has ${partiesIn(whole).join(', ')}.`);
  }
  const run =
    agent === undefined
      ? whole
      : seenBy(agent, whole, (plant) => settlement.inputs.get('plants', plant)?.cells.agent === agent, loads);
  const hourlyPrices = settlement.days.flatMap(({ date, scarcity }) =>
    scarcity.spot.map(({ value }, index) => ({ date, hour: index + 1, price: asMoney(value) })),
  );
  return { agent, run, balances: balancesOf(run), hourlyPrices, loads };
}
