import { Context } from '@temporalio/activity';
import { adjustmentDue, contractsChangedSince, invoicedMonths } from '../app/settlement/adjustments.js';
import { calculateRun, isPublished } from '../app/settlement/store-run.js';
import type { RulesChoice } from '../core/rule-book/select.js';
import type { RunRequest } from '../core/settlement/settle.js';
import type { Month } from '../core/values/calendar/dates.js';
import type { Headline, PublishOrder } from '../core/workflow-api/settlement.js';
import type { Database } from '../store/database.js';
import { latestBatch } from '../store/inputs/load-inputs.js';
import { headlineOf } from '../store/runs/read-runs.js';
import { removeWaitingRun, saveWaitingRun, type WaitingRun } from '../store/runs/waiting-runs.js';
import { publishRun } from '../store/runs/write-runs.js';

export const settlementActivities = (database: Database) => ({
  calculateRun: (request: RunRequest) => calculateRun(database, request),

  async publishRun(order: PublishOrder): Promise<Headline> {
    if (await publishRun(database, order)) {
      const { log, metricMeter } = Context.current();
      metricMeter.createCounter('firme_runs_published').add(1);
      log.info('Run published', { run: order.run });
    }
    return headlineOf(database, order.run);
  },

  invoicedMonths: (from: Month, to: Month | null) => invoicedMonths(database, from, to),
  adjustmentDue: (period: string, choice: RulesChoice = {}) => adjustmentDue(database, period, choice),
  contractsChangedSince: (batch: number) => contractsChangedSince(database, batch),
  latestBatch: () => latestBatch(database),
  isPublished: (period: string, version: string) => isPublished(database, period, version),
  markWaiting: (run: WaitingRun) => saveWaitingRun(database, run),
  clearWaiting: (workflowId: string) => removeWaitingRun(database, workflowId),
});
