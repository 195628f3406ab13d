import type { Context } from '../../inputs/context.js';
import { ownershipOn } from '../../inputs/ownership.js';
import type { TableName } from '../../inputs/tables.js';
import type { Day } from '../../values/calendar/dates.js';

export interface Plant {
  plant: string;
  agent: string;
  central: boolean;
}

/** A plant, with its agent on a day. */
export function plantOn(context: Context, plant: string, day: Day): Plant {
  const cells = context.need('plants', plant)?.cells;
  const ownership = ownershipOn(context.inputs, plant, day);
  return { plant, agent: ownership ? context.use(ownership).cells.agent : '', central: cells?.dispatch === 'central' };
}

export function plantsWithRows(context: Context, table: TableName, days: Day[], detail = ''): string[] {
  const { inputs } = context;
  return inputs.subjects(table).filter((plant) => days.some((day) => inputs.get(table, plant, day, detail)));
}
