import type { Context } from '../../inputs/context.js';
import type { Day } from '../../values/calendar/dates.js';
import { distinct, isPresent } from '../../values/collections.js';
import { type Figure, read, zero } from '../../values/figure.js';
import { HOUR_INDEXES, splitHours } from '../../values/hours.js';

export type Capacity = Figure<'kW'>;

/** Concepto 3168, 1: each hour's CEN is that of the fuel used. With several fuels, it is the one that the agent reports. */
export function hourlyCapacities(context: Context, plant: string, day: Day): Capacity[] {
  const { inputs } = context;
  const declared = inputs.of('capacities', plant).filter(({ cells }) => cells.from <= day);
  const fuels = distinct(declared.map(({ cells }) => cells.fuel ?? ''));
  const uses = context
    .once('fuel use', plant, () => inputs.of('fuel_use', plant))
    .filter((row) => row.period === day)
    .map((row) => context.use(row));
  const reported = context.find('reported_capacities', plant, day);

  return HOUR_INDEXES.map((index) => {
    const name = `CEN h${index + 1}`;
    const own = splitHours(reported?.hours ?? '')[index];
    if (reported && own) return { ...read(name, 'kW', reported, own), note: 'as reported for this hour' };
    const [use, another] = uses.filter((row) => splitHours(row.hours)[index] === '1');
    const fuel = use?.cells.fuel ?? (fuels.length === 1 ? fuels[0] : '');
    const row = another ? undefined : declared.findLast(({ cells }) => (cells.fuel ?? '') === fuel);
    if (row) {
      const inputs = [use && read('fuel in use', 'hours', use, '1')].filter(isPresent);
      return {
        ...read(name, 'kW', context.use(row), row.cells.kw),
        of: `${plant} ${day}`,
        note: fuel ? `on ${fuel}` : undefined,
        inputs,
      };
    }
    if (another) context.missing('reported_capacities', plant, day, ', for an hour with several fuels');
    else
      context.missing(
        'capacities',
        plant,
        day,
        fuel ? `, on ${fuel}` : fuels.length > 1 ? ', for an hour with no fuel in fuel_use.csv' : '',
      );
    return zero(name, `${plant} ${day}`, 'kW', 'missing');
  });
}
