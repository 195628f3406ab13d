// Resolución 098, art. 5: an agent learns of a test from its notice, and not before.
import { codesOf, type ContractState, type DdvTest } from './state.js';

/** A test on an activated day has no notice, and is known once its hours are over. */
export const isDisclosed = ({ state, notified, ended }: DdvTest): boolean =>
  notified === true || ended === true || (state !== 'drawn' && state !== 'cancelled');

/** For showing only: its tests are no longer at the index of their numbers. */
export const asDisclosed = (state: ContractState): ContractState => ({
  ...state,
  tests: state.tests.filter(isDisclosed),
});

/** The one sentence that names a drawn day in the verdict on an agent's request. `withoutDraws` must match it. */
export const describeDraw = ({ number, kind, day, ...test }: DdvTest): string =>
  `Test ${number} (${kind}) of ${codesOf(test).join(', ')} is drawn for ${day}.`;

export const withoutDraws = (verdict: string): string =>
  verdict.replace(
    /Test \d+ \(\w+\) of .* is drawn for \d{4}-\d\d-\d\d\./s,
    'The test will be drawn: await its notice.',
  );
