import type { FollowUp } from '../../core/timelines/timeline.js';
import type { Session } from '../../runtime/session.js';
import { awaitWorkflow } from './await-workflow.js';

/** Runs a workflow to its end, with a worker of this command's own if none is running. It joins a running one of that name. */
export async function runWorkflow<T>(session: Session, { workflowType, name, input }: FollowUp): Promise<T> {
  const { client, taskQueue, id } = await session.temporal();
  await session.ensureWorker();
  const handle = await client.workflow.start(workflowType, {
    taskQueue,
    workflowId: id(name),
    workflowIdConflictPolicy: 'USE_EXISTING',
    args: [input],
  });
  return awaitWorkflow<T>(session, handle);
}
