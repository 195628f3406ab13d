import type { Inputs } from '../../../inputs/inputs.js';
import { dayAt, type Instant } from '../../../values/calendar/bogota.js';
import { addDays, type Day, later, weekOf } from '../../../values/calendar/dates.js';
import { generationReadingsDue } from '../../../values/calendar/readings-due.js';
import { present } from '../../../values/collections.js';
import { scopeOfFrontiers, testDue } from '../../ddv-frontier/who-is-due.js';
import type { Step } from '../../timeline.js';
import { drawTest, openWindow, record, tellGenerator } from '../consequences.js';
import { codesOf, type ContractState, type ContractTurn, isOpen } from '../state.js';
import { drawTimeOf, weekCandidates } from '../test-days.js';
import { isActivated, scopeOfVerification, shortfallOn, verifyTest } from '../verify-test.js';

/** At registration, on the Friday before the first week, and then as each day's readings fall due. */
function nextReviewAt({ from, to, registeredAt, reviewedAt }: ContractState): Instant | undefined {
  if (reviewedAt === undefined) return registeredAt;
  const firstDraw = drawTimeOf(weekOf(from));
  if (firstDraw > reviewedAt) return firstDraw;
  const yesterday = addDays(dayAt(reviewedAt), -1);
  const day = generationReadingsDue(yesterday) > reviewedAt ? yesterday : dayAt(reviewedAt);
  return day <= to ? generationReadingsDue(day) : undefined;
}

/** Days whose readings fell due before the contract was registered here are history. */
function activationsToVerify(state: ContractState, inputs: Inputs, at: Instant): Day[] {
  return inputs
    .of('ddv_activations', state.contract)
    .map((row) => row.period)
    .filter((day) => generationReadingsDue(day) > state.registeredAt && generationReadingsDue(day) <= at)
    .filter((day) => !state.verifiedActivations.includes(day) && isActivated(inputs, state.contract, day));
}

function verifyActivation(turn: ContractTurn, day: Day): string {
  const { state, inputs } = turn;
  state.verifiedActivations.push(day);
  const reached = state.frontiers.filter((tested) => verifyTest(inputs, tested, day, true).reached);
  record(turn, codesOf({ frontiers: reached }), 'disconnected', day);

  const shortfall = shortfallOn(inputs, state.contract, day);
  if (!shortfall) return `The disconnection of ${day} met its programme.`;
  const isPending = [...state.windows, ...state.tests.filter(isOpen)].some(({ kind }) => kind === 'shortfall');
  const next = isPending
    ? 'The test for the earlier shortfall answers for this one too.'
    : openWindow(turn, { kind: 'shortfall', frontiers: codesOf(state), shortfallOn: day }, turn.at);
  return tellGenerator(
    turn,
    'shortfall',
    `On ${day} it verified ${shortfall.verified} kWh of a programme of ${shortfall.programme}. ${next}`,
  );
}

function drawWeek(turn: ContractTurn): string[] {
  const { state, inputs, at } = turn;
  // A test with no day's notice is only for a contract that is registered on its last day.
  const candidates = weekCandidates(state, at, state.frontiers).filter(
    (day) => day > dayAt(at) || at === state.registeredAt,
  );
  if (!candidates[0]) return [];
  const again = state.postponed.splice(0).map((number) => {
    const test = present(state.tests[number - 1]);
    return drawTest(turn, { ...test, frontiers: codesOf(test) }, candidates);
  });
  const friday = addDays(weekOf(candidates[0]).from, -1);
  const awaitingRequest = state.windows.flatMap((window) => window.frontiers);
  const results = [...turn.results, ...turn.newResults];
  const due = codesOf(state)
    .map((frontier) => ({ frontier, kind: testDue(inputs, results, frontier, friday) }))
    .filter(({ frontier, kind }) => kind && !awaitingRequest.includes(frontier));
  if (due.length === 0) return again;
  const kind = due.some((entry) => entry.kind === 'first') ? 'first' : 'periodic';
  return [...again, drawTest(turn, { kind, frontiers: due.map(({ frontier }) => frontier) }, candidates)];
}

/** Verifies the activated days whose readings are due, and on a Friday draws the coming week's tests. */
export function reviewStep(state: ContractState): Step<ContractState>[] {
  const at = nextReviewAt(state);
  if (at === undefined) return [];
  const draws = state.reviewedAt === undefined || at === drawTimeOf(weekOf(addDays(dayAt(at), 1)));
  const activations = { from: later(state.from, addDays(dayAt(state.registeredAt), -1)), to: state.to };
  const verification = scopeOfVerification(state, activations, (loaded) => activationsToVerify(state, loaded, at));
  const needs = draws
    ? { scope: [...verification, ...scopeOfFrontiers(() => codesOf(state))], resultsOf: codesOf(state) }
    : { scope: verification };
  const make = (turn: ContractTurn): string => {
    turn.state.reviewedAt = at;
    const verified = activationsToVerify(state, turn.inputs, at).map((day) => verifyActivation(turn, day));
    return [...verified, ...(draws ? drawWeek(turn) : [])].join(' ');
  };
  return [{ at, name: draws ? "draw of the week's tests" : 'check of activated days', needs, make }];
}
