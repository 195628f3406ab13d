import type { Instant } from '../../values/calendar/bogota.js';
import type { Day, DayRange } from '../../values/calendar/dates.js';
import type { Turn } from '../timeline.js';
import type { Draw } from './draw.js';

export type TestKind = 'first' | 'retest' | 'periodic' | 'shortfall';
export type TestState = 'drawn' | 'notified' | 'declared' | 'passed' | 'failed' | 'cancelled';

export interface TestedFrontier {
  frontier: string;
  /** The first of its four hours, from 1 to 21. */
  firstHour: number;
  hourlyTargetKwh: string;
}

/** A test that has yet to get its day. */
export interface OwedTest {
  kind: TestKind;
  frontiers: string[];
  shortfallOn?: Day;
}

export interface TestTimes {
  day: Day;
  noticeAt: Instant;
  startsAt: Instant;
  endsAt: Instant;
  declareBy: Instant;
  readingsDueAt: Instant;
}

export interface DdvTest extends TestTimes {
  number: number;
  kind: TestKind;
  state: TestState;
  frontiers: TestedFrontier[];
  shortfallOn?: Day;
  draw: Draw;
  /** DDV was activated for the day, so the real disconnection stands for the test. */
  activated?: boolean;
  ended?: boolean;
  reminded?: boolean;
  declaredAt?: Instant;
  /** Why it passed, failed or was cancelled. */
  reason?: string;
}

/** The time in which the generator must request a test. */
export interface RequestWindow extends OwedTest {
  opensAt: Instant;
  closesAt: Instant;
  reminded?: boolean;
}

/** Stored as JSON: a later release must go on reading every field. */
export interface ContractState extends DayRange {
  contract: string;
  plant: string;
  generator: string;
  retailer: string;
  kwhPerDay: string;
  frontiers: TestedFrontier[];
  noticeHour: number;
  retestDays: number;
  registeredAt: Instant;
  /** Absent until the review that follows registration. */
  reviewedAt?: Instant;
  verifiedActivations: Day[];
  tests: DdvTest[];
  windows: RequestWindow[];
  /** Tests that the CND cancelled, by number, which the next Friday draws again. */
  postponed: number[];
  penalisedFrom: Day[];
  termOver?: boolean;
  cancellation?: { at: Instant; reason: string };
}

export type ContractTurn = Turn<ContractState>;

export const isOpen = ({ state }: DdvTest): boolean =>
  state === 'drawn' || state === 'notified' || state === 'declared';

export const awaitsDeclaration = (test: DdvTest): boolean => test.state === 'notified' && !test.activated;

export const codesOf = ({ frontiers }: { frontiers: TestedFrontier[] }): string[] =>
  frontiers.map(({ frontier }) => frontier);

export const partNameOf = (test: DdvTest): string => `test-${test.number}`;
