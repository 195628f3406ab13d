import { progress } from '../../cli/output.js';
import { findRun } from '../../cli/run-reference.js';
import type { RunRequest } from '../../core/settlement/settle.js';
import type { StoredRun } from '../../core/settlement/stored-run.js';
import { isMonth } from '../../core/values/calendar/dates.js';
import type { Session } from '../../runtime/session.js';
import { latestBatch } from '../../store/inputs/load-inputs.js';
import type { RunSummary } from '../../workflows/settlement/settlement.js';
import { runWorkflow } from '../workflows/run-workflow.js';

export async function settlePeriod(session: Session, request: RunRequest & { version: string }): Promise<StoredRun> {
  const { period, version, rules } = request;
  const database = await session.database();
  const { id } = await session.temporal();
  // With the batch in the id, a repeated request joins a running workflow only if that one sees the same inputs.
  const name = ['settle', period, version, rules, `batch-${await latestBatch(database)}`].filter(Boolean).join('-');
  progress(`Settling ${period} ${version} in workflow ${id(name)}…`);
  const { run } = await runWorkflow<RunSummary>(session, {
    workflowType: isMonth(period) ? 'settleMonth' : 'settleDay',
    name,
    input: request,
  });
  return findRun(database, String(run));
}
