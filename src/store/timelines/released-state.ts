import * as v from 'valibot';
import { nothingYet } from '../../core/timelines/ddv-contract/contract.js';
import { DEFAULT_READINGS_DAYS } from '../../core/timelines/ddv-contract/defaults.js';
import { type FailedStage, failureIn, type Stage } from '../../core/timelines/ddv-contract/stage.js';
import {
  codesOf,
  CONTRACT_STATE,
  type ContractState,
  type DdvTest,
  type OwedTest,
  type RequestWindow,
  wasRequested,
} from '../../core/timelines/ddv-contract/state.js';
import { isLastChance } from '../../core/timelines/ddv-contract/undo.js';
import { stated } from '../../core/timelines/events.js';
import { dayAt, endOf, type Instant } from '../../core/values/calendar/bogota.js';
import { addDays, DAY_MS } from '../../core/values/calendar/dates.js';
import { generationReadingsDue } from '../../core/values/calendar/readings-due.js';
import { distinct, isPresent, present } from '../../core/values/collections.js';
import { type Fact, verbatim } from '../../core/values/facts.js';
import { asFields } from '../../core/values/schemas.js';

type OpenState = 'drawn' | 'notified' | 'declared';

/** As 0.1.0 and 0.2.0 stored it: a state and flags. 0.1.0 had none of those from `notified` on. */
export interface ReleasedTest extends Omit<DdvTest, 'stage' | 'notice' | 'activated'> {
  state: OpenState | 'passed' | 'failed' | 'cancelled' | 'void';
  reason?: string;
  activated?: boolean;
  noticeMissed?: boolean;
  ended?: boolean;
  reminded?: boolean;
  notified?: boolean;
  readingsBy?: Instant;
  decidedBy?: FailedStage['by'];
  missed?: string[];
}

type Since020 = 'amendments' | 'readingsDays' | 'activations' | 'shortfalls' | 'notSent' | 'closedWindows';

type Since030 = 'format' | 'dropped' | 'owners' | 'ownersAsOf';

export interface ReleasedState extends Omit<ContractState, Since020 | Since030 | 'tests' | 'cancellation'> {
  tests: ReleasedTest[];
  cancellation?: {
    at: Instant;
    reason: string;
    test?: number;
    stopped?: { tests: { number: number; state: OpenState }[]; windows: RequestWindow[]; postponed: number[] };
  };
}

function openStage(test: ReleasedTest, state: OpenState): Exclude<Stage, { is: 'cancelled' }> {
  const { activated, ended, reminded = false, readingsBy } = test;
  if (state === 'declared') return { is: 'declared', readingsBy };
  if (ended) return activated ? { is: 'awaiting-readings', readingsBy } : { is: 'awaiting-declaration', reminded };
  if (state === 'drawn') return { is: activated ? 'unannounced' : 'drawn' };
  return { is: 'notified' };
}

/** 0.1.0 kept what decided a test, and which frontiers failed, only in its reason. */
function failedStage(test: ReleasedTest): FailedStage {
  const { reason = '' } = test;
  const by =
    test.decidedBy ??
    (reason.startsWith('no result')
      ? 'silence'
      : reason.startsWith('the generator declared')
        ? 'declaration'
        : 'readings');
  const frontiers =
    test.missed ?? codesOf(test).filter((code) => by !== 'readings' || `; ${reason}`.includes(`; ${code} verified `));
  return { is: 'failed', by, frontiers, cause: verbatim(reason) };
}

function stageOf(test: ReleasedTest, stoppedAt: OpenState): Stage {
  const cause = verbatim(test.reason ?? '');
  if (test.state === 'passed') return { is: 'passed' };
  if (test.state === 'failed') return failedStage(test);
  if (test.state === 'void') return { is: 'void', cause };
  if (test.state === 'cancelled') return { is: 'cancelled', cause, was: openStage(test, stoppedAt) };
  return openStage(test, test.state);
}

function restoredTest(test: ReleasedTest, { cancellation }: ReleasedState): DdvTest {
  const { state, activated = false, declaredAt, noticeMissed } = test;
  const hadNotice = state !== 'drawn' && state !== 'cancelled' && (!activated || declaredAt !== undefined);
  const notified = test.notified ?? (state === 'notified' || hadNotice);
  const stopped = cancellation?.stopped?.tests.find(({ number }) => number === test.number);
  return {
    ...test,
    activated,
    notice: notified ? (noticeMissed ? 'late' : 'in-time') : noticeMissed ? 'missed' : 'none',
    stage: stageOf(test, stopped?.state ?? (notified ? 'notified' : 'drawn')),
  };
}

/** In 0.1.0 a right to request ended with the contract, but had one whole day. */
const closeOf010 = ({ retestDays, to }: ContractState, opensAt: Instant): Instant =>
  Math.max(endOf(addDays(dayAt(opensAt - 1), 1)), Math.min(opensAt + retestDays * DAY_MS, endOf(to)));

