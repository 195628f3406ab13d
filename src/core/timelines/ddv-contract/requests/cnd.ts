// Resolución 098, art. 5.3 and par. 3: for the system's security, the CND may change a test. That is no failure.
import { dayAt, toClock } from '../../../values/calendar/bogota.js';
import { covers } from '../../../values/calendar/dates.js';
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
import type { Text } from '../../timeline.js';
import { record, tellGenerator } from '../record.js';
import { codesOf, type ContractTurn, type DdvTest, isMovable, isUndeclared } from '../state.js';
import { timesOf } from '../test-days.js';
import { checkNoLaterNotice, reopen } from '../undo.js';
import { checkNotCancelled } from './standing.js';

const RULE = '(Resolución 098, art. 5, par. 3)';

/** A request that is entered late can find its test failed by a silence that it would have forestalled. */
function chosenTest(turn: ContractTurn, payload: Fields, canChange: (test: DdvTest) => boolean): DdvTest {
  const { state, at } = turn;
  const { test: number } = readFields(payload, { test: unlessAbsent(aWholeNumber(1, state.tests.length)) });
  const fellSilentSince = (test: DdvTest) =>
    test.state === 'failed' && test.decidedBy === 'silence' && at <= test.declareBy;
  const [test, other] = state.tests.filter(
    (each) => (canChange(each) || fellSilentSince(each)) && (number ?? each.number) === each.number,
  );
  if (test && fellSilentSince(test)) {
    checkNoLaterNotice(turn, test.number);
    reopen(turn, test);
  }
  checkNotCancelled(state);
  if (!test)
    refuse(
      'no-test-to-change',
      `The CND can change only a test that is drawn and not yet declared or decided ${RULE}.`,
    );
  if (other) refuse('which-test', `Tests ${test.number} and ${other.number} are both open: name one.`);
  return test;
}

/** The generator hears of a change only to a test that it has heard of. */
function announce(turn: ContractTurn, test: DdvTest, payload: Fields, change: Text, next: Text): string {
  const { reason } = readFields(payload, { reason: aLine });
  const text = { en: `The CND ${change.en}: ${reason}.`, es: `El CND ${change.es}: ${reason}.` };
  if (test.state === 'notified') tellGenerator(turn, 'test-changed', text, next);
  return text.en;
}

const AWAIT_NOTICE: Text = {
  en: 'Nothing needs to be done until a new notice.',
  es: 'No se requiere ninguna acción hasta un nuevo aviso.',
};

export function moveTest(turn: ContractTurn, payload: Fields): string {
  const { state, at } = turn;
  const test = chosenTest(turn, payload, (candidate) => isMovable(state, candidate));
  const { date: day } = readFields(payload, { date: aDate });
  if (!covers(state, day) || day <= dayAt(at))
    refuse(
      'outside-contract',
      `A test can move only to a day after today and up to ${state.to} on which the contract is in force ${RULE}. It can also be cancelled.`,
    );
  const message = announce(
    turn,
    test,
    payload,
    { en: `moved test ${test.number} from ${test.day}`, es: `trasladó la prueba ${test.number} del ${test.day}` },
    AWAIT_NOTICE,
  );
  record(turn, codesOf(test), 'retracted', test.day);
  const afresh = {
    state: 'drawn',
    activated: false,
    notified: false,
    noticeMissed: false,
    programmed: undefined,
    ended: false,
    reminded: false,
    readingsBy: undefined,
    reason: undefined,
  };
  Object.assign(test, afresh, timesOf(day, test.frontiers, state.noticeHour, at));
  state.postponed = state.postponed.filter((number) => number !== test.number);
  record(turn, codesOf(test), 'drawn', day);
  return `${message} It is now on ${day}.`;
}

export function cancelTest(turn: ContractTurn, payload: Fields): string {
  const test = chosenTest(turn, payload, isUndeclared);
  const message = announce(
    turn,
    test,
    payload,
    { en: `cancelled test ${test.number}`, es: `canceló la prueba ${test.number}` },
    AWAIT_NOTICE,
  );
  Object.assign(test, { state: 'cancelled', reason: message });
  turn.state.postponed.push(test.number);
  record(turn, codesOf(test), 'owed', dayAt(turn.at));
  return `${message} It is drawn again next Friday, or else owed in the frontiers' next contract.`;
}

export function retargetTest(turn: ContractTurn, payload: Fields): string {
  const test = chosenTest(turn, payload, isUndeclared);
  const { frontier, kwh } = readFields(payload, { frontier: aLine, kwh: anEnergy });
  const tested = test.frontiers.find((candidate) => candidate.frontier === frontier);
  if (!tested) refuse('not-in-test', `Test ${test.number} is of ${codesOf(test).join(', ')}, and not of ${frontier}.`);
  tested.hourlyTargetKwh = kwh;
  const change = {
    en: `set the target of ${frontier} in test ${test.number} to ${kwh} kWh an hour`,
    es: `fijó la meta de ${frontier} en la prueba ${test.number} en ${kwh} kWh por hora`,
  };
  const by = toClock(test.declareBy);
  return announce(turn, test, payload, change, {
    en: `Declare its result by ${by}.`,
    es: `Declare su resultado a más tardar el ${by}.`,
  });
}
