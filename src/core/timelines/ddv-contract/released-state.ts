import { dayAt, endOf } from '../../values/calendar/bogota.js';
import { addDays } from '../../values/calendar/dates.js';
import { generationReadingsDue } from '../../values/calendar/readings-due.js';
import { distinct, isPresent } from '../../values/collections.js';
import { windowTimes } from './consequences.js';
import { codesOf, type ContractState, type DdvTest, isDecided, type OwedTest, type RequestWindow } from './state.js';
import { isLastChance } from './undo.js';

type Later = 'amendments' | 'readingsDays' | 'activations' | 'shortfalls' | 'notSent' | 'closedWindows';

/** As 0.1.0 stored it, with no link from a failure to what came of it. */
export type ReleasedState = Omit<ContractState, Later>;

export const DEFAULT_READINGS_DAYS = 3;

export const nothingYet = (): Pick<ContractState, Exclude<Later, 'readingsDays'>> => ({
  amendments: [],
  activations: [],
  shortfalls: [],
  notSent: [],
  closedWindows: [],
});

function restoredTest(test: DdvTest): DdvTest {
  const { state, reason = '', activated, declaredAt, ended } = test;
  const notified = state !== 'drawn' && state !== 'cancelled' && (!activated || declaredAt !== undefined || !ended);
  if (!isDecided(test)) return { ...test, notified };
  const decidedBy = reason.startsWith('no result')
    ? 'silence'
    : reason.startsWith('the generator declared')
      ? 'declaration'
      : 'readings';
  const missed = codesOf(test).filter(
    (code) => decidedBy !== 'readings' || `; ${reason}`.includes(`; ${code} verified `),
  );
  return { ...test, notified, decidedBy, missed: state === 'failed' ? missed : undefined };
}

/** Each failure or shortfall opened a window. It is still open, or the next test of its kind answered it, or it lapsed. */
function linkWindows(state: ContractState): void {
  const unlinked = new Set(state.windows);
  const unclaimed = new Set(state.tests.filter(({ kind }) => kind === 'retest' || kind === 'shortfall'));
  const failures = state.tests.filter((test) => test.state === 'failed' && !isLastChance(test));
  const causes = [
    ...state.shortfalls.map(({ day }) => ({
      shortfallOn: day,
      after: undefined,
      frontiers: codesOf(state),
      opensAt: generationReadingsDue(day),
    })),
    ...failures.map(({ number, shortfallOn, missed = [], decidedBy, declareBy, declaredAt = 0, readingsDueAt }) => {
      const opensAt =
        decidedBy === 'silence'
          ? declareBy
          : decidedBy === 'declaration'
            ? endOf(dayAt(declaredAt))
            : Math.max(readingsDueAt, declaredAt);
      return { shortfallOn, after: number, frontiers: missed, opensAt };
    }),
  ];
  for (const { opensAt, ...cause } of causes) {
    const isFor = (owed: Pick<OwedTest, 'shortfallOn'>, codes: string[]) =>
      owed.shortfallOn === cause.shortfallOn && codes.join() === cause.frontiers.join();
    const window: RequestWindow = {
      ...cause,
      kind: cause.shortfallOn ? 'shortfall' : 'retest',
      ...windowTimes(state, opensAt),
    };
    const test = [...unclaimed].find((each) => each.number > (cause.after ?? 0) && isFor(each, codesOf(each)));
    const open = [...unlinked].find((each) => isFor(each, each.frontiers));
    const hasLapsed = cause.shortfallOn
      ? state.penalisedFrom.includes(cause.shortfallOn)
      : state.cancellation?.reason.startsWith('no second') === true;
    if (test && unclaimed.delete(test))
      state.closedWindows.push({ ...window, request: { at: opensAt, test: test.number } });
    else if (open && unlinked.delete(open)) open.after = cause.after;
    else state.closedWindows.push({ ...window, request: hasLapsed ? undefined : { at: opensAt } });
  }
}

export function restoreContract(stored: unknown): ContractState {
  const released = stored as ReleasedState;
  if ('closedWindows' in released) return released as ContractState;
  const { tests, windows, penalisedFrom, reviewedAt, cancellation, to } = structuredClone(released);
  const days = distinct([
    ...[...tests, ...windows].map(({ shortfallOn }) => shortfallOn).filter(isPresent),
    ...penalisedFrom,
  ]);
  // 0.1.0 looked for activated days each morning. One more look finds those that it had not come to.
  const morning =
    reviewedAt === undefined
      ? undefined
      : [-1, 0]
          .map((offset) => generationReadingsDue(addDays(dayAt(reviewedAt), offset)))
          .find((at) => at > reviewedAt);
  const state: ContractState = {
    ...released,
    ...nothingYet(),
    readingsDays: DEFAULT_READINGS_DAYS,
    searchAt: morning && morning <= generationReadingsDue(to) ? morning : undefined,
    tests: tests.map(restoredTest),
    windows,
    shortfalls: days.map((day) => ({ day, under: day })),
  };
  linkWindows(state);
  const lapsed = state.closedWindows.findLast(({ request, shortfallOn }) => !request && !shortfallOn);
  const failedRetest = state.tests.findLast((test) => test.state === 'failed' && test.kind === 'retest');
  return { ...state, cancellation: cancellation && { ...cancellation, test: lapsed?.after ?? failedRetest?.number } };
}
