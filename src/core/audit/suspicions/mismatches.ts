// Rows that may each be right, and do not belong together. What-ifs and parts of a market bring them.
import type { Settlement } from '../../settlement/settle.js';
import { isPresent } from '../../values/collections.js';
import { fact } from '../../values/facts.js';
import type { Finding } from '../../values/findings.js';
import { overriddenRows } from '../idle-rows.js';
import { type Doubt, findingsOfDoubts, rounded } from './doubts.js';
import { Screen } from './screen.js';
import { totalOf } from './series.js';
import { doubtOfCere, doubtOfWholeness } from './whole-market.js';

// Both series are rounded.
const IDEAL_TOLERANCE = 1.01;

/** The ideal dispatch takes only what is available, so a what-if that lowers the one must lower the other. */
const idealAboveAvailability = (screen: Screen): Doubt[] =>
  screen.rows('ideal_generation').flatMap((row) => {
    const available = screen.inputs.get('availability', row.subject, row.period);
    if (!available || totalOf(row) <= totalOf(available) * IDEAL_TOLERANCE) return [];
    const cause = () => fact('suspicion.ideal', { kwh: rounded(totalOf(row)), available: rounded(totalOf(available)) });
    return { row, cause, isImpossible: false, code: 'ideal-above-availability' };
  });

export function mismatchesOf(settlement: Settlement): Finding[] {
  const { inputs, period, used } = settlement;
  const screen = new Screen(inputs, period, used);
  return [
    ...[doubtOfWholeness(settlement), doubtOfCere(settlement)].filter(isPresent),
    ...overriddenRows(inputs, period),
    ...findingsOfDoubts(screen, idealAboveAvailability(screen)),
  ];
}
