// A contract's state is stored as JSON, and checked against these schemas each time that it is read.
import * as v from 'valibot';
import type { Instant } from '../../values/calendar/bogota.js';
import { addDays, covers, type Day, type DayRange, earlier } from '../../values/calendar/dates.js';
import { present } from '../../values/collections.js';
import { decimal } from '../../values/decimal.js';
import { aDate, aFact } from '../../values/schemas.js';
import type { Turn } from '../timeline.js';
import { AWAITS_READINGS, decidedBy, failureIn, isUndeclared, STAGE } from './stage.js';

const [aText, aNumber] = [v.string(), v.number()];
const aKind = v.picklist(['first', 'retest', 'periodic', 'shortfall']);

/** `firstHour` is the first of its four, from 1 to 21. */
const TESTED_FRONTIER = v.object({ frontier: aText, firstHour: aNumber, hourlyTargetKwh: aText });

const TEST = v.object({
  number: aNumber,
  kind: aKind,
  frontiers: v.array(TESTED_FRONTIER),
  shortfallOn: v.optional(aDate),
  /** Of a retest that also answers for a shortfall: the frontiers whose second test it is. */
  repeats: v.optional(v.array(aText)),
  /** The first day that it answers for. Its targets are the largest that the contract has had since. */
  since: v.optional(aDate),
  draw: v.object({ seed: aText, candidates: v.array(aDate), day: aDate }),
  day: aDate,
  ...v.entriesFromList(['noticeAt', 'startsAt', 'endsAt', 'declareBy', 'readingsDueAt'], aNumber),
  stage: STAGE,
  /** A `late` one came once its day had begun, and a `missed` one never went. Silence then makes the test void. */
  notice: v.picklist(['none', 'in-time', 'late', 'missed']),
  /** For a day from which the CND then moved it. */
  wasNotifiedBefore: v.optional(v.boolean()),
  /** DDV was activated for the day, so the real disconnection stands for the test. */
  activated: v.boolean(),
  declaredAt: v.optional(aNumber),
  /** The test that was drawn in its place. */
  replacedBy: v.optional(aNumber),
  /** A request that was made on a failure since undone. It holds if the test fails after all. */
  requestedAt: v.optional(aNumber),
});

/** The time in which the generator must request a test. */
const WINDOW = v.object({
  kind: aKind,
  frontiers: v.array(aText),
  shortfallOn: v.optional(aDate),
  opensAt: aNumber,
  closesAt: aNumber,
  reminded: v.optional(v.boolean()),
  /** The test whose failure opened it. Absent after a shortfall. */
  after: v.optional(aNumber),
  /** Set where no request could leave a day to notify. It then only waits until the failure cannot be redeclared. */
  noDay: v.optional(v.picklist(['in-the-contract', 'after-a-slip'])),
});

/** Kept so that a correction can undo what came of it. With no request, it lapsed. */
const CLOSED_WINDOW = v.object({
  ...WINDOW.entries,
  request: v.optional(v.object({ at: aNumber, test: v.optional(aNumber) })),
});

const TERMS = v.object({ from: aDate, kwhPerDay: aText, frontiers: v.array(TESTED_FRONTIER) });

export const CONTRACT_STATE = v.object({
  /** That of the release which gave it this form. */
  format: v.literal(3),
  ...v.entriesFromList(['contract', 'plant', 'generator', 'retailer'], aText),
  /** The plant's agents from the contract's first day on. `generator` is that of `ownersAsOf`, the day of its last move. */
  owners: v.optional(v.array(v.object({ from: aDate, agent: aText })), () => []),
  ownersAsOf: v.optional(aDate),
  /** As registered. `termsOn` gives those of a day. */
  ...TERMS.entries,
  to: aDate,
  amendments: v.array(TERMS),
  noticeHour: aNumber,
  retestDays: aNumber,
  /** How long readings are waited for once they are due. */
  readingsDays: aNumber,
  registeredAt: aNumber,
  /** Absent until the review that follows registration. */
  reviewedAt: v.optional(aNumber),
  /** When to look for activated days, besides at each draw and after the last day. */
  searchAt: v.optional(aNumber),
  /** Not yet verified. */
  activations: v.array(v.object({ day: aDate, dueAt: aNumber, ...AWAITS_READINGS })),
  verifiedActivations: v.array(aDate),
  /** `under` is the shortfall whose test answers for it: itself, or an earlier one that was pending. */
  shortfalls: v.array(v.object({ day: aDate, under: aDate })),
  /** The days whose missing readings are not waited for. */
  notSent: v.array(aDate),
  tests: v.array(TEST),
  windows: v.array(WINDOW),
  closedWindows: v.array(CLOSED_WINDOW),
  /** Tests that the CND cancelled, by number, which the next Friday draws again. */
  postponed: v.array(aNumber),
  /** The frontiers whose drawn test was dropped. It comes back if what dropped it is undone. */
  dropped: v.optional(v.array(aText), () => []),
  penalisedFrom: v.array(aDate),
  termOver: v.optional(v.boolean()),
  annulledAt: v.optional(aNumber),
  cancellation: v.optional(
    v.object({
      at: aNumber,
      cause: aFact,
      /** The failed test that led to it. */
      test: v.optional(aNumber),
      /** What it put an end to, and a correction brings back. */
      stopped: v.optional(v.object({ tests: v.array(aNumber), windows: v.array(WINDOW), postponed: v.array(aNumber) })),
    }),
  ),
});

