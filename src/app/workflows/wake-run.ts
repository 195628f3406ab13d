import { INPUTS_CHANGED } from '../../core/workflow-api/names.js';
import type { WaitingRun } from '../../core/workflow-api/settlement.js';
import type { Temporal } from '../../runtime/temporal/client.js';
import type { Database } from '../../store/database.js';
import { releaseWaitingRuns } from '../../store/runs/waiting-runs.js';
import { unlessNotFound } from './start-workflow.js';

/** Has a waiting run look at its inputs again. False if its workflow is gone. */
export const wakeRun = (client: Temporal['client'], workflowId: string): Promise<boolean> =>
  unlessNotFound(
    client.workflow
      .getHandle(workflowId)
      .signal(INPUTS_CHANGED)
      .then(() => true),
  ).then(Boolean);

/** Ends the wait of a period's runs of one version, once it is published or has nothing left to publish. */
export async function releaseWaiting(
  database: Database,
  client: Temporal['client'],
  run: Pick<WaitingRun, 'period' | 'version'>,
  caller?: string,
): Promise<void> {
  for (const workflowId of await releaseWaitingRuns(database, run))
    if (workflowId !== caller) await wakeRun(client, workflowId);
}
