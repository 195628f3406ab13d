import type { WorkflowExecutionInfo } from '@temporalio/client';
import type { Temporal } from '../../runtime/temporal/client.js';

/** Those of this market: all, or of some types. */
export async function runningWorkflows(
  { client, taskQueue }: Temporal,
  types?: string[],
): Promise<WorkflowExecutionInfo[]> {
  const ofTypes = types ? ` AND WorkflowType IN (${types.map((type) => JSON.stringify(type)).join(', ')})` : '';
  const query = `TaskQueue = ${JSON.stringify(taskQueue)} AND ExecutionStatus = "Running"${ofTypes}`;
  const workflows = [];
  for await (const workflow of client.workflow.list({ query })) workflows.push(workflow);
  return workflows;
}