export type ContractState = v.InferOutput<typeof CONTRACT_STATE>;
export type DdvTest = v.InferOutput<typeof TEST>;
export type TestKind = DdvTest['kind'];
export type TestedFrontier = v.InferOutput<typeof TESTED_FRONTIER>;
export type RequestWindow = v.InferOutput<typeof WINDOW>;
export type ClosedWindow = v.InferOutput<typeof CLOSED_WINDOW>;
/** A test that has yet to get its day. */
export type OwedTest = Pick<DdvTest, 'kind' | 'shortfallOn' | 'repeats' | 'since'> & { frontiers: string[] };
export type ContractTurn = Turn<ContractState>;

/** Where a test starts, and starts again when it is moved. */
export const AS_DRAWN = { stage: { is: 'drawn' }, notice: 'none', activated: false } as const;

export const wasNotified = ({ notice }: DdvTest): boolean => notice === 'in-time' || notice === 'late';
export const silenceExcused = ({ notice }: DdvTest): boolean => notice === 'late' || notice === 'missed';

export type TestState = 'drawn' | 'notified' | 'declared' | 'passed' | 'failed' | 'cancelled' | 'void';

/** The coarser names by which scripts know a test's stage. */
export function stateOfTest({ stage: { is }, notice }: DdvTest): TestState {
  if (is === 'awaiting-declaration') return 'notified';
  if (is === 'unannounced' || is === 'awaiting-readings') return notice === 'none' ? 'drawn' : 'notified';
  return is;
}

/** The CND can also give a day to a test that it cancelled, until that is drawn again. */
export const isMovable = ({ postponed }: ContractState, test: DdvTest): boolean =>
  isUndeclared(test) || postponed.includes(test.number);

export const codesOf = ({ frontiers }: { frontiers: TestedFrontier[] }): string[] =>
  frontiers.map(({ frontier }) => frontier);

/** The generator asked for it, after a failure or a shortfall. */
export const wasRequested = ({ kind }: DdvTest): boolean => kind === 'retest' || kind === 'shortfall';

/** When its readings can first decide it. */
export const verifiableAt = ({ readingsDueAt, declaredAt = 0 }: DdvTest): Instant =>
  Math.max(readingsDueAt, declaredAt);

/** The frontiers whose failure in it cancels the contract. */
export const repeatedIn = (test: DdvTest): string[] => (test.kind === 'retest' ? (test.repeats ?? codesOf(test)) : []);

/** The rights that the generator can still use. */
export const usableWindows = ({ windows }: ContractState): RequestWindow[] => windows.filter(({ noDay }) => !noDay);

export const partNameOf = (test: DdvTest): string => `test-${test.number}`;

export const declaredFailedIn = (test: DdvTest): string[] =>
  decidedBy(test) === 'declaration' ? (failureIn(test)?.declared ?? codesOf(test)) : [];

/** The frontiers whose result is the readings' to give. */
export const leftToReadings = (test: DdvTest): TestedFrontier[] =>
  test.frontiers.filter(({ frontier }) => !failureIn(test)?.declared?.includes(frontier));

export const testNumbered = ({ tests }: ContractState, number: number): DdvTest => present(tests[number - 1]);

/** A test, or the one that was last drawn in its place. */
export function latestInPlaceOf(state: ContractState, number: number): DdvTest {
  const test = testNumbered(state, number);
  return test.replacedBy ? latestInPlaceOf(state, test.replacedBy) : test;
}

export const termsOn = (state: ContractState, day: Day): v.InferOutput<typeof TERMS> =>
  state.amendments.findLast(({ from }) => from <= day) ?? state;

/** Every frontier that the contract has had, each as of a day if it was in the contract then. */
export function frontiersOn(state: ContractState, day: Day): TestedFrontier[] {
  const versions = [state, ...state.amendments, termsOn(state, day)].flatMap(({ frontiers }) => frontiers);
  return [...new Map(versions.map((tested) => [tested.frontier, tested])).values()];
}

export const everyCodeOf = (state: ContractState): string[] => codesOf({ frontiers: frontiersOn(state, state.from) });

/** Art. 5.3: some frontiers as a day's test takes them. An amendment that lowers a target does not ease the test of earlier days. */
export function testedOn(state: ContractState, { frontiers, since }: OwedTest, day: Day): TestedFrontier[] {
  const held = [
    termsOn(state, earlier(since ?? day, day)),
    ...state.amendments.filter(({ from }) => covers({ from: since ?? day, to: day }, from)),
  ];
  return frontiersOn(state, day)
    .filter(({ frontier }) => frontiers.includes(frontier))
    .map((tested) => {
      const targets = [tested, ...held.flatMap((terms) => terms.frontiers)].filter(
        ({ frontier }) => frontier === tested.frontier,
      );
      const largest = targets.reduce((a, b) => (decimal(b.hourlyTargetKwh).gt(a.hourlyTargetKwh) ? b : a));
      return { ...tested, hourlyTargetKwh: largest.hourlyTargetKwh };
    });
}

/** The days on which a frontier is in the contract, in order. */
export const spellsWith = (state: ContractState, frontier: string): DayRange[] =>
  [state, ...state.amendments].flatMap((terms, index) => {
    const next = state.amendments[index]?.from;
    const spell = { from: terms.from, to: next ? earlier(state.to, addDays(next, -1)) : state.to };
    return spell.from <= spell.to && codesOf(terms).includes(frontier) ? [spell] : [];
  });

export const lastDayWith = (state: ContractState, frontier: string): Day | undefined =>
  spellsWith(state, frontier).at(-1)?.to;
