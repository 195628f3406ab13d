import type { Instant } from '../values/calendar/bogota.js';
import type { Day, DayRange } from '../values/calendar/dates.js';
import type { Fact } from '../values/facts.js';

type OfTest = { test: number };
type OfTestDay = OfTest & { day: Day };
type OfObjection = { id: string };
type Reasoned = { reason: string };
/** Those who are told of it, where the timeline's own parties are not the ones: retailers, unless the event says otherwise. */
type Named = { agents: string[]; generators?: string[] };
/** `known` is whether the generator had been notified of the test. */
type ByTheCnd = OfTest & Reasoned & { known: boolean };

/** What can happen in a timeline. Events are stored, so a later release must go on reading each with these values. */
export interface Events {
  'entered-late': Reasoned & { receivedAt: Instant };
  // Arts. 4 and 5: a test, from its draw to its verdict.
  'test-drawn': OfTestDay & { kind: string; frontiers: string[] };
  'no-notice-needed': OfTestDay;
  'notice-missed': OfTestDay;
  'test-notified': OfTestDay & {
    hours: Fact[];
    allowances: Fact[];
    declareBy: Instant;
    readingsDueAt: Instant;
    isLate: boolean;
  };
  'test-ended': OfTest & { activated: boolean };
  'declaration-due': OfTest & { declareBy: Instant };
  'declared-passed': OfTest & { readingsDueAt: Instant };
  'failure-replaced': OfTest & { readingsDueAt: Instant };
  'declared-again': OfTest & { result: 'passed' | 'failed' };
  'rest-awaits-readings': { frontiers: string[]; readingsDueAt: Instant };
  'readings-awaited': { day: Day; until: Instant };
  'test-passed': OfTestDay;
  'test-failed': OfTestDay & { cause: Fact; next: Fact };
  'request-due': { closesAt: Instant; otherwise: Fact };
  'no-day-left': object;
  'one-test-serves': object;
  // Art. 5, par. 3.
  'test-moved': ByTheCnd & DayRange;
  'test-postponed': ByTheCnd;
  'test-retargeted': ByTheCnd & { frontier: string; kwh: string; declareBy: Instant };
  // Art. 6: activated days.
  'programme-set': { day: Day; kwh: string; replaced?: string };
  'test-excused': OfTest;
  'programme-met': { day: Day };
  'fell-short': { day: Day; verified: string; programme: string; next: Fact };
  'still-short': { day: Day; verified: string; programme: string };
  // Sanctions, and the contract's term.
  'cancelled-from-registration': { cause: Fact };
  'cancelled-already': object;
  'plant-penalised': { plant: string; from: Day; cause: Fact };
  'terms-amended': DayRange & Reasoned & { kwhPerDay: string; frontiers: string[] };
  'term-shortened': Reasoned & { lastDay: Day };
  'registration-annulled': Reasoned;
  'term-over': { lastDay: Day };
  'plant-taken-over': Named & { plant: string; duties: Fact[] };
  // Corrections.
  'readings-not-sent': { day: Day };
  'verified-again': Reasoned;
  'test-voided': OfTestDay & { cause: Fact };
  'test-owed': object;
  'test-dropped': OfTest;
  'drawn-test-dropped': OfTest;
  'frontiers-dropped': OfTest & { frontiers: string[]; known: boolean };
  'shortfall-undone': { day: Day };
  'shortfall-stands': { day: Day; next: Fact };
  'cancellation-undone': object;
  'penalty-undone': { plant: string; from: Day };
  // The other timelines of Resolución 098.
  'generation-test-fell-short': { cause: Fact };
  'penalty-ended': { plant: string; from: Day };
  'bar-checked': { barred: string[] };
  'bar-near': { frontier: string; failures: number; checkOn: Day };
  'premises-barred': Named & { frontier: string };
  'bar-lifted': { frontier: string; date: Day };
  'baseline-due': { from: Day; by: Instant };
  'baseline-waits': { why: Fact; update?: DayRange };
  'baseline-suspended': Named & { from: Day; why: Fact };
  'baseline-approved': Named & { from: Day };
  'baseline-rejected': Named & Reasoned;
  'baseline-found': object;
  'baseline-updated': { from: Day };
  'baseline-too-early': { from: Day; update: DayRange };
  'withdrawn-from-ddv': Named & { from: Day; cause: Fact };
  'withdrawal-undone': Named;
  'self-generation-set': { from: Day };
  'results-published': { through: Instant };
  // What agents send for themselves.
  'readings-stored': { count: number; same: number };
  'readings-wait': { count: number };
  'readings-approved': Named & DayRange;
  'readings-rejected': Named & DayRange & Reasoned;
  'contract-proposed': Named & DayRange & { by: string; plant: string; kwhPerDay: string; until: Instant };
  'proposal-confirmed': Named;
  'proposal-declined': Named & Reasoned & { by: string };
  'proposal-lapsed': Named;
  'objection-made': OfObjection &
    Reasoned &
    Record<'agent' | 'period' | 'version' | 'figure' | 'amount', string> & { answerBy: Instant };
  'objection-overdue': OfObjection & { isUpheld: boolean };
  'objection-answered': OfObjection & Named & Reasoned & { figure: string; result: 'upheld' | 'rejected' };
  'objection-mended': OfObjection & Named & { run: number; period: string; version: string };
  // Acuerdo CNO 1336.
  'curve-accepted': { applyOn: Day };
  'curve-applied': DayRange & { representative: string };
  'curve-dropped': { representative: string };
  'curve-expired': { representative: string };
  'representative-changed': { representative: string; from: Day };
}

export type EventKind = keyof Events;
export type EventOf<Kind extends EventKind> = { fact: Kind } & Events[Kind];
export type Event = { [Kind in EventKind]: EventOf<Kind> }[EventKind];

/** Both catalogues are typed from `Events`, so an event can always be said. */
export const stated = (event: Event): Fact => event as unknown as Fact;

/** Whether a request's verdict is that it waits for the operator. */
export const isPendingApproval = (verdict: Fact[]): boolean =>
  verdict.some((event) => ['baseline-waits', 'readings-wait'].includes(event.fact));
