// Rows of a sheet that are not data.
import { present } from '../../core/values/collections.js';
import { type Decimal, decimal, divide, greatest, sum } from '../../core/values/decimal.js';
import { HOURS_IN_DAY } from '../../core/values/hours.js';
import type { Stretches } from '../../messages/en/files/stretches.js';
import { normalName, type RawRow, UNCALCULATED } from '../sheets/sheet.js';
import { isUnitLabel } from './units.js';

const filled = ({ cells }: RawRow): string[] => cells.map((cell) => cell.trim()).filter(Boolean);
const hasFigure = (cells: string[]): boolean =>
  cells.some((cell) => /^[-+$\s]*\d[\d.,\s]*$/.test(cell) || cell === UNCALCULATED);

const TOTAL = /^((sub|grand?) ?-?)?total(es|s)?( general)?:?$|^sum(a|atoria)?:?$/i;
const SUMMARY = /(^|_)((sub)?total(es|s)?|suma?|promedio|average|mean|m(ax|in)(imo|imum)?)(_|$)/;
const NOTE =
  /^([*#(]|(fuente|notas?|source|notes?|generad[oa]|generated|descargado|elabor\w+|revis\w+|observaci\w+)\b)|:$/i;

/** The row under a header that gives its columns' units. */
export function isUnitsRow(row: RawRow, header: RawRow): boolean {
  const own = row.cells.filter((cell, index) => cell.trim() !== '' && cell !== header.cells[index]);
  const isLabel = (cell: string) =>
    isUnitLabel(cell) ||
    /^(-+|codigo|code|texto?|unidad(es)?|units?|fecha|date|\[\D*\]|\(\D*\))$/.test(
      cell.trim().toLowerCase().replace('ó', 'o'),
    );
  return own.length > 0 && own.every(isLabel);
}

/** A total is never taken for a plant or a frontier of that name, even where it could be read as one. */
export function isTotalsRow(row: RawRow): boolean {
  const first = row.cells[0] || row.cells[1] || '';
  return first.length < 20 && TOTAL.test(first.trim()) && hasFigure(row.cells);
}

/** Of a row that cannot be read as data: whether it is labelled as a total or a mean, such as `Total HDA1`. */
export function isSummary(row: RawRow): boolean {
  const cells = filled(row);
  const hasDate = cells.some((cell) => /^\d+[/-]\d+[/-]\d+/.test(cell));
  return !hasDate && hasFigure(cells) && cells.slice(0, 3).some((cell) => SUMMARY.test(normalName(cell.slice(0, 100))));
}

/** Of a row that cannot be read as data: whether it is words. A line that was cut short is not. */
export function isNote(row: RawRow, isApart: boolean): boolean {
  const [first = '', ...others] = filled(row);
  if (NOTE.test(first)) return !hasFigure(others) || others.length < 3;
  const isProse = /^\p{L}.*(\s\S|:)/su.test(first);
  return isProse && (isApart ? !hasFigure(others) : others.length === 0 && first.split(/\s+/).length > 2);
}

const MAX_STRETCHES = 8;

/** Of numbers in order. */
export function stretchesOf(numbers: number[]): Stretches {
  const starts = numbers.flatMap((number, index) => (numbers[index - 1] === number - 1 ? [] : [index]));
  const first = starts.slice(0, MAX_STRETCHES).map((start, index) => ({
    from: present(numbers[start]),
    to: present(numbers[(starts[index + 1] ?? numbers.length) - 1]),
  }));
  return { first, count: numbers.length, hasOthers: starts.length > MAX_STRETCHES };
}

/** To its last digit, or but for the rounding of each hour. Empty hours may or may not have counted in a mean. */
export function isMeanOrTotal(written: Decimal, hours: Decimal[]): boolean {
  const total = sum(hours);
  const margin = greatest(decimal(`5e-${written.decimalPlaces() + 1}`), written.abs().times('1e-4'));
  return [1, hours.length || 1, HOURS_IN_DAY].some((count) => divide(total, count).minus(written).abs().lte(margin));
}
