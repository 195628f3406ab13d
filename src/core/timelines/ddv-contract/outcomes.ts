import { metersOf } from '../../inputs/premises.js';
import type { Instant } from '../../values/calendar/bogota.js';
import { type Day, DAY_MS } from '../../values/calendar/dates.js';
import { type Fact, fact } from '../../values/facts.js';
import { barCheckAfter } from '../ddv-frontier/bar-check.js';
import type { Event } from '../events.js';
import { originIn } from '../timeline.js';
import { cancelContract, penalise } from './consequences.js';
import { record } from './record.js';
import {
  answerWindow,
  callToRequest,
  fullTimes,
  openWindow,
  refit,
  retestTimes,
  testRequestedIn,
} from './right-to-request.js';
import { type FailedStage, failureIn, wasVerified } from './stage.js';
import {
  type ClosedWindow,
  codesOf,
  type ContractTurn,
  type DdvTest,
  leftToReadings,
  repeatedIn,
  type RequestWindow,
  stateOfTest,
  verifiableAt,
} from './state.js';
import { isLastChance, undoFailure, undoSanction, undoWindows } from './undo.js';
import { hasReadings, verdictsOf } from './verify-test.js';

export interface Failure extends Omit<FailedStage, 'is'> {
  /** From when another test can be requested, and when that would have been with no slip of the operator's. */
  opensAt: Instant;
  onTimeAt?: Instant;
}

/** Whether the retailer itself sent some frontiers' readings after they were due. */
function wereSentLate(turn: ContractTurn, frontiers: string[], day: Day): boolean {
  const { file } = originIn(turn, 'made-by.late-readings', turn.state.retailer);
  return frontiers
    .flatMap((frontier) => metersOf(turn.inputs, frontier))
    .some((meter) => turn.inputs.get('readings', meter, day)?.origin.file === file);
}

/** The rights to request that a failure opens. Art. 5, par. 2: a miss on an activated day always leads to a requested test. */
function windowsAfter(turn: ContractTurn, test: DdvTest, { frontiers, opensAt, onTimeAt }: Failure): RequestWindow[] {
  const { number: after, kind, shortfallOn, repeats } = test;
  const repeated = kind === 'shortfall' ? [] : frontiers.filter((code) => repeats?.includes(code) ?? true);
  const retest = { kind: 'retest', frontiers: repeated, after, ...retestTimes(turn, test, opensAt, onTimeAt) } as const;
  const shortfall = { kind: 'shortfall', frontiers, shortfallOn, after, ...fullTimes(turn, opensAt) } as const;
  return [...(shortfallOn ? [shortfall] : []), ...(repeated.length > 0 ? [retest] : [])];
}

/**
 * A test that had failed fails in another way. What came of it stands, for the frontiers that now fail. A requested test that
 * has been notified cannot take in another frontier, which then needs a request of its own.
 */
function reviseWindow(turn: ContractTurn, wanted: RequestWindow, { by }: Failure): { next: Fact; undone: Event[] } {
  const { state } = turn;
  const isOwn = ({ after, kind }: RequestWindow) => after === wanted.after && kind === wanted.kind;
  const isSettled = (window: ClosedWindow) =>
    [testRequestedIn(state, window)].some((requested) => requested && stateOfTest(requested) !== 'drawn');
  const settled = state.closedWindows.filter((window) => isOwn(window) && isSettled(window));
  const frontiers = wanted.frontiers.filter((code) => !settled.some((window) => window.frontiers.includes(code)));
  const isChangeable = (window: ClosedWindow) => isOwn(window) && !isSettled(window);
  if (frontiers.length === 0) return { next: fact('next.stands'), undone: undoWindows(turn, isChangeable) };

  const open = (state.cancellation?.stopped ?? state).windows.find(isOwn);
  const closed = state.closedWindows.find(isChangeable);
  if (!open && !closed) return { next: openWindow(turn, { ...wanted, frontiers }), undone: [] };
  if (open) Object.assign(open, by === 'declaration' && wanted, { frontiers });
  if (closed) closed.frontiers = frontiers;
  const requested = closed && testRequestedIn(state, closed);
  if (requested) refit(turn, requested);
  return { next: open ? callToRequest(open) : fact('next.stands'), undone: [] };
}

