import type { Context } from '../../inputs/context.js';
import type { Row } from '../../inputs/rows.js';
import { type Day, daysFrom } from '../../values/calendar/dates.js';
import { distinct, groupBy } from '../../values/collections.js';
import { atLeastZero, divide, least, ONE } from '../../values/decimal.js';
import { type Energy, type Ratio, read, total } from '../../values/figure.js';
import { splitHours } from '../../values/hours.js';
import { contractedEnergy } from '../ddv/contracts.js';
import type { PlantCover, RemunerationFormulas } from './formulas.js';

/** Four consecutive hours, ramps aside. An hour next to one with no generation is a ramp. */
function generatesForFourHours(hours: string): boolean {
  const running = splitHours(hours).map((value) => (value === '0' ? '0' : '1'));
  return `1${running.join('')}1`.includes('111111');
}

function hasProvedItself(context: Context, plant: string, day: Day): boolean {
  return context.once(
    'proved',
    `${plant} ${day}`,
    () =>
      context.find('generation_tests', plant, '', day) !== undefined ||
      generatesForFourHours(context.find('generation', plant, day)?.hours ?? ''),
  );
}

function penaltiesOf(context: Context, plant: string): Row<'ddv_penalties'>[] {
  const plantOf = ({ subject }: Row<'ddv_penalties'>) => context.inputs.get('ddv_contracts', subject)?.cells.plant;
  return context.once('penalties', '', () => groupBy(context.inputs.all('ddv_penalties'), plantOf)).get(plant) ?? [];
}

/** The energy of the contracts whose penalty holds: from the shortfall's day, to the day before the plant generates. */
function penalisedEnergy(context: Context, plant: string, day: Day): Energy[] {
  const holding = penaltiesOf(context, plant).filter(
    ({ cells: { from } }) =>
      from <= day && !daysFrom(from, day).some((other) => hasProvedItself(context, plant, other)),
  );
  return distinct(holding.map(({ subject }) => subject)).flatMap((code) => {
    const [penalty, contract] = [holding.find(({ subject }) => subject === code), context.find('ddv_contracts', code)];
    if (!penalty || !contract) return [];
    const cddv = contractedEnergy(context, contract);
    const note = `penalised from ${penalty.cells.from}: ${penalty.cells.reason ?? 'after a shortfall'}`;
    return { ...read('penalised energy', 'kWh', context.use(penalty), cddv.value), note, inputs: [cddv] };
  });
}

/** Resolución 098, art. 6: after a shortfall that no test cleared, the backed energy earns nothing. */
export function underPenalty(context: Context, { plant, date, odefr }: PlantCover, factor: Ratio): Ratio {
  const penalised = penalisedEnergy(context, plant, date);
  if (penalised.length === 0) return factor;
  const backed = total('backed energy', factor.of, 'kWh', penalised);
  return {
    name: 'penalised factor',
    of: factor.of,
    unit: 'ratio',
    value: least(factor.value, atLeastZero(ONE.minus(divide(backed.value, odefr.value)))),
    formula: `min(${factor.name}, max(0, 1 − backed energy / ODEFR))`,
    article: 'Resolución 098/2018, art. 6',
    inputs: [factor, backed, odefr],
  };
}

export const noPenalty: RemunerationFormulas['penalty'] = (_context, _cover, factor) => factor;
