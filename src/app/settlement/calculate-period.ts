import { diffBetween, type RunDiff } from '../../core/audit/diff.js';
import { resultOf, type RunResult } from '../../core/settlement/result.js';
import { type RunRequest, settle } from '../../core/settlement/settle.js';
import type { RunReference } from '../../core/settlement/stored-run.js';
import type { Session } from '../../runtime/session.js';
import { inputsFromFiles, type InputSource } from '../inputs/input-source.js';
import { findRun } from '../runs/find-run.js';
import { inputsOfRun, retrace } from '../runs/recalculate.js';

export interface Comparand {
  run: RunReference;
  /** Whether the files go on top of the inputs that the run saw. */
  overlay: boolean;
}

/** A run that is not stored, and what moves from one that is. */
export async function calculatePeriod(
  session: Session,
  request: RunRequest,
  source: InputSource,
  compare?: Comparand,
): Promise<RunResult & { diff?: RunDiff }> {
  const files = await inputsFromFiles(session, source);
  if (!compare) return resultOf(settle(request, files));
  const database = await session.database();
  const run = await findRun(session, compare.run);
  const stored = await retrace(database, run);
  const settlement = settle(request, compare.overlay ? await inputsOfRun(database, request, run.batch, files) : files);
  return { ...resultOf(settlement), diff: diffBetween(stored, settlement) };
}
