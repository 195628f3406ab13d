import { code, day, optional, orElse, quantity, signed } from '../../../core/inputs/columns.js';
import { HOUR_COLUMNS } from '../../../core/values/hours.js';
import type { Origin } from '../../../core/values/source-row.js';
import type { Records } from '../../records/records.js';

/** One row of one of XM's series. */
export interface Point {
  /** The plant, or empty in a series of the whole system. */
  code: string;
  date: string;
  /** One value, or 24 joined by commas. */
  value: string;
  origin: Origin;
}

export interface SeriesShape {
  entity: 'Recurso' | 'Sistema';
  hourly?: boolean;
  signed?: boolean;
}

// In XM's hourly series an empty hour is zero. In meter readings it would be missing.
const HOURLY_VALUE = orElse(quantity, '0');

export function readSeries(records: Records, shape: SeriesShape): AsyncIterable<Point[]> {
  const codeColumn = shape.hourly ? 'values_code' : 'code';
  const byPlant = shape.entity === 'Recurso';
  records.require(['date', ...(byPlant ? [codeColumn] : []), ...(shape.hourly ? HOUR_COLUMNS : ['value'])]);
  return records.map((row) => {
    const value = shape.hourly
      ? records.hours(row, HOURLY_VALUE)
      : records.cell(row, 'value', optional(shape.signed ? signed : quantity));
    const plant = byPlant ? records.cell(row, codeColumn, code) : '';
    const date = records.cell(row, 'date', day);
    // A daily series has no figure for a day whose cell is empty.
    return value === null || plant === null || date === null
      ? undefined
      : { code: plant, date, value, origin: records.origin(row) };
  });
}
