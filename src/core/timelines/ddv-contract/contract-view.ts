import { toIso } from '../../values/calendar/bogota.js';
import type { Deadline, TimelineView } from '../timeline.js';
import { whatLapseBrings } from './consequences.js';
import { codesOf, type ContractState, type DdvTest, isOpen, partNameOf } from './state.js';

/** Most pressing first. */
const STAGES = ['awaiting-declaration', 'awaiting-request', 'verifying', 'notified', 'drawn'];

function stageOfTest(test: DdvTest): string {
  if (!isOpen(test)) return test.state;
  if (test.state === 'declared' || (test.activated && test.ended)) return 'verifying';
  return test.ended ? 'awaiting-declaration' : test.state;
}

function standingOf({ cancellation, termOver, tests, windows }: ContractState): 'active' | 'ended' | 'cancelled' {
  if (cancellation) return 'cancelled';
  return termOver && !tests.some(isOpen) && windows.length === 0 ? 'ended' : 'active';
}

function stageOfContract(state: ContractState): string {
  const stages = [...state.tests.map(stageOfTest), ...state.windows.map(() => 'awaiting-request')];
  return STAGES.find((stage) => stages.includes(stage)) ?? standingOf(state);
}

function deadlineOfTest({ contract, generator, retailer }: ContractState, test: DdvTest): Deadline {
  const subject = `DDV contract ${contract}`;
  const named = `test ${test.number} of ${test.day}`;
  const isLastChance = !test.activated && (test.kind === 'retest' || test.kind === 'shortfall');
  const otherwise = isLastChance
    ? `the test fails, and ${whatLapseBrings({ ...test, frontiers: [] })}`
    : 'the test fails';
  if (test.state === 'declared' || test.activated) {
    return {
      at: test.readingsDueAt,
      subject,
      what: `Send the readings for ${named}`,
      who: `retailer ${retailer}`,
      otherwise,
    };
  }
  return { at: test.declareBy, subject, what: `Declare ${named}`, who: `generator ${generator}`, otherwise };
}

export function viewOfContract(state: ContractState): TimelineView {
  const { contract, plant, generator, from, to } = state;
  const requests = state.windows.map((window) => ({
    at: window.closesAt,
    subject: `DDV contract ${contract}`,
    what: `Request a test of ${window.frontiers.join(', ')}`,
    who: `generator ${generator}`,
    otherwise: whatLapseBrings(window),
  }));
  return {
    stage: stageOfContract(state),
    summary: `DDV contract ${contract} backs plant ${plant} from ${from} to ${to}.`,
    labels: { contract, plant, agent: generator },
    deadlines: [...state.tests.filter(isOpen).map((test) => deadlineOfTest(state, test)), ...requests],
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
