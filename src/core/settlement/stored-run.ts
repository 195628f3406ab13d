import type { Adjustment } from './adjustment.js';
import type { RunResult } from './result.js';

/** What identifies a published run. */
export interface RunHeader extends Pick<RunResult, 'period' | 'version' | 'rules' | 'revision' | 'inputHash'> {
  run: number;
  /** The run saw every batch up to this one. */
  batch: number;
  publishedAt: string;
  workflowId: string;
}

export type StoredRun = RunHeader & RunResult & { adjustment?: Adjustment };

/** A run by its number, or the latest of a period. */
export interface RunReference {
  run?: number;
  period?: string;
  version?: string;
}
