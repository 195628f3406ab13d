import { isSameRules } from '../../core/rule-book/select.js';
import { checkNewRun, withRulesKept } from '../../core/settlement/invoicing.js';
import { resultOf } from '../../core/settlement/result.js';
import type { RunRequest } from '../../core/settlement/settle.js';
import type { CalculatedRun } from '../../core/workflow-api/settlement.js';
import type { Database } from '../../store/database.js';
import { latestBatch } from '../../store/inputs/load-inputs.js';
import { listRuns } from '../../store/runs/read-runs.js';
import { storeRun } from '../../store/runs/write-runs.js';
import { settleAsOf } from '../runs/recalculate.js';

/** Calculates a run from today's inputs and stores it, unseen until it is published. */
export async function calculateRun(database: Database, request: RunRequest): Promise<CalculatedRun> {
  const batch = await latestBatch(database);
  const publishedNow = () => listRuns(database, { period: request.period });
  const result = resultOf(await settleAsOf(database, withRulesKept(request, await publishedNow()), batch));
  const { period, version, rules, revision, inputHash, findings } = result;
  // Publishing checks this again, under a lock. Checking here too keeps a refused run from being stored.
  const published = await publishedNow();
  const isStored = published.some(
    (run) => run.version === version && isSameRules(run, result) && run.inputHash === inputHash,
  );
  if (!isStored)
    checkNewRun(
      period,
      version,
      published.map((run) => run.version),
    );
  const run = await storeRun(database, result, batch);
  const warnings = findings.filter(({ severity }) => severity === 'warning').length;
  return { run, period, version, rules, revision, batch, inputHash, warnings };
}

export const isPublished = async (database: Database, period: string, version: string): Promise<boolean> =>
  (await listRuns(database, { period, version })).length > 0;
