import { canReach } from '../../core/settlement/reached-runs.js';
import { inputHashOf } from '../../core/settlement/result.js';
import type { RunHeader } from '../../core/settlement/stored-run.js';
import type { Database } from '../../store/database.js';
import { farLinks, listBatches } from '../../store/inputs/batches.js';
import { lastCheckOf, saveCheck } from '../../store/runs/run-checks.js';
import { orFindings, settleAsOf } from './recalculate.js';

/** Tells which runs today's inputs would give another hash, or refuse. It calculates only those that a later batch can reach. */
export async function outdatedFinder(database: Database): Promise<(run: RunHeader) => Promise<boolean>> {
  const [batches, links] = [await listBatches(database), await farLinks(database)];
  const batchId = batches.length;
  return async (run) => {
    const last = (await lastCheckOf(database, run.run)) ?? { batchId: run.batch, outdated: false };
    const since = batches.slice(last.batchId);
    // A row of an unknown contract refuses runs far from the days of the contract that mends it.
    if (!since.some(({ reach }) => canReach(reach, run.period, links) || (last.outdated && reach.ddv_contracts)))
      return last.outdated;
    const outdated = (await settleAsOf(database, run, batchId).then(inputHashOf, orFindings)) !== run.inputHash;
    await saveCheck(database, { runId: run.run, batchId, outdated });
    return outdated;
  };
}
