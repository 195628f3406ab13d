import { WorkflowExecutionAlreadyStartedError } from '@temporalio/common';
import { startChild, workflowInfo } from '@temporalio/workflow';
import { idOnQueue } from '../core/workflow-names.js';
import type { FollowUp } from '../core/timeline/timeline.js';

/** Starts a workflow that outlives this one, unless it is running already. */
export async function startFollowUp({ workflowType, name, input }: FollowUp): Promise<void> {
  const workflowId = idOnQueue(workflowInfo().taskQueue, name);
  await startChild(workflowType, { workflowId, args: [input], parentClosePolicy: 'ABANDON' }).catch(
    (thrown: unknown) => {
      if (!(thrown instanceof WorkflowExecutionAlreadyStartedError)) throw thrown;
    },
  );
}