/**
 * 0.1.0 kept no link from a failure to what came of it. Each failure or shortfall opened a window. It is still open, or the next
 * test of its kind answered it, or it lapsed.
 */
function linkWindows(state: ContractState, lapseCancelled: boolean): void {
  const unlinked = new Set(state.windows);
  const unclaimed = new Set(state.tests.filter(wasRequested));
  const failures = state.tests.filter((test) => test.stage.is === 'failed' && !isLastChance(test));
  const causes = [
    ...state.shortfalls.map(({ day }) => ({
      shortfallOn: day,
      after: undefined,
      frontiers: codesOf(state),
      opensAt: generationReadingsDue(day),
    })),
    ...failures.map(({ number, shortfallOn, stage, declareBy, declaredAt = 0, readingsDueAt }) => {
      const { by, frontiers } = present(failureIn({ stage }));
      const opensAt =
        by === 'silence'
          ? declareBy
          : by === 'declaration'
            ? endOf(dayAt(declaredAt))
            : Math.max(readingsDueAt, declaredAt);
      return { shortfallOn, after: number, frontiers, opensAt };
    }),
  ];
  for (const { opensAt, ...cause } of causes) {
    const isFor = (owed: Pick<OwedTest, 'shortfallOn'>, codes: string[]) =>
      owed.shortfallOn === cause.shortfallOn && codes.join() === cause.frontiers.join();
    const window: RequestWindow = {
      ...cause,
      kind: cause.shortfallOn ? 'shortfall' : 'retest',
      opensAt,
      closesAt: closeOf010(state, opensAt),
    };
    const test = [...unclaimed].find((each) => each.number > (cause.after ?? 0) && isFor(each, codesOf(each)));
    const open = [...unlinked].find((each) => isFor(each, each.frontiers));
    const hasLapsed = cause.shortfallOn ? state.penalisedFrom.includes(cause.shortfallOn) : lapseCancelled;
    if (test && unclaimed.delete(test))
      state.closedWindows.push({ ...window, request: { at: opensAt, test: test.number } });
    else if (open && unlinked.delete(open)) open.after = cause.after;
    else state.closedWindows.push({ ...window, request: hasLapsed ? undefined : { at: opensAt } });
  }
}

function completeFrom010(state: ContractState, cancelledFor = ''): void {
  const { tests, windows, penalisedFrom, reviewedAt, cancellation, to } = state;
  const days = [...[...tests, ...windows].map(({ shortfallOn }) => shortfallOn).filter(isPresent), ...penalisedFrom];
  state.shortfalls = distinct(days).map((day) => ({ day, under: day }));
  // 0.1.0 looked for activated days each morning. One more look finds those that it had not come to.
  const morning =
    reviewedAt === undefined
      ? undefined
      : [-1, 0]
          .map((offset) => generationReadingsDue(addDays(dayAt(reviewedAt), offset)))
          .find((at) => at > reviewedAt);
  state.searchAt = morning && morning <= generationReadingsDue(to) ? morning : undefined;
  linkWindows(state, cancelledFor.startsWith('no second'));
  const lapsed = state.closedWindows.findLast(({ request, shortfallOn }) => !request && !shortfallOn);
  const failedRetest = tests.findLast((test) => test.stage.is === 'failed' && test.kind === 'retest');
  if (cancellation) cancellation.test = lapsed?.after ?? failedRetest?.number;
}

export function restoreContract(stored: unknown): ContractState {
  if ('format' in asFields(stored)) return v.parse(CONTRACT_STATE, stored);
  const released = stored as ReleasedState;
  const { tests, cancellation } = released;
  const stopped = cancellation?.stopped;
  const state = v.parse(CONTRACT_STATE, {
    ...nothingYet(),
    readingsDays: DEFAULT_READINGS_DAYS,
    ...released,
    tests: tests.map((test) => restoredTest(test, released)),
    cancellation: cancellation && {
      ...cancellation,
      cause: verbatim(cancellation.reason),
      stopped: stopped && { ...stopped, tests: stopped.tests.map(({ number }) => number) },
    },
  });
  if (!('closedWindows' in released)) completeFrom010(state, cancellation?.reason);
  return state;
}

const RELEASED_DRAW = /^(.*?) ?Test (\d+) \((\w+)\) of (.*) is drawn for (\d{4}-\d\d-\d\d)\. ?(.*)$/s;

/** An entry of the record that 0.1.0 or 0.2.0 stored has only its text. A draw in it must still be an event, to stay secret. */
export function restoreEntry(text: string): Fact[] {
  const [, before = text, test, kind = '', frontiers = '', day = '', after = ''] = RELEASED_DRAW.exec(text) ?? [];
  const draw = test ? [stated({ fact: 'test-drawn', test: Number(test), kind, frontiers: [frontiers], day })] : [];
  return [...(before ? [verbatim(before)] : []), ...draw, ...(after ? [verbatim(after)] : [])];
}
