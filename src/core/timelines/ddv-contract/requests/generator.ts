import { madeBy, rowOf } from '../../../inputs/rows.js';
import { dayAt, endOf, toClock } from '../../../values/calendar/bogota.js';
import { covers, monthOf } from '../../../values/calendar/dates.js';
import { decimal, sum } from '../../../values/decimal.js';
import { refuse } from '../../../values/findings.js';
import { HOURS_IN_DAY } from '../../../values/hours.js';
import {
  aDate,
  anEnergy,
  aWholeNumber,
  type Fields,
  listOf,
  oneOf,
  readFields,
  unlessAbsent,
} from '../../../values/schemas.js';
import { drawTest, record } from '../consequences.js';
import { awaitsDeclaration, codesOf, type ContractState, type ContractTurn, type DdvTest } from '../state.js';
import { failTest } from '../steps/tests.js';
import { DECLARATION_HOURS, requestCandidates } from '../test-days.js';

/** What the generator can still do. It never names a day whose notice has not gone. */
export function remedy({ tests, windows, cancellation }: ContractState): string {
  if (cancellation)
    return `The contract was cancelled on ${toClock(cancellation.at)}: only a new one can be registered.`;
  const options = [
    ...tests
      .filter(awaitsDeclaration)
      .map((test) => `declare test ${test.number} between ${toClock(test.endsAt)} and ${toClock(test.declareBy)}`),
    ...windows.map(({ opensAt, closesAt }) => `request a test between ${toClock(opensAt)} and ${toClock(closesAt)}`),
  ];
  return options.length > 0
    ? `The generator can still ${options.join(', and ')}.`
    : 'The generator has nothing to do now.';
}

function refuseDeclaration({ at }: ContractTurn, test: DdvTest | undefined): never {
  const rule = '(Resolución 098, art. 5, par. 1)';
  if (!test || test.state === 'drawn' || test.state === 'cancelled')
    refuse('no-test-to-declare', `No notified test awaits a declaration ${rule}.`);
  if (test.activated)
    refuse(
      'no-test-to-declare',
      `DDV was activated on ${test.day}, so its readings decide test ${test.number} (Resolución 098, art. 5, par. 2).`,
    );
  if (test.declaredAt !== undefined)
    refuse(
      'already-declared',
      `Test ${test.number} was declared on ${toClock(test.declaredAt)}, and is declared once ${rule}.`,
    );
  if (at < test.endsAt) refuse('declaration-early', `Test ${test.number} cannot be declared before it ends ${rule}.`);
  return refuse(
    'declaration-late',
    `It was received on ${toClock(at)}, but the ${DECLARATION_HOURS} hours to declare test ${test.number} ended on ${toClock(test.declareBy)} ${rule}.`,
  );
}

export function declare(turn: ContractTurn, payload: Fields): string {
  const { state, at } = turn;
  const { result, test: number } = readFields(payload, {
    result: oneOf('passed', 'failed'),
    test: unlessAbsent(aWholeNumber(1, state.tests.length)),
  });
  const tests = state.tests
    .filter((test) => (number ?? test.number) === test.number)
    .sort((a, b) => a.declareBy - b.declareBy);
  const test =
    tests.find((candidate) => awaitsDeclaration(candidate) && at >= candidate.endsAt) ??
    refuseDeclaration(
      turn,
      tests.findLast((candidate) => candidate.state !== 'drawn'),
    );
  test.declaredAt = at;
  if (result === 'passed') {
    test.state = 'declared';
    return `Test ${test.number} is declared passed. The readings that are stored by ${toClock(Math.max(at, test.readingsDueAt))} must bear it out.`;
  }
  record(turn, codesOf(test), 'failed', test.day);
  return failTest(turn, test, codesOf(test), 'the generator declared it failed', endOf(dayAt(at)));
}

/** One request answers every window that is open. */
export function requestTest(turn: ContractTurn): string {
  const { state, at } = turn;
  if (state.windows.length === 0)
    refuse(
      'no-test-to-request',
      'A test can be requested only after a failed one or a shortfall, and in time (Resolución 098, arts. 5 and 6).',
    );
  const open = state.windows.filter((window) => window.opensAt <= at);
  if (open.length === 0)
    refuse(
      'request-early',
      'A test can be requested from the day after the declaration (Resolución 098, art. 5, par. 1).',
    );
  state.windows = state.windows.filter((window) => !open.includes(window));
  const candidates = requestCandidates(state, at);
  if (candidates.length > 0) return open.map((window) => drawTest(turn, window, candidates)).join(' ');
  record(
    turn,
    open.flatMap((window) => window.frontiers),
    'owed',
    dayAt(at),
  );
  return 'The request is in time, but the contract has no day left. The frontiers owe the test in their next contract.';
}

export function activate(turn: ContractTurn, payload: Fields): string {
  const { contract, from, to, kwhPerDay, verifiedActivations } = turn.state;
  const { date, kwh: hours } = readFields(payload, { date: aDate, kwh: listOf(HOURS_IN_DAY, anEnergy) });
  const programme = sum(hours.map(decimal));
  if (!covers(turn.state, date))
    refuse('outside-contract', `The contract is in force from ${from} to ${to}, and not on ${date}.`);
  if (programme.gt(kwhPerDay))
    refuse(
      'above-contract',
      `The programme of ${programme.toFixed()} kWh is above the ${kwhPerDay} kWh a day that are contracted.`,
    );
  if (verifiedActivations.includes(date))
    refuse(
      'already-verified',
      `${date} has been verified. A correction is imported as ddv_activations.csv, and settled in the next run of ${monthOf(date)}.`,
    );
  turn.rows.push(
    rowOf('ddv_activations', { contract, date }, madeBy(`the activation of DDV contract ${contract}`), hours.join(',')),
  );
  return `The programme for ${date} is ${programme.toFixed()} kWh.`;
}
