// Resolución 098, art. 5.3 and par. 3: for the system's security, the CND may change a test. That is no failure.
import { dayAt } from '../../../values/calendar/bogota.js';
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
import { record, tellGenerator } from '../consequences.js';
import { codesOf, type ContractTurn, type DdvTest } from '../state.js';
import { timesOf } from '../test-days.js';

const RULE = '(Resolución 098, art. 5, par. 3)';

const isUndeclared = ({ state }: DdvTest): boolean => state === 'drawn' || state === 'notified';

function chosenTest({ state }: ContractTurn, payload: Fields, canChange: (test: DdvTest) => boolean): DdvTest {
  const { test: number } = readFields(payload, { test: unlessAbsent(aWholeNumber(1, state.tests.length)) });
  const [test, other] = state.tests.filter(
    (candidate) => canChange(candidate) && (number ?? candidate.number) === candidate.number,
  );
  if (!test)
    refuse(
      'no-test-to-change',
      `The CND can change only a test that is drawn and not yet declared or decided ${RULE}.`,
    );
  if (other) refuse('which-test', `Tests ${test.number} and ${other.number} are both open: name one.`);
  return test;
}

/** The generator hears of a change only to a test that it has heard of. */
function announce(turn: ContractTurn, test: DdvTest, change: string, payload: Fields): string {
  const message = `The CND ${change}: ${readFields(payload, { reason: aLine }).reason}`;
  return test.state === 'notified' ? tellGenerator(turn, 'test-changed', message) : message;
}

export function moveTest(turn: ContractTurn, payload: Fields): string {
  const { state, at } = turn;
  const test = chosenTest(
    turn,
    payload,
    (candidate) => isUndeclared(candidate) || state.postponed.includes(candidate.number),
  );
  const { date: day } = readFields(payload, { date: aDate });
  if (!covers(state, day) || day <= dayAt(at))
    refuse(
      'outside-contract',
      `A test can move only to a day after today and up to ${state.to} on which the contract is in force ${RULE}. It can also be cancelled.`,
    );
  const message = announce(turn, test, `moved test ${test.number} from ${test.day}`, payload);
  const afresh = { state: 'drawn', activated: false, ended: false, reminded: false, reason: undefined };
  Object.assign(test, afresh, timesOf(day, test.frontiers, state.noticeHour, at));
  state.postponed = state.postponed.filter((number) => number !== test.number);
  record(turn, codesOf(test), 'drawn', day);
  return `${message}. It is now on ${day}.`;
}

export function cancelTest(turn: ContractTurn, payload: Fields): string {
  const test = chosenTest(turn, payload, isUndeclared);
  const message = announce(turn, test, `cancelled test ${test.number}`, payload);
  Object.assign(test, { state: 'cancelled', reason: message });
  turn.state.postponed.push(test.number);
  record(turn, codesOf(test), 'owed', dayAt(turn.at));
  return `${message}. It is drawn again next Friday, or else owed in the frontiers' next contract.`;
}

export function retargetTest(turn: ContractTurn, payload: Fields): string {
  const test = chosenTest(turn, payload, isUndeclared);
  const { frontier, kwh } = readFields(payload, { frontier: aLine, kwh: anEnergy });
  const tested = test.frontiers.find((candidate) => candidate.frontier === frontier);
  if (!tested) refuse('not-in-test', `Test ${test.number} is of ${codesOf(test).join(', ')}, and not of ${frontier}.`);
  tested.hourlyTargetKwh = kwh;
  return announce(turn, test, `set the target of ${frontier} in test ${test.number} to ${kwh} kWh an hour`, payload);
}
