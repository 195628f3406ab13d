import { Context } from '@temporalio/activity';
import { settleAsOf } from '../app/runs/recalculate.js';
import { checkNewRun } from '../core/settlement/invoicing.js';
import { resultOf } from '../core/settlement/result.js';
import type { RunRequest } from '../core/settlement/settle.js';
import type { Database } from '../store/database.js';
import { latestBatch } from '../store/inputs/load-inputs.js';
import { type Headline, headlineOf, listRuns } from '../store/runs/read-runs.js';
import { type PublishOrder, publishRun, storeRun } from '../store/runs/write-runs.js';

export interface CalculatedRun extends Required<RunRequest> {
  run: number;
  batch: number;
  inputHash: string;
  warnings: number;
}

export const settlementActivities = (database: Database) => ({
  async calculateRun(request: RunRequest): Promise<CalculatedRun> {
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
    return {
      run,
      period,
      version,
      rules,
      batch,
      inputHash,
      warnings: findings.filter(({ severity }) => severity === 'warning').length,
    };
  },

  async publishRun(order: PublishOrder): Promise<Headline> {
    if (await publishRun(database, order)) {
      const { log, metricMeter } = Context.current();
      metricMeter.createCounter('firme_runs_published').add(1);
      log.info('Run published', { run: order.run });
    }
    return headlineOf(database, order.run);
  },
});
