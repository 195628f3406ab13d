import type { Side } from '../../core/audit/changed-inputs.js';
import { faultsOfRun } from '../../core/audit/verify.js';
import { rulesFor } from '../../core/rule-book/select.js';
import { resultOf } from '../../core/settlement/result.js';
import { scopeOfRun } from '../../core/settlement/scope.js';
import { type RunRequest, settle } from '../../core/settlement/settle.js';
import type { StoredRun } from '../../core/settlement/stored-run.js';
import { type Finding, isError, Refusal, refuse } from '../../core/values/findings.js';
import type { Database } from '../../store/database.js';
import { loadFrom, type RowSource, rowsUpTo } from '../../store/inputs/load-inputs.js';

export async function settleFrom(source: RowSource, request: RunRequest): Promise<Side> {
  const inputs = await loadFrom(source, scopeOfRun(request.period, rulesFor(request.period, request)));
  return { ...settle(request, inputs), batch: source.upTo };
}

/** Calculates a run from the stored inputs as they stood after a batch. */
export const settleAsOf = (database: Database, request: RunRequest, batch: number): Promise<Side> =>
  settleFrom(rowsUpTo(database, batch), request);

export const orFindings = (thrown: unknown): Finding[] => {
  if (thrown instanceof Refusal) return thrown.findings.filter(isError);
  throw thrown;
};

/** A stored run's steps. They are not stored, so they are only shown if they give the stored digits. */
export async function retrace(database: Database, run: StoredRun): Promise<Side> {
  const settlement = await settleAsOf(database, run, run.batch);
  const [fault] = faultsOfRun(run, resultOf(settlement));
  return fault ? refuse('run-differs', { run: run.run, fault: fault.fact }) : settlement;
}

/** Empty if a stored run is what the inputs that it saw give. */
export const faultsOfStored = (database: Database, run: StoredRun): Promise<Finding[]> =>
  settleAsOf(database, run, run.batch).then((settlement) => faultsOfRun(run, resultOf(settlement)), orFindings);
