import { TABLE_NAMES, tableOf } from '../../core/inputs/tables.js';
import { HOUR_COLUMNS, HOUR_INDEXES, HOURS_IN_DAY } from '../../core/values/hours.js';
import { normalName } from '../sheets/sheet.js';
import { canonicalColumn } from './names.js';
import type { ReadOptions } from './options.js';
import { isOffScale, isUnitLabel, withUnitApart } from './units.js';

const HOUR = /^(?:h|hr|he|hora|hour|p|periodo|period|x|values_hour)?_?(\d\d?)$/;
const CLOCK = /^(\d\d?)_00(?:_00)?(?:_(?:a_|to_)?\d\d?_(?:00|59)(?:_00|_59)?)?$/;
const OWN_COLUMNS = new Set(TABLE_NAMES.flatMap((table) => Object.keys(tableOf(table).columns)));

function nameOf(heading: string): string {
  const whole = canonicalColumn(normalName(withUnitApart(heading)));
  // pandas' index, once the file has been through it twice.
  if (/^unnamed_\d/.test(whole)) return '';
  const [, bare = '', label] = /^([^([]+)[([]([^)\]]*)[)\]]\s*$/.exec(heading) ?? [];
  if (OWN_COLUMNS.has(whole) || !label || !isUnitLabel(label) || isOffScale(label)) return whole;
  const name = canonicalColumn(normalName(bare));
  return OWN_COLUMNS.has(name) || HOUR.test(name) || name === 'value' ? name : whole;
}

/** Where a day's 24 hours are headed by times of day, from 00:00 or from 01:00. */
function clockColumns(cells: string[]): number {
  const hours = cells.map((cell) =>
    /^[01](\.\d+)?$/.test(cell)
      ? Math.round(Number(cell) * 1440) / 60
      : Number(CLOCK.exec(normalName(cell))?.[1] ?? NaN),
  );
  const first = hours.findIndex((hour) => hour === 0 || hour === 1);
  const isDay = HOUR_INDEXES.every(
    (index) => (hours[first + index] ?? NaN) % 24 === ((hours[first] ?? 0) + index) % 24,
  );
  return isDay && !Number.isFinite(hours[first + HOURS_IN_DAY]) ? first : -1;
}

/** Columns under Firme's names. Hours become `h1` to `h24`, whether they were counted from 0 or from 1. */
export function canonicalHeader(written: string[]): string[] {
  const cells = written.map((cell) => cell.slice(0, 200).trim());
  // Alone, XM's word for a resource means the plant.
  const hasPlant = cells.some((cell) => normalName(cell) === 'planta');
  const names = cells.map((cell) => (hasPlant && normalName(cell) === 'recurso' ? 'resource' : nameOf(cell)));
  const clocks = clockColumns(cells);
  if (clocks >= 0) return names.toSpliced(clocks, HOURS_IN_DAY, ...HOUR_COLUMNS);
  const hours = names.map((name) => Number(HOUR.exec(name)?.[1] ?? NaN));
  const shift = hours.includes(0) && !hours.includes(24) ? 1 : 0;
  return names.map((name, index) => (Number.isNaN(hours[index]) ? name : `h${(hours[index] ?? 0) + shift}`));
}

/** The places of the columns that `--column` names, with their names. A heading as written comes before a near one. */
export function givenColumns(cells: string[], headings: ReadOptions['column'] = {}): Map<number, string> {
  return new Map(
    Object.entries(headings).flatMap(([name, heading]) => {
      const exact = cells.findIndex((cell) => cell.trim() === heading);
      const index = exact >= 0 ? exact : cells.findIndex((cell) => normalName(cell) === (normalName(heading) || '?'));
      return index < 0 ? [] : [[index, canonicalColumn(normalName(name))] as const];
    }),
  );
}
