import type { Context } from '../../inputs/context.js';
import type { Day } from '../../values/calendar/dates.js';
import { present, sortedBy } from '../../values/collections.js';
import { ONE, sum } from '../../values/decimal.js';
import { fact } from '../../values/facts.js';
import { algebra, type Article, type Energy, type Money, total } from '../../values/figure.js';
import type { Deviation } from './formulas.js';

export const DEMAND = 'demand';

export interface Position {
  party: string;
  /** Energy above what the party owed, or below it. */
  energy: Energy;
}

export const dayCredits = ({ market }: Context, day: Day, earned: Deviation[], article?: Article): Money =>
  market.figure(
    total(
      'day-credits',
      day,
      'COP',
      earned.map(({ amount }) => amount),
      article,
    ),
  );

/** Splits a day's credits over those who fell short. `step` names the figures. */
export function payments(
  { market }: Context,
  day: Day,
  credits: Money,
  deficits: Position[],
  uncovered: Energy,
  step: Pick<Money, 'name' | 'article'>,
): Deviation[] {
  const demand = { party: DEMAND, energy: uncovered };
  const short = sortedBy(
    [...deficits, demand].filter(({ energy }) => !energy.value.isZero()),
    ({ party }) => party,
  );
  const shortfall = market.figure({
    ...total(
      'system-shortfall',
      day,
      'kWh',
      short.map(({ energy }) => energy),
    ),
    value: sum(short.map(({ energy }) => energy.value.abs())),
    formula: fact('formula.system-shortfall'),
  });
  const anyIsShort = !shortfall.value.isZero();
  const payers = anyIsShort ? short : [demand];
  const shares = payers.map(({ party, energy }) => ({ owner: party, weight: anyIsShort ? energy.value.abs() : ONE }));
  return market.split(credits, credits.value.negated(), shares).map((value, index) => {
    const { party, energy } = present(payers[index]);
    const formula = anyIsShort ? fact('formula.payment') : algebra`− ${'day-credits'}`;
    const note = anyIsShort ? undefined : fact('note.demand-pays');
    const inputs = [energy, shortfall, credits];
    return {
      party,
      amount: { ...step, of: `${party} ${day}`, unit: 'COP', value, formula, note, inputs },
    };
  });
}
