import * as v from 'valibot';
import type { Inputs } from '../inputs/inputs.js';
import { type InputRow, madeBy } from '../inputs/rows.js';
import type { Scope } from '../inputs/scope.js';
import type { Instant } from '../values/calendar/bogota.js';
import { HOUR_MS } from '../values/calendar/dates.js';
import { distinct, isPresent } from '../values/collections.js';
import { type Fact, fact, type FactCode } from '../values/facts.js';
import type { Fields } from '../values/schemas.js';
import type { Origin } from '../values/source-row.js';
import { seesAll, type User } from '../values/users.js';
import type { Parties } from './audience.js';
import type { Event } from './events.js';
import type { FrontierResult } from './frontier-results.js';

export interface Deadline {
  at: Instant;
  subject: Fact;
  what: Fact;
  /** Who must act. */
  who: { party: 'generator' | 'retailer' | 'representative' | 'operator' | 'nobody'; agent?: string };
  /** What happens if they do not. */
  otherwise: Fact;
  /** The signal that meets it, and from when that can be sent. */
  request?: { key: string; signal: string; opensAt?: Instant };
  /** Names it whatever its day, so that a calendar moves its entry. By default its words do. */
  id?: string;
  /** Of something that lasts, such as a disconnection. */
  until?: Instant;
}

/** Something that waits for the operator. Its timeline, if it has one, takes `approve` and `reject`, with its `id`. */
export interface Approval {
  id: string;
  kind: 'lbc' | 'readings' | 'invoice' | 'adjustment';
  /** The code of what it is about. */
  subject: string;
  since: Instant;
  why: Fact;
}

/** A workflow that a change sets off, and that goes on by itself. */
export interface FollowUp {
  workflowType: string;
  name: string;
  input: object;
  signal?: string;
  /** The signal's. */
  payload?: object;
  /** It only gets the signal, and only if it is running. */
  ifRunning?: boolean;
}

export interface Effects {
  /** Stored as a batch, so that a run records the contract states that it saw. */
  rows: InputRow[];
  newResults: FrontierResult[];
  followUps: FollowUp[];
}

/** The stored facts that a move looks at. */
export interface Needs {
  scope?: Scope;
  /** The frontiers whose results it needs, given the rows. */
  resultsOf?: ((loaded: Inputs) => string[]) | 'all';
  /** Some keys, to learn which of them have a timeline. */
  timelines?: { kind: 'ddvFrontier'; among: string[] };
}

/** Several needs as one, with their rounds side by side. */
export function together(...all: (Needs | undefined)[]): Needs {
  const scopes = all.map((needs) => needs?.scope ?? []);
  const results = all.map((needs) => needs?.resultsOf).filter(isPresent);
  const some = results.filter((each) => each !== 'all');
  return {
    scope: Array.from(
      { length: Math.max(...scopes.map(({ length }) => length)) },
      (_, round) => (loaded: Inputs) => scopes.flatMap((scope) => scope[round]?.(loaded) ?? []),
    ),
    resultsOf:
      some.length < results.length ? 'all' : some[0] && ((loaded) => distinct(some.flatMap((of) => of(loaded)))),
  };
}

export interface Situation {
  /** When the step was due, or when the request was received. Rules are judged by this. */
  at: Instant;
  /** When it is really made: later than `at` after an outage, or for a request that is entered late. */
  now: Instant;
  inputs: Inputs;
  /** In the order of their recording, with those that were retracted. */
  results: readonly FrontierResult[];
  /** Of the keys that the move asked about, those that have one. */
  timelines?: ReadonlySet<string>;
  newSeed: () => string;
  /** A fact's words, for a row: its cells are text. */
  asText: (stated: Fact) => string;
}

export interface Turn<State> extends Situation, Effects {
  /** A copy, for the move to change. */
  state: State;
}

export interface Move<State> {
  needs?: Needs;
  /** Returns what happened. A request may throw a `Refusal` instead. */
  make(turn: Turn<State>): Event[];
}

/** Codes, though they read as English: records store them as their action, and running workflows wait for them. */
export type StepName =
  | "draw of the week's tests"
  | 'search for activated days'
  | 'end of the contract'
  | 'change of agent'
  | 'notice'
  | "start of the test's day"
  | 'end of the test'
  | 'reminder to declare'
  | 'deadline to declare'
  | 'verification'
  | 'verification of late readings'
  | 'reminder to request a test'
  | 'deadline to request a test'
  | 'reminder to update the LBC'
  | 'deadline to update the LBC'
  | 'registration as a self-generator'
  | 'check of failed tests'
  | 'publication of results'
  | 'deadline to apply the update'
  | 'expiry of the update'
  | 'lapse of the proposal'
  | 'reminder of the objection';

export interface Step<State> extends Move<State> {
  at: Instant;
  name: StepName;
  /** What it belongs to, such as `test-1`, if not to the timeline as a whole. A part waits for one step at a time. */
  part?: string;
}

/** One of a contract's tests. */
export interface PartView {
  name: string;
  stage: string;
  summary: Fact;
  deadline?: Instant;
}

export interface TimelineView {
  /** Absent if no agent is ever told. */
  parties?: Parties;
  stage: string;
  summary: Fact;
  labels: Partial<Record<'contract' | 'plant' | 'agent' | 'frontier', string>>;
  deadlines: Deadline[];
  /** What Firme itself will do next, with nobody to act. */
  upcoming?: Deadline[];
  parts?: PartView[];
  approvals?: Approval[];
}

/** A regulatory timeline as pure functions of its state. It is over when it has no steps left. */
export interface Timeline<State> {
  opening(key: string, options: Fields): { needs?: Needs; open(situation: Situation): State };
  /** A stored state is checked against it as it is read. */
  schema: v.GenericSchema<unknown, State>;
  steps(state: State): Step<State>[];
  requests: Record<string, (state: State, payload: Fields) => Move<State>>;
  view(state: State): TimelineView;
  /** When it was taken back, if it was. Only its events are then kept, and its key can be opened again. */
  annulledAt?(state: State): Instant | undefined;
}

/** Soonest first. Steps that are due together keep the order in which the timeline lists them. */
export const stepsInOrder = <State>(timeline: Timeline<State>, state: State): Step<State>[] =>
  timeline.steps(state).sort((a, b) => a.at - b.at);

export const noEffects = (): Effects => ({ rows: [], newResults: [], followUps: [] });

type Maker = FactCode & `made-by.${string}`;

/** Where a row that a timeline makes comes from. */
export const originIn = ({ asText }: Situation, maker: Maker, key: string): Origin =>
  madeBy(asText(fact(maker, { key })));

// A worker takes a moment, or under load some minutes, to get to a step.
const ON_TIME_MS = HOUR_MS / 4;

/** When what a move finds becomes known: its own time, unless it is made well after. */
export const knownAt = ({ at, now }: Situation): Instant => (now - at > ON_TIME_MS ? now : at);

/** The operator and the CND have everyone's. */
export const isDeadlineOf = (user: Pick<User, 'role' | 'agent'>, { who }: Deadline): boolean =>
  seesAll(user) || (who.agent === user.agent && (who.party === 'representative' || who.party === user.role));