/** Art. 4, par. 2, and art. 6. One test can bring both. What a failure has already brought is not brought twice. */
function sanctionsOf(turn: ContractTurn, test: DdvTest, { frontiers }: Failure): Event[] {
  const { state } = turn;
  const { number, shortfallOn } = test;
  const events: Event[] = [];
  if (shortfallOn && !state.penalisedFrom.includes(shortfallOn))
    events.push(penalise(turn, shortfallOn, fact('cause.shortfall-test-failed')));
  if (!repeatedIn(test).some((code) => frontiers.includes(code))) events.push(...undoSanction(turn, { after: number }));
  else if (state.cancellation?.test !== number)
    events.push(cancelContract(turn, number, fact('cause.second-test-failed')));
  return events;
}

/** Arts. 4 to 6: what follows once some of a test's frontiers have failed. */
export function failTest(turn: ContractTurn, test: DdvTest, failure: Failure): Event[] {
  const { by, frontiers, cause, declared, rest } = failure;
  const hadFailed = test.stage.is === 'failed';
  test.stage = { is: 'failed', by: declared ? 'declaration' : by, frontiers, cause, declared, rest };
  turn.followUps.push(barCheckAfter(turn.now));
  const failed = (sentences: Fact[]): Event => ({
    fact: 'test-failed',
    test: test.number,
    day: test.day,
    cause,
    next: fact('sentences', { sentences }),
  });
  if (isLastChance(test))
    return [failed([fact(hadFailed ? 'next.stands' : 'next.no-other-test')]), ...sanctionsOf(turn, test, failure)];

  const windows = windowsAfter(turn, test, failure);
  if (hadFailed) {
    const revised = windows.map((window) => reviseWindow(turn, window, failure));
    const isUnwanted = ({ after, kind }: RequestWindow) =>
      after === test.number && !windows.some((each) => each.kind === kind);
    return [
      failed(revised.map(({ next }) => next)),
      ...revised.flatMap(({ undone }) => undone),
      ...undoWindows(turn, isUnwanted),
    ];
  }
  if (test.requestedAt === undefined || windows.some(({ noDay }) => noDay))
    return [failed(windows.map((window) => openWindow(turn, window)))];
  return [failed([fact('next.request-holds')]), ...windows.flatMap((window) => answerWindow(turn, window, turn.now))];
}

/** Art. 5.4, on the readings that are stored. It can be done again for a test that they have decided. */
export function decideByReadings(turn: ContractTurn, test: DdvTest): Event[] {
  const { state, at } = turn;
  const { number, day } = test;
  const declared = failureIn(test)?.declared;
  const verified = leftToReadings(test);
  const verdicts = verdictsOf(turn.inputs, state, { day, frontiers: verified });
  const missed = verdicts.filter(({ reached }) => !reached);
  const frontiers = codesOf(test).filter(
    (code) => declared?.includes(code) || missed.some(({ frontier }) => frontier === code),
  );
  const undone = test.stage.is === 'failed' && frontiers.length === 0 ? undoFailure(turn, test) : [];
  if (wasVerified(test)) record(turn, codesOf({ frontiers: verified }), 'retracted', day);
  for (const { frontier, reached, verifiedKwh, targetKwh } of verdicts) {
    const outcome = reached ? 'passed' : 'failed';
    turn.newResults.push({ frontier, contract: state.contract, outcome, day, at, verifiedKwh, targetKwh });
  }
  if (frontiers.length > 0) {
    const cause = declared ? fact('cause.declared-in-part', { declared, missed }) : fact('cause.missed', { missed });
    // Readings that the operator loads late are its slip. The wait for those that the retailer sends late, or never, is the agents' own doing.
    const dueAt = verifiableAt(test);
    const codes = missed.map(({ frontier }) => frontier);
    const isSlip = hasReadings(turn.inputs, codes, day) && !wereSentLate(turn, codes, day);
    const onTimeAt = isSlip ? dueAt : Math.min(at, dueAt + state.readingsDays * DAY_MS);
    return failTest(turn, test, { by: 'readings', frontiers, cause, declared, opensAt: at, onTimeAt });
  }
  test.stage = { is: 'passed' };
  return [{ fact: 'test-passed', test: number, day }, ...undone];
}
