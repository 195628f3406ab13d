import { toIso } from '../../values/calendar/bogota.js';
import { type Fact, fact } from '../../values/facts.js';
import type { TimelineView } from '../timeline.js';
import { deadlineOfTest, deadlinesOfContract, nextDraw } from './deadlines.js';
import { partiesOf } from './parties.js';
import { failureIn, isPending, waitOf } from './stage.js';
import { codesOf, type ContractState, type DdvTest, partNameOf, stateOfTest, usableWindows } from './state.js';

/** Most pressing first. */
const STAGES = ['awaiting-declaration', 'awaiting-request', 'verifying', 'notified', 'drawn'] as const;

export const CONTRACT_STAGES = [...STAGES, 'active', 'ended', 'cancelled'] as const;

function stageOfTest(test: DdvTest): string {
  if (waitOf(test)) return 'verifying';
  return test.stage.is === 'awaiting-declaration' ? test.stage.is : stateOfTest(test);
}

/** Why it passed, failed, was cancelled or is void. */
function causeOf({ stage }: DdvTest): Fact | undefined {
  if (stage.is === 'passed') return fact('cause.targets-reached');
  return 'cause' in stage ? stage.cause : undefined;
}

function standingOf({
  cancellation,
  termOver,
  tests,
  windows,
  activations,
}: ContractState): 'active' | 'ended' | 'cancelled' {
  if (cancellation) return 'cancelled';
  return termOver && !tests.some(isPending) && windows.length + activations.length === 0 ? 'ended' : 'active';
}

function stageOfContract(state: ContractState) {
  if (state.cancellation) return 'cancelled';
  const stages = [
    ...state.tests.map(stageOfTest),
    ...usableWindows(state).map(() => 'awaiting-request'),
    ...state.activations.filter(({ readingsBy }) => readingsBy).map(() => 'verifying'),
  ];
  return STAGES.find((stage) => stages.includes(stage)) ?? standingOf(state);
}

export function viewOfContract(state: ContractState): TimelineView {
  const { contract, plant, generator, from, to } = state;
  return {
    stage: state.annulledAt === undefined ? stageOfContract(state) : 'annulled',
    summary: fact('summary.contract', { contract, plant, from, to }),
    parties: partiesOf(state),
    labels: { contract, plant, agent: generator },
    deadlines: deadlinesOfContract(state),
    upcoming: state.annulledAt === undefined ? nextDraw(state) : [],
    parts: state.tests.map((test) => ({
      name: partNameOf(test),
      stage: stageOfTest(test),
      summary: fact('summary.test', {
        test: test.number,
        kind: test.kind,
        frontiers: codesOf(test),
        day: test.day,
        cause: causeOf(test),
      }),
      deadline: isPending(test) ? deadlineOfTest(state, test).at : undefined,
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
    cancellation: cancellation ? { at: toIso(cancellation.at), reason: cancellation.cause } : null,
    tests: state.tests.map((test) => ({
      number: test.number,
      kind: test.kind,
      day: test.day,
      noticeAt: toIso(test.noticeAt),
      endsAt: toIso(test.endsAt),
      declareBy: toIso(test.declareBy),
      state: stateOfTest(test),
      activated: test.activated,
      frontiers: codesOf(test),
      failedFrontiers: failureIn(test)?.frontiers ?? [],
      reason: causeOf(test) ?? null,
    })),
    requestWindows: usableWindows(state).map(({ kind, frontiers, opensAt, closesAt }) => ({
      kind,
      frontiers,
      opensAt: toIso(opensAt),
      closesAt: toIso(closesAt),
    })),
  };
}

export type ContractStatus = ReturnType<typeof statusOf>;

/** Every contract that is running is also at `active`. */
export const isAtStage = ({ stage, state }: ContractStatus, asked?: string): boolean =>
  asked === undefined || stage === asked || state === asked;
