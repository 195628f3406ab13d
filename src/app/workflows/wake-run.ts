import { INPUTS_CHANGED } from '../../core/workflow-api/names.js';
import type { Temporal } from '../../runtime/temporal/client.js';
import type { Database } from '../../store/database.js';
import { releaseHeldRuns, removeWaitingRun } from '../../store/runs/waiting-runs.js';
import { isNotFound } from './start-workflow.js';

/** Has a waiting run look at its inputs again. One whose workflow is gone waits no more. */
export async function wakeRun(database: Database, client: Temporal['client'], workflowId: string): Promise<void> {
  await client.workflow
    .getHandle(workflowId)
    .signal(INPUTS_CHANGED)
    .catch((thrown: unknown) => {
      if (isNotFound(thrown)) return removeWaitingRun(database, workflowId);
      throw thrown;
    });
}

/** Has a month's held adjustments look again, once one is published or their cause is undone. */
export async function releaseHeld(
  database: Database,
  client: Temporal['client'],
  period: string,
  caller?: string,
): Promise<void> {
  for (const workflowId of await releaseHeldRuns(database, period))
    if (workflowId !== caller) await wakeRun(database, client, workflowId);
}
