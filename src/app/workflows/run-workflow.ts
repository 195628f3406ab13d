import type { FollowUp } from '../../core/timelines/timeline.js';
import { fact } from '../../core/values/facts.js';
import type { Session } from '../../runtime/session.js';
import { awaitWorkflow } from './await-workflow.js';
import { startUnlessRunning } from './start-workflow.js';

/** Starts a workflow, with a worker of this command's own if none is running. Returns Temporal's run id, unless one of that name was running. */
export async function startFor(session: Session, workflow: FollowUp): Promise<string | undefined> {
  const temporal = await session.temporal();
  await session.ensureWorker();
  session.checkNotClosing();
  return startUnlessRunning(temporal, workflow);
}

/** Runs a workflow to its end. It joins a running one of that name, and an interruption leaves it running. */
export async function runWorkflow<T>(session: Session, workflow: FollowUp): Promise<T> {
  const { client, id } = await session.temporal();
  const workflowId = id(workflow.name);
  await startFor(session, workflow);
  const leave = () => session.progress(fact('workflow.goes-on', { workflowId }));
  return session.unlessInterrupted(awaitWorkflow<T>(session, client.workflow.getHandle(workflowId)), leave);
}
