import type { Context } from '../../inputs/context.js';
import type { TableName } from '../../inputs/tables.js';
import type { Day } from '../../values/calendar/dates.js';

export interface Plant {
  plant: string;
  agent: string;
  central: boolean;
}

export function plantOf(context: Context, plant: string): Plant {
  const cells = context.need('plants', plant)?.cells;
  return { plant, agent: cells?.agent ?? '', central: cells?.dispatch === 'central' };
}

export function plantsWithRows(context: Context, table: TableName, days: Day[], detail = ''): string[] {
  const { inputs } = context;
  return inputs.subjects(table).filter((plant) => days.some((day) => inputs.get(table, plant, day, detail)));
}
