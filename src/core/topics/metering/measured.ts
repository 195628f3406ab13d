import type { Context } from '../../inputs/context.js';
import type { InputRow } from '../../inputs/rows.js';
import type { Day } from '../../values/calendar/dates.js';
import { HOUR_INDEXES, isComplete, splitHours } from '../../values/hours.js';

export type Lookup = Pick<Context, 'inputs' | 'use'>;

/** For work outside a run, which has no need to note the rows that it uses. */
export const lookupIn = (inputs: Lookup['inputs']): Lookup => ({ inputs, use: (row) => row });

const TABLE_OF = { main: 'readings', backup: 'backup_readings', scada: 'scada' } as const;

/** What a meter sent for a day. While it is reported failed or stolen, that is disregarded. */
export function sentBy(lookup: Lookup, meter: keyof typeof TABLE_OF, code: string, day: Day): InputRow | undefined {
  const row = lookup.inputs.get(TABLE_OF[meter], code, day);
  if (!row) return undefined;
  const failure = lookup.inputs
    .of('meter_failures', code)
    .find(({ cells }) => cells.meter === meter && cells.from <= day && day <= (cells.to ?? day));
  if (!failure) return lookup.use(row);
  lookup.use(failure);
  return undefined;
}

export interface Measured {
  /** Each hour from the main meter, or else from the backup meter. Never an estimate. */
  hours: string;
  rows: [InputRow, ...InputRow[]];
}

export function measuredOn(lookup: Lookup, frontier: string, day: Day): Measured | undefined {
  const main = sentBy(lookup, 'main', frontier, day);
  const hours = main?.hours ?? '';
  if (main && (main.millionths !== undefined || isComplete(hours))) return { hours, rows: [main] };
  const backup = sentBy(lookup, 'backup', frontier, day);
  const only = main ?? backup;
  if (!main || !backup) return only && { hours: only.hours, rows: [only] };
  const [first, second] = [splitHours(main.hours), splitHours(backup.hours)];
  return { hours: HOUR_INDEXES.map((index) => first[index] || second[index]).join(','), rows: [main, backup] };
}
