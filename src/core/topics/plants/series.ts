import type { Context } from '../../inputs/context.js';
import type { Day } from '../../values/calendar/dates.js';
import { type Energy, read, zero } from '../../values/figure.js';

export const availability = (context: Context, plant: string, day: Day): Energy =>
  context.once('availability', `${plant} ${day}`, () => context.dailyTotal('availability', 'availability', plant, day));

/** Domestic ideal generation. */
export const idealGeneration = (context: Context, plant: string, day: Day): Energy =>
  context.once('GI', `${plant} ${day}`, () => context.dailyTotal('GI', 'ideal_generation', plant, day, 'domestic'));

function sales(context: Context, name: string, table: 'oef_sales' | 'spot_sales', plant: string, day: Day): Energy {
  const row = context.find(table, plant, day);
  return row ? read(name, 'kWh', row, row.cells.kwh) : zero(name, `${plant} ${day}`, 'kWh', 'none');
}

export const oefv = (context: Context, plant: string, day: Day): Energy =>
  sales(context, 'OEFV', 'oef_sales', plant, day);

export const spotSales = (context: Context, plant: string, day: Day): Energy =>
  sales(context, 'spot sales', 'spot_sales', plant, day);
