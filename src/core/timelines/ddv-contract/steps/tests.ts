import { type Instant, toClock } from '../../../values/calendar/bogota.js';
import { HOUR_MS, rangeOf } from '../../../values/calendar/dates.js';
import { present } from '../../../values/collections.js';
import { decimal } from '../../../values/decimal.js';
import { barCheckAfter } from '../../ddv-frontier/bar-check.js';
import type { Needs, Step } from '../../timeline.js';
import { cancelContract, openWindow, penalise, record, tellGenerator } from '../consequences.js';
import { codesOf, type ContractState, type ContractTurn, type DdvTest, partNameOf } from '../state.js';
import { DECLARATION_HOURS, TEST_HOURS } from '../test-days.js';
import { type FrontierVerdict, isActivated, scopeOfVerification, verifyTest } from '../verify-test.js';

const REMINDER_MS = 2 * HOUR_MS;

/** Arts. 4 to 6: what follows once some of a test's frontiers have failed. */
export function failTest(
  turn: ContractTurn,
  test: DdvTest,
  frontiers: string[],
  reason: string,
  requestFrom: Instant,
): string {
  Object.assign(test, { state: 'failed', reason });
  turn.followUps.push(barCheckAfter(turn.at));
  const failure = `Test ${test.number} of ${test.day} failed: ${reason}.`;
  const { kind, shortfallOn } = test;
  // Art. 5, par. 2: a miss on an activated day always leads to a requested test.
  if (test.activated || kind === 'first' || kind === 'periodic') {
    const next = openWindow(turn, { kind: shortfallOn ? 'shortfall' : 'retest', frontiers, shortfallOn }, requestFrom);
    return tellGenerator(turn, 'result', `${failure} ${next}`);
  }
  tellGenerator(turn, 'result', failure);
  return `${failure} ${shortfallOn ? penalise(turn, shortfallOn, 'the test after its shortfall failed') : cancelContract(turn, 'its second test failed')}`;
}

function notify(turn: ContractTurn, test: DdvTest): string {
  test.activated = isActivated(turn.inputs, turn.state.contract, test.day);
  if (test.activated) return `DDV is activated for ${test.day}, so test ${test.number} has no notice.`;
  test.state = 'notified';
  const programme = test.frontiers.map(
    ({ frontier, firstHour, hourlyTargetKwh }) =>
      `${frontier} in hours ${firstHour} to ${firstHour + TEST_HOURS - 1}, ${hourlyTargetKwh} kWh an hour`,
  );
  return tellGenerator(
    turn,
    'test-day',
    `Test ${test.number} is on ${test.day}: ${programme.join('; ')}. Declare its result by ${toClock(test.declareBy)}.`,
  );
}

function end(turn: ContractTurn, test: DdvTest): string {
  test.ended = true;
  // With no notice there is nothing to declare, even if the activation has since been withdrawn.
  test.activated = test.state === 'drawn' || isActivated(turn.inputs, turn.state.contract, test.day);
  return `Test ${test.number} has ended, and awaits ${test.activated ? "the activated day's readings" : 'its declaration'}.`;
}

function remind(turn: ContractTurn, test: DdvTest): string {
  test.reminded = true;
  return tellGenerator(
    turn,
    'deadline-near',
    `Declare test ${test.number} by ${toClock(test.declareBy)}, or it fails.`,
  );
}

function failBySilence(turn: ContractTurn, test: DdvTest): string {
  record(turn, codesOf(test), 'failed', test.day);
  return failTest(turn, test, codesOf(test), `no result was declared within ${DECLARATION_HOURS} hours`, turn.at);
}

const describeMiss = ({ frontier, verifiedKwh, targetKwh, note }: FrontierVerdict): string =>
  `${frontier} verified ${decimal(verifiedKwh).toFixed()} of ${decimal(targetKwh).toFixed()} kWh${note ? ` (${note})` : ''}`;

function verify(turn: ContractTurn, test: DdvTest): string {
  const { day } = test;
  const verdicts = test.frontiers.map((tested) => verifyTest(turn.inputs, tested, day, test.activated ?? false));
  for (const { frontier, reached, verifiedKwh, targetKwh } of verdicts) {
    turn.newResults.push({
      frontier,
      contract: turn.state.contract,
      outcome: reached ? 'passed' : 'failed',
      day,
      at: turn.at,
      verifiedKwh,
      targetKwh,
    });
  }
  const missed = verdicts.filter(({ reached }) => !reached);
  if (missed.length > 0)
    return failTest(
      turn,
      test,
      missed.map(({ frontier }) => frontier),
      missed.map(describeMiss).join('; '),
      turn.at,
    );
  Object.assign(test, { state: 'passed', reason: 'every frontier reached its target' });
  return tellGenerator(turn, 'result', `Test ${test.number} of ${day} passed.`);
}

/** The one thing that an open test waits for. */
export function nextStepOf(state: ContractState, test: DdvTest): Step<ContractState> {
  const step = (
    at: Instant,
    name: string,
    make: (turn: ContractTurn, test: DdvTest) => string,
    needs?: Needs,
  ): Step<ContractState> => ({
    at,
    name,
    needs,
    part: partNameOf(test),
    make: (turn) => make(turn, present(turn.state.tests[test.number - 1])),
  });
  const reading = (...days: string[]): Needs => ({ scope: scopeOfVerification(state, rangeOf(test.day), () => days) });

  if (test.state === 'declared' || (test.activated && test.ended)) {
    return step(Math.max(test.readingsDueAt, test.declaredAt ?? 0), 'verification', verify, reading(test.day));
  }

  if (test.state === 'drawn' && !test.activated) return step(test.noticeAt, 'notice', notify, reading());
  if (!test.ended) return step(test.endsAt, 'end of the test', end, reading());
  if (!test.reminded) return step(test.declareBy - REMINDER_MS, 'reminder to declare', remind);
  return step(test.declareBy, 'deadline to declare', failBySilence);
}
