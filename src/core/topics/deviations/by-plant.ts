import type { Day } from '../../values/calendar/dates.js';
import { groupBy, present, sortedBy } from '../../values/collections.js';
import { divide, roundHalfUp } from '../../values/decimal.js';
import { type Energy, type Money, type Ratio, total } from '../../values/figure.js';
import { rationing, responsesOn } from '../obligations/reductions.js';
import { hoursUnder } from '../plants/series.js';
import type { Scarcity } from '../spot-price/scarcity.js';
import type { Deviation, DeviationContext, ScarcityDay } from './formulas.js';
import { DEMAND, payments, type Position } from './payments.js';
import { ANNEX_7_OF_2026, annexStep, type PlantPosition, positionsOn } from './plant-positions.js';

interface Earning {
  party: string;
  amount: Money;
}

/** What an hourly energy is worth above the scarcity price, in the hours above the activation price. */
function scarcityValue(energy: Energy, { hours, spot, scarcityPrice }: Scarcity): Money {
  const hourly = hoursUnder(energy);
  const values = hours.map((index) => {
    const [of, price] = [`${energy.of} h${index + 1}`, present(spot[index])];
    const inHour = annexStep(
      `hourly ${energy.name}`,
      of,
      'kWh',
      present(hourly[index]),
      `this hour of ${energy.name}`,
      [energy],
    );
    const value = inHour.value.times(price.value.minus(scarcityPrice.value));
    return annexStep('hourly value', of, 'COP', value, `${inHour.name} × (spot price − scarcity price)`, [
      inHour,
      price,
      scarcityPrice,
    ]);
  });
  return total(`value of ${energy.name}`, energy.of, 'COP', values, ANNEX_7_OF_2026);
}

function plantCredit({ agent, gi, obligation }: PlantPosition, scarcity: Scarcity): Earning {
  const worth = scarcityValue(gi, scarcity);
  const value = divide(gi.value.minus(obligation.value).times(worth.value), gi.value);
  return {
    party: agent,
    amount: annexStep('plant credit', obligation.of, 'COP', value, '(1 − obligation / GI) × value of GI', [
      obligation,
      gi,
      worth,
    ]),
  };
}

function reductionCredit(party: string, reduction: Energy, k: Ratio, scarcity: Scarcity): Earning {
  const worth = scarcityValue(reduction, scarcity);
  return {
    party,
    amount: annexStep(
      `${reduction.name} credit`,
      reduction.of,
      'COP',
      k.value.times(worth.value),
      `k × ${worth.name}`,
      [k, worth],
    ),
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
        formula: `${exact.formula ?? ''}, rounded half up to the centavo`,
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
      annexStep('plant deficit', obligation.of, 'kWh', surplus.negated(), 'obligation − GI', [obligation, gi]),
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
    ...responsesOn(context, day).map(({ retailer, rdv }) => reductionCredit(retailer, rdv, k, scarcity)),
    ...[rationing(context, day)].filter(({ row }) => row).map((pgr) => reductionCredit(DEMAND, pgr, k, scarcity)),
  ]);
  const credits = total(
    'day credits',
    day,
    'COP',
    earned.map(({ amount }) => amount),
    ANNEX_7_OF_2026,
  );
  const paid = payments(day, credits, deficitsByAgent(day, plants), uncovered, {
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
        formula: parts.map(({ name }) => name).join(' + '),
      },
    };
  });
  return { fa, deviations: deviations.filter(({ amount }) => !amount.value.isZero()) };
}
