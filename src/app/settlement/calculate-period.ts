import { diffBetween, type RunDiff } from '../../core/audit/diff.js';
import { splitDifference } from '../../core/audit/split-difference.js';
import { screenedResultOf } from '../../core/audit/suspicions/suspicions.js';
import { RECONSTRUCTED } from '../../core/rule-book/caveats.js';
import { rulesFor } from '../../core/rule-book/select.js';
import type { RunResult } from '../../core/settlement/result.js';
import { scopeOfRun } from '../../core/settlement/scope.js';
import { type RunRequest, settle } from '../../core/settlement/settle.js';
import type { RunReference } from '../../core/settlement/stored-run.js';
import type { ComparisonStatement } from '../../reports/comparison/tables.js';
import type { Session } from '../../runtime/session.js';
import { loadInputs } from '../../store/inputs/load-inputs.js';
import { inputsFromFiles, type InputSource } from '../inputs/input-source.js';
import { findRun } from '../runs/find-run.js';
import { retrace } from '../runs/recalculate.js';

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
): Promise<RunResult & { diff?: RunDiff; comparison?: ComparisonStatement }> {
  const files = await inputsFromFiles(session, source);
  if (!compare) return screenedResultOf(settle(request, files));
  const database = await session.database();
  const run = await findRun(session, compare.run);
  const stored = await retrace(database, run);
  // The difference is split under both sets of rules, and each may read rows that the other does not.
  const { period } = request;
  const [own, theirs] = [rulesFor(period, request), rulesFor(period, run)];
  const scope = (own.name === theirs.name && own.revision === theirs.revision ? [own] : [own, theirs]).flatMap(
    (rules) => scopeOfRun(period, rules),
  );
  const settlement = settle(request, compare.overlay ? await loadInputs(database, scope, run.batch, files) : files);
  const result = screenedResultOf(settlement);
  const findings = [...run.findings, ...result.findings].filter(({ code }) => code === RECONSTRUCTED).slice(0, 1);
  // A day and a month are worth different things.
  const comparison =
    run.period === request.period ? { ...splitDifference(run, settlement, result), findings } : undefined;
  return { ...result, diff: diffBetween(stored, settlement), comparison };
}
