import { distinct } from '../values/collections.js';
import { asMoney, type Decimal, decimal, roundHalfUp, sum } from '../values/decimal.js';
import type { RunResult } from './result.js';

export interface Balance {
  party: string;
  f: string;
  deviations: string;
  /** What it pays for its demand response. Absent where no party has any. */
  responseCharge?: string;
  /** Positive is owed to the party. */
  net: string;
}

/** The agents, the retailers and demand, as far as a run has figures of theirs. */
export const partiesOf = ({ plants = [], plantDays, demandResponse = [], deviations }: RunResult): string[] =>
  distinct([
    ...[...plants, ...plantDays].map(({ agent }) => agent),
    ...demandResponse.map(({ retailer }) => retailer),
    ...deviations.map(({ party }) => party),
  ]);

const added = (amounts: string[]): Decimal => sum(amounts.map(decimal));

export function balanceOf(
  { plants = [], retailers, deviations }: Pick<RunResult, 'plants' | 'retailers' | 'deviations'>,
  party: string,
): Balance {
  const f = added(plants.filter(({ agent }) => agent === party).map((row) => row.f));
  const deviation = added(deviations.filter((row) => row.party === party).map(({ amount }) => amount));
  const charge = added((retailers ?? []).filter(({ retailer }) => retailer === party).map((row) => row.charge));
  return {
    party,
    f: asMoney(f),
    deviations: asMoney(deviation),
    ...(retailers && { responseCharge: asMoney(charge) }),
    net: asMoney(f.plus(deviation).minus(charge)),
  };
}

/** What a run is worth to a party: its balance and, since a day has no F, that day's RRID. */
export function worthOf(result: RunResult, party: string): Decimal {
  const rrid = result.plants ? [] : result.plantDays.filter(({ agent }) => agent === party).map((row) => row.rrid);
  return roundHalfUp(added([balanceOf(result, party).net, ...rrid]), 2);
}
