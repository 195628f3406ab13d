import type { Day } from '../../values/calendar/dates.js';
import { groupBy, present, sortedBy } from '../../values/collections.js';
import { divide, roundHalfUp } from '../../values/decimal.js';
import { fact } from '../../values/facts.js';
import { algebra, type Energy, type Money, type Ratio, total } from '../../values/figure.js';
import { rationing, responsesOn } from '../obligations/reductions.js';
import { hoursUnder } from '../plants/series.js';
import type { Scarcity } from '../spot-price/scarcity.js';
import type { Deviation, DeviationContext, ScarcityDay } from './formulas.js';
import { dayCredits, DEMAND, payments, type Position } from './payments.js';
import { ANNEX_7_OF_2026, annexStep, type PlantPosition, positionsOn } from './plant-positions.js';

type Reduction = 'RDV' | 'PGR';

interface Earning {
  party: string;
  amount: Money;
}

/** What an hourly energy is worth above the scarcity price, in the hours above the activation price. */
function scarcityValue(name: 'GI' | Reduction, energy: Energy, { hours, spot, scarcityPrice }: Scarcity): Money {
  const hourly = hoursUnder(energy);
  const values = hours.map((index) => {
    const [of, price] = [`${energy.of} h${index + 1}`, present(spot[index])];
    const part = annexStep(`hourly-${name}`, of, 'kWh', present(hourly[index]), fact('formula.this-hour', { name }), [
      energy,
    ]);
    const value = part.value.times(price.value.minus(scarcityPrice.value));
    const formula = algebra`${part.name} × (${'spot-price'} − ${'scarcity-price'})`;
    return annexStep('hourly-value', of, 'COP', value, formula, [part, price, scarcityPrice]);
  });
  return total(`value-of-${name}`, energy.of, 'COP', values, ANNEX_7_OF_2026);
}

function plantCredit({ agent, gi, obligation }: PlantPosition, scarcity: Scarcity): Earning {
  const worth = scarcityValue('GI', gi, scarcity);
  const value = divide(gi.value.minus(obligation.value).times(worth.value), gi.value);
  return {
    party: agent,
    amount: annexStep(
      'plant-credit',
      obligation.of,
      'COP',
      value,
      algebra`(1 − ${'obligation'} / GI) × ${'value-of-GI'}`,
      [obligation, gi, worth],
    ),
  };
}

function reductionCredit(name: Reduction, party: string, reduction: Energy, k: Ratio, scarcity: Scarcity): Earning {
  const worth = scarcityValue(name, reduction, scarcity);
  const value = k.value.times(worth.value);
  return {
    party,
    amount: annexStep(`${name}-credit`, reduction.of, 'COP', value, algebra`k × ${worth.name}`, [k, worth]),
  };
}

function earningsByParty(day: Day, earnings: Earning[]): Earning[] {
  return [...groupBy(earnings, ({ party }) => party)].map(([party, own]) => {
    const exact = total(
      'earnings',
      `${party} ${day}`,
      'COP',
      own.map(({ amount }) => amount),
      ANNEX_7_OF_2026,
    );
    return {
      party,
      amount: {
        ...exact,
        value: roundHalfUp(exact.value, 2),
        formula: fact('formula.rounded', { exact: present(exact.formula) }),
      },
    };
  });
}

/** No surplus of one plant offsets the deficit of another. */
function deficitsByAgent(day: Day, plants: PlantPosition[]): Position[] {
  return [
    ...groupBy(
      plants.filter(({ surplus }) => surplus.lt(0)),
      ({ agent }) => agent,
    ),
  ].map(([party, own]) => {
    const deficits = own.map(({ gi, obligation, surplus }) =>
      annexStep('plant-deficit', obligation.of, 'kWh', surplus.negated(), algebra`${'obligation'} − GI`, [
        obligation,
        gi,
      ]),
    );
    return { party, energy: total('deficit', `${party} ${day}`, 'kWh', deficits, ANNEX_7_OF_2026) };
  });
}

/** Plants above their obligation earn, and so do the day's reductions. Plants below it and uncovered demand pay. */
export function deviationsByPlant(
  context: DeviationContext,
  scarcityDay: ScarcityDay,
): { fa: Ratio; deviations: Deviation[] } {
  const { day, scarcity } = scarcityDay;
  const { fa, plants, k, uncovered } = positionsOn(context, scarcityDay);
  const earned = earningsByParty(day, [
    ...plants.filter(({ surplus }) => surplus.gt(0)).map((plant) => plantCredit(plant, scarcity)),
    ...responsesOn(context, day).map(({ retailer, rdv }) => reductionCredit('RDV', retailer, rdv, k, scarcity)),
    ...[rationing(context, day)]
      .filter(({ row }) => row)
      .map((pgr) => reductionCredit('PGR', DEMAND, pgr, k, scarcity)),
  ]);
  const credits = dayCredits(context, day, earned, ANNEX_7_OF_2026);
  const paid = payments(context, day, credits, deficitsByAgent(day, plants), uncovered, {
    name: 'payment',
    article: ANNEX_7_OF_2026,
  });
  const deviations = sortedBy(
    groupBy([...earned, ...paid], ({ party }) => party),
    ([party]) => party,
  ).map(([party, own]) => {
    const parts = own.map(({ amount }) => amount);
    return {
      party,
      amount: {
        ...total('deviation', `${party} ${day}`, 'COP', parts, ANNEX_7_OF_2026),
        formula: fact('formula.terms', { names: parts.map(({ name }) => name) }),
      },
    };
  });
  return { fa, deviations: deviations.filter(({ amount }) => !amount.value.isZero()) };
}
