import type { RunRequest } from '../../core/settlement/settle.js';
import type { StoredRun } from '../../core/settlement/stored-run.js';
import { adjustmentOf } from '../../core/timelines/adjustments.js';
import { isMonth, type Month } from '../../core/values/calendar/dates.js';
import type { RunSummary } from '../../core/workflow-api/settlement.js';
import type { Session } from '../../runtime/session.js';
import { latestBatch } from '../../store/inputs/load-inputs.js';
import { findRun } from '../runs/find-run.js';
import { runWorkflow } from '../workflows/run-workflow.js';

export async function settlePeriod(session: Session, request: RunRequest & { version: string }): Promise<StoredRun> {
  const { period, version, rules } = request;
  const database = await session.database();
  const { id } = await session.temporal();
  // With the batch in the id, a repeated request joins a running workflow only if that one sees the same inputs.
  const name = ['settle', period, version, rules, `batch-${await latestBatch(database)}`].filter(Boolean).join('-');
  session.progress(`Settling ${period} ${version} in workflow ${id(name)}…`);
  const { run } = await runWorkflow<RunSummary>(session, {
    workflowType: isMonth(period) ? 'settleMonth' : 'settleDay',
    name,
    input: request,
  });
  return findRun(session, { run });
}

/** The month's next adjustment, or its last version if there is nothing to adjust. */
export async function adjustPeriod(session: Session, period: Month): Promise<StoredRun> {
  const cause = `batch-${await latestBatch(await session.database())}`;
  const summary = await runWorkflow<RunSummary | null>(session, adjustmentOf(period, cause, false));
  const run = await findRun(session, summary ? { run: summary.run } : { period });
  if (!summary) session.progress(`Nothing to adjust: the inputs of ${run.version} have not changed.`);
  return run;
}
