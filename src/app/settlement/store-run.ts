import { checkNewRun } from '../../core/settlement/invoicing.js';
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
  const result = resultOf(await settleAsOf(database, request, batch));
  const { period, version, rules, inputHash, findings } = result;
  // Publishing checks this again, under a lock. Checking here too keeps a refused run from being stored.
  const published = await listRuns(database, { period });
  const isStored = published.some(
    (run) => run.version === version && run.rules === rules && run.inputHash === inputHash,
  );
  if (!isStored)
    checkNewRun(
      period,
      version,
      published.map((run) => run.version),
    );
  const run = await storeRun(database, result, batch);
  const warnings = findings.filter(({ severity }) => severity === 'warning').length;
  return { run, period, version, rules, batch, inputHash, warnings };
}

export const isPublished = async (database: Database, period: string, version: string): Promise<boolean> =>
  (await listRuns(database, { period, version })).length > 0;
