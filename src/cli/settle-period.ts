import { isMonth } from '../core/calendar/dates.js';
import type { RunRequest } from '../core/settle.js';
import type { StoredRun } from '../core/stored-run.js';
import { latestBatch } from '../store/load-inputs.js';
import type { RunSummary } from '../workflows/settlement.js';
import { awaitWorkflow } from './await-workflow.js';
import { progress } from './output.js';
import { findRun } from './run-reference.js';
import type { Session } from './session.js';

export async function settlePeriod(session: Session, request: RunRequest & { version: string }): Promise<StoredRun> {
  const { period, version, rules } = request;
  const database = await session.database();
  const { client, taskQueue, id } = await session.temporal();
  await session.ensureWorker();
  // With the batch in the id, a repeated request joins a running workflow only if that one sees the same inputs.
  const name = ['settle', period, version, rules, `batch-${await latestBatch(database)}`].filter(Boolean).join('-');
  progress(`Settling ${period} ${version} in workflow ${id(name)}…`);
  const handle = await client.workflow.start(isMonth(period) ? 'settleMonth' : 'settleDay', {
    taskQueue,
    workflowId: id(name),
    workflowIdConflictPolicy: 'USE_EXISTING',
    staticSummary: `${version} of ${period}`,
    args: [request],
  });
  const { run } = await awaitWorkflow<RunSummary>(session, handle);
  return findRun(database, String(run));
}
