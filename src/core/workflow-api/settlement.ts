import type { RunRequest } from '../settlement/settle.js';
import type { Instant } from '../values/calendar/bogota.js';

export interface CalculatedRun extends Required<RunRequest> {
  run: number;
  batch: number;
  inputHash: string;
  warnings: number;
}

export interface PublishOrder {
  run: number;
  /** The latest batch when the run was calculated or found to be stored already. */
  batch: number;
  at: Instant;
  workflowId: string;
}

export interface Headline {
  /** RRT for a month, and the system's RRID for a day. */
  remuneration: string;
  cere?: string;
}

export type RunSummary = CalculatedRun & Headline;
