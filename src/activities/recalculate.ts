import { scopeOfRun } from '../core/inputs/scope.js';
import { ruleSetFor } from '../core/rule-sets/select.js';
import { type RunRequest, settle, type Settlement } from '../core/settle.js';
import type { Database } from '../store/database.js';
import { loadInputs } from '../store/load-inputs.js';

/** Calculates a run from the stored inputs as they stood after a batch. */
export async function settleAsOf(database: Database, request: RunRequest, batch: number): Promise<Settlement> {
  const scope = scopeOfRun(request.period, ruleSetFor(request.period, request.rules));
  return settle(request, await loadInputs(database, scope, batch));
}
