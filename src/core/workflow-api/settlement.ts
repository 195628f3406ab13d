import type { RulesChoice } from '../rule-book/select.js';
import type { RunRequest } from '../settlement/settle.js';
import type { Instant } from '../values/calendar/bogota.js';
import type { Fact } from '../values/facts.js';

/** What a person says in asking for an invoice or an adjustment. */
export interface Consent {
  /** Who approves it. */
  by?: string;
  /** Why it may go out over a grave suspicion. */
  despite?: string;
  /** The batch that they saw. It is refused if a later one changes the period. */
  previewed?: number;
}

export interface RunOrder extends RunRequest, Consent {
  /** The last batch to see, where what has changed up to it was looked over. The latest by default. */
  asOf?: number;
  /** The calendar or a timeline set it off, and nobody has looked at it. */
  automatic?: boolean;
}

export interface CalculatedRun extends Required<RunRequest> {
  run: number;
  batch: number;
  inputHash: string;
  warnings: number;
  /** Whether it has a grave suspicion that only `despite` lets through. */
  isSuspect?: boolean;
}

export interface PublishOrder extends Pick<Consent, 'by' | 'despite'> {
  run: number;
  /** The latest batch when the run was calculated or found to be stored already. */
  batch: number;
  at: Instant;
  workflowId: string;
  /** Temporal's run id. */
  execution?: string;
}

export interface Headline {
  /** RRT for a month, and the system's RRID for a day. */
  remuneration: string;
  cere?: string;
}

export type RunSummary = CalculatedRun & Headline;

export const ADJUSTMENT_HELD = 'adjustment-held';
/** The refusals by which a run that nobody is watching waits for the operator, and not for inputs. */
export const isHold = ({ code }: { code: string }): boolean =>
  ['grave-suspicion', ADJUSTMENT_HELD, 'may-be-issued'].includes(code);
export const RUN_CANCELLED = 'run-cancelled';

/** In place of a version, for an adjustment that has no number yet. */
export const NEXT_ADJUSTMENT = 'adjustment';

/** A run that is due, and whose workflow waits. */
export interface WaitingRun {
  workflowId: string;
  period: string;
  version: string;
  dueAt: Instant;
  /** The inputs that it lacks, or the suspicions and changes that hold it. */
  lacks: Fact[];
  /** Whether it waits for approval. */
  held?: boolean;
  /** The latest when it last looked. */
  batch?: number;
}

/** As a workflow reports it: in English, and with those facts that it has. One of an earlier release has none. */
export type WaitOrder = Omit<WaitingRun, 'lacks'> & { lacks: string[]; facts?: Fact[] };

export type AdjustmentTerms = RulesChoice & Consent & Pick<RunOrder, 'automatic'>;
