import { CONTRACT_TERMS } from '../../../inputs/between-rows/review.js';
import { type InputRow, toRow } from '../../../inputs/rows.js';
import { fact } from '../../../values/facts.js';
import { refuse } from '../../../values/findings.js';
import { aLine, type Fields, readFields } from '../../../values/schemas.js';
import type { Event } from '../../events.js';
import { standingResults } from '../../frontier-results.js';
import { reviewOf } from '../../kinds.js';
import type { Needs } from '../../timeline.js';
import { originOf, record } from '../record.js';
import { cancelled, isOpen } from '../stage.js';
import { type ContractState, type ContractTurn, everyCodeOf, wasNotified } from '../state.js';
import { selectActivations } from '../verify-test.js';
import { checkNotCancelled } from './standing.js';

export const needsOfAnnulment = (state: ContractState): Needs => ({
  scope: [() => [selectActivations(state), { tables: CONTRACT_TERMS, subjects: [state.contract] }]],
  resultsOf: () => everyCodeOf(state),
});

export function checkNotAnnulled({ contract, annulledAt }: ContractState): void {
  if (annulledAt !== undefined) refuse('contract-annulled', { contract, at: annulledAt });
}

/** Once an agent has been asked to act on it, taking it back could be a way around a test. */
function checkUntouched({ state, inputs }: ContractTurn): void {
  checkNotCancelled(state);
  const test = state.tests.find((each) => wasNotified(each) || each.wasNotifiedBefore);
  if (test) refuse('too-late-to-annul.notified', { test: test.number });
  const day = inputs.of('ddv_activations', state.contract)[0]?.period ?? state.verifiedActivations[0];
  if (day) refuse('too-late-to-annul.activated', { day });
}

/** Takes back a registration that was a slip. It then counts for nothing, and is no failure. */
export function annul(turn: ContractTurn, payload: Fields): Event[] {
  const { state, inputs, results } = turn;
  const { contract } = state;
  const { reason } = readFields(payload, { reason: aLine });
  checkNotAnnulled(state);
  checkUntouched(turn);
  const terms = CONTRACT_TERMS.flatMap((table): InputRow[] => inputs.of(table, contract));
  turn.rows.push(...terms.map(({ table, cells }) => toRow(table, cells, '', originOf(turn), true)));
  for (const { frontier, day } of standingResults(results).filter((result) => result.contract === contract))
    record(turn, [frontier], 'retracted', day);
  for (const test of state.tests.filter(isOpen)) test.stage = cancelled(test, fact('cause.annulled'));
  state.annulledAt = turn.at;
  // Their retailer may change.
  for (const key of everyCodeOf(state))
    turn.followUps.push({ ...reviewOf({ kind: 'ddvFrontier', key }), ifRunning: true });
  return [{ fact: 'registration-annulled', reason }];
}
