import type { SplitDifference } from '../../core/audit/split-difference.js';
import { left, money, paragraphs, right, textTable } from '../text/table.js';
import { titleOfStep } from './tables.js';

/** With only one step, the diff's own table says it all. */
export function splitText({ agents, steps }: SplitDifference): string {
  if (steps.length < 2) return '';
  const parts = steps.map((step) =>
    right<(typeof agents)[number]>(titleOfStep(step, { language: 'en' }), (row) =>
      money(step.agents.find(({ agent }) => agent === row.agent)?.difference ?? '0'),
    ),
  );
  return paragraphs(
    'What each change brings, in COP, made one at a time in this order:',
    textTable(agents, [
      left('Party', (row) => row.agent),
      ...parts,
      right('Difference', (row) => money(row.difference)),
    ]),
  );
}
