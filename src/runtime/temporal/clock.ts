import { randomUUID } from 'node:crypto';
import type { Instant } from '../../core/values/calendar/bogota.js';
import type { Temporal } from './client.js';

/** Temporal's time. The server tells it only on an event, so this starts a workflow that no worker will take, and deletes it. */
export async function askTemporalTime({ client, taskQueue, id }: Temporal): Promise<Instant> {
  const workflowId = id(`clock-${randomUUID()}`);
  const probe = await client.workflow.start('readClock', {
    workflowId,
    taskQueue: `${taskQueue}-clock`,
    startDelay: '1 hour',
    workflowExecutionTimeout: '1 minute',
  });
  const { startTime } = await probe.describe();
  await probe.terminate();
  await client.workflowService
    .deleteWorkflowExecution({ namespace: client.options.namespace, workflowExecution: { workflowId } })
    .catch(() => undefined);
  return startTime.getTime();
}
