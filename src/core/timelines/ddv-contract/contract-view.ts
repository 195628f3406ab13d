import { dayAt, type Instant, toIso } from '../../values/calendar/bogota.js';
import { addDays, type Day, weekOf } from '../../values/calendar/dates.js';
import type { Deadline, TimelineView } from '../timeline.js';
import { whatLapseBrings } from './consequences.js';
import {
  type AwaitsReadings,
  awaitsVerification,
  codesOf,
  type ContractState,
  type DdvTest,
  isOpen,
  partNameOf,
} from './state.js';
import { nextDrawAt } from './steps/weekly-draw.js';
import { isLastChance } from './undo.js';

/** Most pressing first. */
const STAGES = ['awaiting-declaration', 'awaiting-request', 'verifying', 'notified', 'drawn'];

function stageOfTest(test: DdvTest): string {
  if (!isOpen(test)) return test.state;
  if (awaitsVerification(test)) return 'verifying';
  return test.ended ? 'awaiting-declaration' : test.state;
}

function standingOf({
  cancellation,
  termOver,
  tests,
  windows,
  activations,
}: ContractState): 'active' | 'ended' | 'cancelled' {
  if (cancellation) return 'cancelled';
  return termOver && !tests.some(isOpen) && windows.length + activations.length === 0 ? 'ended' : 'active';
}

function stageOfContract(state: ContractState): string {
  if (state.cancellation) return 'cancelled';
  const stages = [
    ...state.tests.map(stageOfTest),
    ...state.windows.map(() => 'awaiting-request'),
    ...state.activations.filter(({ readingsBy }) => readingsBy).map(() => 'verifying'),
  ];
  return STAGES.find((stage) => stages.includes(stage)) ?? standingOf(state);
}

/** Until they are due they are the retailer's to send, and after that the operator's to load. */
function deadlineOfReadings(
  { contract, retailer }: ContractState,
  named: string,
  dueAt: Instant,
  { readingsBy }: AwaitsReadings,
  otherwise: string,
): Deadline {
  const subject = `DDV contract ${contract}`;
  return readingsBy === undefined
    ? { at: dueAt, subject, what: `Send the readings for ${named}`, who: `retailer ${retailer}`, otherwise }
    : {
        at: readingsBy,
        subject,
        what: `Import the readings that are owed for ${named}, or record them as not sent`,
        who: 'operator',
        otherwise,
      };
}

function deadlineOfTest(state: ContractState, test: DdvTest): Deadline {
  const named = `test ${test.number} of ${test.day}`;
  const fails = isLastChance(test) ? `the test fails, and ${whatLapseBrings(test).en}` : 'the test fails';
  if (test.state === 'declared' || test.activated)
    return deadlineOfReadings(state, named, test.readingsDueAt, test, fails);
  const otherwise = test.noticeMissed ? 'the test is void' : fails;
  return {
    at: test.declareBy,
    subject: `DDV contract ${state.contract}`,
    what: `Declare ${named}`,
    who: `generator ${state.generator}`,
    otherwise,
  };
}

function nextDraw(state: ContractState): Deadline[] {
  const at = state.cancellation ? undefined : nextDrawAt(state);
  const what = (day: Day) => `Draw of any test that is due in the week from ${weekOf(addDays(day, 1)).from}`;
  return at === undefined
    ? []
    : [
        {
          at,
          subject: `DDV contract ${state.contract}`,
          what: what(dayAt(at)),
          who: 'nobody',
          otherwise: 'it is drawn by itself',
        },
      ];
}

export function viewOfContract(state: ContractState): TimelineView {
  const { contract, plant, generator, from, to } = state;
  const requests = state.windows.map((window) => ({
    at: window.closesAt,
    subject: `DDV contract ${contract}`,
    what: `Request a test of ${window.frontiers.join(', ')}`,
    who: `generator ${generator}`,
    otherwise: whatLapseBrings(window).en,
  }));
  return {
    stage: stageOfContract(state),
    summary: `DDV contract ${contract} backs plant ${plant} from ${from} to ${to}.`,
    labels: { contract, plant, agent: generator },
    deadlines: [
      ...state.tests.filter(isOpen).map((test) => deadlineOfTest(state, test)),
      ...requests,
      ...(state.cancellation ? [] : state.activations).map((activated) =>
        deadlineOfReadings(
          state,
          `the activated day ${activated.day}`,
          activated.dueAt,
          activated,
          'the day falls short',
        ),
      ),
    ],
    upcoming: nextDraw(state),
    parts: state.tests.map((test) => ({
      name: partNameOf(test),
      stage: stageOfTest(test),
      summary: `Test ${test.number} (${test.kind}) of ${codesOf(test).join(', ')} on ${test.day}${test.reason ? `: ${test.reason}` : ''}.`,
      deadline: isOpen(test) ? deadlineOfTest(state, test).at : undefined,
    })),
  };
}

/** What `firme ddv status` prints. */
export function statusOf(state: ContractState) {
  const { contract, plant, generator, retailer, from, to, cancellation, penalisedFrom } = state;
  return {
    contract,
    state: standingOf(state),
    stage: stageOfContract(state),
    plant,
    generator,
    retailer,
    from,
    to,
    amendments: state.amendments,
    penalisedFrom,
    cancellation: cancellation ? { at: toIso(cancellation.at), reason: cancellation.reason } : null,
    tests: state.tests.map((test) => ({
      number: test.number,
      kind: test.kind,
      day: test.day,
      noticeAt: toIso(test.noticeAt),
      endsAt: toIso(test.endsAt),
      declareBy: toIso(test.declareBy),
      state: test.state,
      activated: test.activated ?? false,
      frontiers: codesOf(test),
      reason: test.reason ?? null,
    })),
    requestWindows: state.windows.map(({ kind, frontiers, opensAt, closesAt }) => ({
      kind,
      frontiers,
      opensAt: toIso(opensAt),
      closesAt: toIso(closesAt),
    })),
  };
}

export type ContractStatus = ReturnType<typeof statusOf>;
