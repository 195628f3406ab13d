import { Context } from '@temporalio/activity';
import { WorkflowExecutionAlreadyStartedError } from '@temporalio/common';
import type { FollowUp } from '../core/timelines/timeline.js';
import { idOnQueue } from '../core/workflow-api/names.js';

/**
 * Starts each unless it is running. One that is started again after it has ended finds nothing left to do. They are not
 * children, because the time-skipping server stops its clock for good when a child outlives its parent.
 */
export async function startFollowUps(followUps: FollowUp[]): Promise<void> {
  const {
    client,
    info: { taskQueue },
  } = Context.current();
  for (const { workflowType, name, input } of followUps) {
    await client.workflow
      .start(workflowType, { taskQueue, workflowId: idOnQueue(taskQueue, name), args: [input] })
      .catch((thrown: unknown) => {
        if (!(thrown instanceof WorkflowExecutionAlreadyStartedError)) throw thrown;
      });
  }
}
