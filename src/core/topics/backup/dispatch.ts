import type { Day } from '../../values/calendar/dates.js';
import { getOrCreate } from '../../values/collections.js';
import { atLeastZero, least, ZERO } from '../../values/decimal.js';
import { fact } from '../../values/facts.js';
import { algebra, type Energy, zeroFor } from '../../values/figure.js';
import { plantDdvv } from '../ddv/plant-ddv.js';
import { obligationOf, odefrOrZero } from '../obligations/daily.js';
import type { Basis, ObligationContext } from '../obligations/formulas.js';
import { idealGeneration, oefv } from '../plants/series.js';
import type { BackupContract, BackupDay } from './formulas.js';

function openingPosition(context: ObligationContext, plant: string, day: Day, basis: Basis): Energy {
  const gi = idealGeneration(context, plant, day);
  const ddvv = plantDdvv(context, plant, day);
  const sold = oefv(context, plant, day);
  const odefr = odefrOrZero(context, plant, day, basis);
  return {
    name: 'position',
    of: `${plant} ${day}`,
    unit: 'kWh',
    value: gi.value.plus(ddvv.value).plus(sold.value).minus(odefr.value),
    formula: algebra`GI + DDVV + OEFV − ODEFR`,
    inputs: [gi, ddvv, sold, odefr],
  };
}

const moved = (position: Energy, sign: '+' | '−', dispatched: Energy): Energy => ({
  ...position,
  value: sign === '+' ? position.value.plus(dispatched.value) : position.value.minus(dispatched.value),
  formula:
    sign === '+' ? algebra`${'position'} + ${'dispatched-backup'}` : algebra`${'position'} − ${'dispatched-backup'}`,
  inputs: [position, dispatched],
});

/** On a scarcity day a contract counts only as far as it is dispatched, and each moves both plants' positions. */
export function dispatchBackup(
  context: ObligationContext,
  day: Day,
  basis: Basis,
  contracts: BackupContract[],
  before?: BackupDay,
): BackupContract[] {
  const positions = new Map<string, Energy>();
  const positionOf = (plant: string) =>
    getOrCreate(positions, plant, () => {
      const opening = openingPosition(context, plant, day, basis);
      if (!before) return opening;
      const dispatched = (energy: Energy): Energy => ({ ...energy, name: 'dispatched-backup' });
      return moved(moved(opening, '+', dispatched(before.ccr(plant))), '−', dispatched(before.sold(plant)));
    });
  return contracts.map((contract) => {
    const { seller, buyer, counted, registered } = contract;
    if (counted.value.isZero()) return contract;
    const step = {
      name: 'dispatched-backup',
      of: `${registered.of} ${day}`,
      unit: 'kWh',
      article: 'Concepto 3168, 3.c',
    } as const;
    if (!obligationOf(context, buyer, day, basis)) {
      const note = zeroFor(fact('cause.no-deficit', { buyer }));
      return { ...contract, counted: { ...step, value: ZERO, note } };
    }
    const [sellers, buyers] = [positionOf(seller), positionOf(buyer)];
    const value = least(counted.value, atLeastZero(sellers.value), atLeastZero(buyers.value.negated()));
    const limit = value.eq(atLeastZero(sellers.value))
      ? fact('note.limited-by-surplus', { seller })
      : fact('note.limited-by-deficit', { buyer });
    const dispatched: Energy = {
      ...step,
      value,
      formula: fact('formula.dispatch', { counted: counted.name }),
      note: value.eq(counted.value) ? fact('note.dispatched-in-full') : limit,
      inputs: [counted, sellers, buyers],
    };
    positions.set(seller, moved(sellers, '−', dispatched)).set(buyer, moved(buyers, '+', dispatched));
    return { ...contract, counted: dispatched };
  });
}
