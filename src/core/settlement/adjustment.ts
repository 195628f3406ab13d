import { distinct } from '../values/collections.js';
import { asMoney, decimal, sum } from '../values/decimal.js';
import { type Balance, balanceOf, partiesOf } from './balances.js';
import type { RunResult } from './result.js';

/** What an adjustment adds to the invoice or adjustment before it. Positive is owed to the plant or party. */
export interface Adjustment {
  previousVersion: string;
  /** The change in F. */
  plants: { plant: string; agent: string; difference: string }[];
  /** The change in each party's balance. Demand is listed as an agent when its deviations change. */
  agents: { agent: string; f: string; deviations: string; responseCharge?: string; difference: string }[];
  total: string;
}

const totalOf = (amounts: string[]) => sum(amounts.map(decimal));

export function adjustmentBetween(previous: RunResult, run: RunResult): Adjustment {
  const change = (amounts: (result: RunResult) => string[]) =>
    asMoney(totalOf(amounts(run)).minus(totalOf(amounts(previous))));
  const fOf = (isOwn: (row: { plant: string; agent: string }) => boolean) => (result: RunResult) =>
    (result.plants ?? []).filter(isOwn).map((row) => row.f);
  const rows = [previous, run].flatMap((result) => result.plants ?? []);

  // A plant that changed hands has a row for each agent.
  const plants = distinct(rows.map(({ plant, agent }) => `${plant}\t${agent}`)).map((key) => {
    const [plant = '', agent = ''] = key.split('\t');
    return { plant, agent, difference: change(fOf((row) => row.plant === plant && row.agent === agent)) };
  });
  const agents = distinct([...partiesOf(previous), ...partiesOf(run)]).map((agent) => {
    const [was, is] = [balanceOf(previous, agent), balanceOf(run, agent)];
    const moved = (part: Exclude<keyof Balance, 'party'>) => asMoney(decimal(is[part] ?? '0').minus(was[part] ?? '0'));
    const charged = (previous.retailers ?? run.retailers) && { responseCharge: moved('responseCharge') };
    return { agent, f: moved('f'), deviations: moved('deviations'), ...charged, difference: moved('net') };
  });
  return {
    previousVersion: previous.version,
    plants,
    agents,
    total: asMoney(totalOf(agents.map(({ difference }) => difference))),
  };
}
