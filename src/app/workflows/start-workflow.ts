import type { FollowUp } from '../../core/timelines/timeline.js';
import { present } from '../../core/values/collections.js';
import { idOnQueue } from '../../core/workflow-api/names.js';
import type { Temporal } from '../../runtime/temporal/client.js';

type Queue = Pick<Temporal, 'client' | 'taskQueue'>;

// By name, since the client's classes are slow to load and most commands never need them.
export const isNamed = (thrown: unknown, name: string): boolean => thrown instanceof Error && thrown.name === name;

export const isNotFound = (thrown: unknown): boolean => isNamed(thrown, 'WorkflowNotFoundError');

export const unlessNotFound = <T>(call: Promise<T>): Promise<T | undefined> =>
  call.catch((thrown: unknown) => {
    if (isNotFound(thrown)) return undefined;
    throw thrown;
  });

/** Temporal's run id of a workflow, if it is running. */
export async function runningAs(client: Temporal['client'], workflowId: string): Promise<string | undefined> {
  const described = await unlessNotFound(client.workflow.getHandle(workflowId).describe());
  return described?.status.name === 'RUNNING' ? described.runId : undefined;
}

/** Returns Temporal's run id, if this call started it. */
export async function startUnlessRunning(
  { client, taskQueue }: Queue,
  { workflowType, name, input }: FollowUp,
): Promise<string | undefined> {
  try {
    const options = { taskQueue, workflowId: idOnQueue(taskQueue, name), args: [input] };
    return (await client.workflow.start(workflowType, options)).firstExecutionRunId;
  } catch (thrown) {
    if (isNamed(thrown, 'WorkflowExecutionAlreadyStartedError')) return undefined;
    throw thrown;
  }
}

export async function sendSignal({ client, taskQueue }: Queue, followUp: FollowUp): Promise<void> {
  const { workflowType, name, input, ifRunning } = followUp;
  const [workflowId, signal, payload] = [
    idOnQueue(taskQueue, name),
    present(followUp.signal),
    { by: 'timer', ...followUp.payload },
  ];
  try {
    if (ifRunning) await client.workflow.getHandle(workflowId).signal(signal, payload);
    else
      await client.workflow.signalWithStart(workflowType, {
        taskQueue,
        workflowId,
        args: [input],
        signal,
        signalArgs: [payload],
      });
  } catch (thrown) {
    if (!ifRunning || !isNotFound(thrown)) throw thrown;
  }
}
