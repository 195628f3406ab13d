import type { Inputs } from '../inputs/inputs.js';
import type { InputRow } from '../inputs/rows.js';
import type { Scope } from '../inputs/scope.js';
import type { Instant } from '../values/calendar/bogota.js';
import type { Fields } from '../values/schemas.js';
import type { FrontierResult } from './frontier-results.js';

export interface Notice {
  kind:
    | 'test-day'
    | 'test-changed'
    | 'deadline-near'
    | 'result'
    | 'shortfall'
    | 'cancellation'
    | 'penalty'
    | 'frontier'
    | 'curve'
    | 'readings';
  /** An agent's code, or `operator`. */
  recipient: string;
  message: string;
}

export interface Deadline {
  at: Instant;
  subject: string;
  what: string;
  /** Who must act. */
  who: string;
  /** What happens if they do not. */
  otherwise: string;
}

/** A workflow that a change sets off, and that goes on by itself. */
export interface FollowUp {
  workflowType: string;
  name: string;
  input: object;
}

export interface Effects {
  notices: Notice[];
  /** Stored as a batch, so that a run records the contract states that it saw. */
  rows: InputRow[];
  newResults: FrontierResult[];
  followUps: FollowUp[];
}

/** The stored facts that a move looks at. */
export interface Needs {
  scope?: Scope;
  resultsOf?: readonly string[] | 'all';
}

export interface Facts {
  /** When the step was due, or when the server received the request. Never when a worker got to it. */
  at: Instant;
  inputs: Inputs;
  /** Oldest first. */
  results: readonly FrontierResult[];
  newSeed: () => string;
}

export interface Turn<State> extends Facts, Effects {
  /** A copy, for the move to change. */
  state: State;
}

export interface Move<State> {
  needs?: Needs;
  /** Returns what happened, as a sentence. A request may throw a `Refusal` instead. */
  make(turn: Turn<State>): string;
}

export interface Step<State> extends Move<State> {
  at: Instant;
  name: string;
  /** The part whose own workflow holds this step's timer. */
  part?: string;
}

/** A part of a timeline that has a workflow of its own: a contract's test. */
export interface PartView {
  name: string;
  stage: string;
  summary: string;
  deadline?: Instant;
}

export interface TimelineView {
  stage: string;
  summary: string;
  labels: Partial<Record<'contract' | 'plant' | 'agent' | 'frontier', string>>;
  deadlines: Deadline[];
  parts?: PartView[];
}

/** A regulatory timeline as pure functions of its state. It is over when it has no steps left. */
export interface Timeline<State> {
  opening(key: string, options: Fields): { needs?: Needs; open(facts: Facts): State };
  steps(state: State): Step<State>[];
  requests: Record<string, (state: State, payload: Fields) => Move<State>>;
  view(state: State): TimelineView;
}

/** Soonest first. Steps that are due together keep the order in which the timeline lists them. */
export const stepsInOrder = <State>(timeline: Timeline<State>, state: State): Step<State>[] =>
  timeline.steps(state).sort((a, b) => a.at - b.at);

export const noEffects = (): Effects => ({ notices: [], rows: [], newResults: [], followUps: [] });
