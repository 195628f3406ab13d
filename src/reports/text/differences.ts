import type { Comparison } from '../../core/audit/reconcile.js';
import type { Say } from '../../messages/speaker.js';
import { cellsIn } from './cells.js';
import { left, right, textTable } from './table.js';

/** Firme's figures beside XM's. */
export function differencesText(comparisons: Comparison[], say: Say): string {
  const { number, unrounded, day, word } = cellsIn(say);
  const amount = (unit: string, value: string) => number(value, unit === 'COP' ? 2 : 5);
  return textTable(comparisons, [
    left(say('column.figure'), (row) => word('figure', row.figure)),
    left(say('column.of'), ({ agent, period }) => [agent, day(period)].filter(Boolean).join(' ')),
    right('Firme', (row) => amount(row.unit, row.firme)),
    right('XM', (row) => amount(row.unit, row.published)),
    right(say('column.difference'), (row) => amount(row.unit, row.difference)),
    left(say('column.unit'), (row) => row.unit),
    right('%', ({ percent }) => unrounded(percent ?? '')),
  ]);
}
