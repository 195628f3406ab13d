// Resolución 098, art. 5.3 and par. 3: for the system's security, the CND may change a test. That is no failure.
import { dayAt } from '../../../values/calendar/bogota.js';
import { covers, later } from '../../../values/calendar/dates.js';
import { present } from '../../../values/collections.js';
import { fact } from '../../../values/facts.js';
import { refuse } from '../../../values/findings.js';
import {
  aDate,
  aLine,
  anEnergy,
  aWholeNumber,
  type Fields,
  readFields,
  unlessAbsent,
} from '../../../values/schemas.js';
import type { Event } from '../../events.js';
import { record } from '../record.js';
import { cancelled, decidedBy, isUndeclared } from '../stage.js';
import { AS_DRAWN, codesOf, type ContractTurn, type DdvTest, isMovable, wasNotified } from '../state.js';
import { timesOf } from '../test-days.js';
import { checkNoLaterNotice, reopen } from '../undo.js';
import { checkNotCancelled } from './standing.js';

/** A request that is entered late can find its test failed by a silence that it would have forestalled. */
function chosenTest(turn: ContractTurn, payload: Fields, canChange: (test: DdvTest) => boolean): DdvTest {
  const { state, at } = turn;
  const { test: number } = readFields(payload, { test: unlessAbsent(aWholeNumber(1, state.tests.length)) });
  const fellSilentSince = (test: DdvTest) => decidedBy(test) === 'silence' && at <= test.declareBy;
  const [test, other] = state.tests.filter(
    (each) => (canChange(each) || fellSilentSince(each)) && (number ?? each.number) === each.number,
  );
  if (test && fellSilentSince(test)) {
    checkNoLaterNotice(turn, test.number);
    reopen(turn, test, { is: 'awaiting-declaration', reminded: true });
  }
  checkNotCancelled(state);
  if (!test) refuse('no-test-to-change');
  if (other) refuse('which-test', { test: test.number, other: other.number });
  return test;
}

const changeOf = (test: DdvTest, payload: Fields) => ({
  test: test.number,
  known: isUndeclared(test) && test.notice !== 'none',
  ...readFields(payload, { reason: aLine }),
});

export function moveTest(turn: ContractTurn, payload: Fields): Event[] {
  const { state, at } = turn;
  const test = chosenTest(turn, payload, (candidate) => isMovable(state, candidate));
  const { date: day } = readFields(payload, { date: aDate });
  // A shortfall's test can lie after the contract.
  const to = later(state.to, present(test.draw.candidates.at(-1)));
  if (!covers({ from: state.from, to }, day) || day <= dayAt(at)) refuse('outside-contract.move', { to });
  const moved: Event = { fact: 'test-moved', ...changeOf(test, payload), from: test.day, to: day };
  record(turn, codesOf(test), 'retracted', test.day);
  if (wasNotified(test)) test.wasNotifiedBefore = true;
  Object.assign(test, AS_DRAWN, timesOf(day, test.frontiers, state.noticeHour, at));
  state.postponed = state.postponed.filter((number) => number !== test.number);
  record(turn, codesOf(test), 'drawn', day);
  return [moved];
}

export function cancelTest(turn: ContractTurn, payload: Fields): Event[] {
  const test = chosenTest(turn, payload, isUndeclared);
  const change = changeOf(test, payload);
  test.stage = cancelled(test, fact('cause.postponed', { test: test.number, reason: change.reason }));
  turn.state.postponed.push(test.number);
  record(turn, codesOf(test), 'owed', dayAt(turn.at));
  return [{ fact: 'test-postponed', ...change }];
}

export function retargetTest(turn: ContractTurn, payload: Fields): Event[] {
  const test = chosenTest(turn, payload, isUndeclared);
  const { frontier, kwh } = readFields(payload, { frontier: aLine, kwh: anEnergy });
  const tested = test.frontiers.find((candidate) => candidate.frontier === frontier);
  if (!tested) refuse('not-in-test', { test: test.number, frontiers: codesOf(test), frontier });
  tested.hourlyTargetKwh = kwh;
  return [{ fact: 'test-retargeted', ...changeOf(test, payload), frontier, kwh, declareBy: test.declareBy }];
}
