import { Context } from '@temporalio/activity';
import { contractsChangedSince, invoicedMonths } from '../app/settlement/adjustments.js';
import { isPublished, publish } from '../app/settlement/store-run.js';
import { releaseWaiting } from '../app/workflows/wake-run.js';
import type { Month } from '../core/values/calendar/dates.js';
import {
  type AdjustmentTerms,
  type Headline,
  NEXT_ADJUSTMENT,
  type PublishOrder,
  type RunOrder,
  type WaitOrder,
} from '../core/workflow-api/settlement.js';
import type { Database } from '../store/database.js';
import { latestBatch } from '../store/inputs/load-inputs.js';
import { checkRunNotCancelled } from '../store/runs/cancelled-runs.js';
import { removeWaitingRun, saveWaitingRun } from '../store/runs/waiting-runs.js';
import type { Calculate } from './calculations/calculate.js';
import { temporalNow } from './clock.js';
import { startFollowUps } from './follow-ups.js';

export const settlementActivities = (database: Database, calculate: Calculate) => ({
  calculateRun: (order: RunOrder) => calculate('calculateRun', order, temporalNow()),

  /** Null if a run on later inputs has overtaken it. */
  async publishRun(order: PublishOrder): Promise<Headline | null> {
    const { log, metricMeter, client, info } = Context.current();
    const { outcome, headline, followUps } = await publish(database, client, {
      ...order,
      execution: info.workflowExecution?.runId,
    });
    if (outcome === 'published') {
      metricMeter.createCounter('firme_runs_published').add(1);
      log.info('Run published', { run: order.run });
    }
    await startFollowUps(followUps);
    return headline;
  },

  invoicedMonths: (from: Month, to: Month | null) => invoicedMonths(database, from, to),
  async adjustmentDue(period: string, terms: AdjustmentTerms = {}): Promise<RunOrder | null> {
    const { client, info } = Context.current();
    const due = await calculate('adjustmentDue', period, terms);
    const awaited = { period, version: NEXT_ADJUSTMENT };
    if (!due) await releaseWaiting(database, client, awaited, info.workflowExecution?.workflowId);
    return due;
  },
  contractsChangedSince: (batch: number) => contractsChangedSince(database, batch),
  latestBatch: () => latestBatch(database),
  isPublished: (period: string, version: string) => isPublished(database, period, version),
  async markWaiting(run: WaitOrder): Promise<void> {
    await checkRunNotCancelled(database, Context.current().info.workflowExecution?.runId);
    await saveWaitingRun(database, run);
  },
  clearWaiting: (workflowId: string) => removeWaitingRun(database, workflowId),
});
