import type { WorkflowHandle } from '@temporalio/client';
import { unlessNotFound } from './start-workflow.js';

export interface Trouble {
  /** A workflow whose own task fails does nothing at all. An activity may be waiting out an outage. */
  of: 'task' | 'activity';
  cause: string;
  attempt: number;
}

/** Temporal stores the first failure of a task, and only counts the rest. */
async function lastTaskFailure(handle: WorkflowHandle): Promise<string | undefined> {
  const { events } = await handle.fetchHistory();
  const last = events?.findLast(
    (event) =>
      event.workflowTaskFailedEventAttributes ??
      event.workflowTaskTimedOutEventAttributes ??
      event.workflowTaskCompletedEventAttributes,
  );
  return last?.workflowTaskFailedEventAttributes?.failure?.message ?? undefined;
}

/** Where a workflow stands, and what keeps failing in it. Temporal lists such a one as running. */
export async function standingOf(
  handle: WorkflowHandle,
): Promise<{ isRunning: boolean; events: number; trouble?: Trouble }> {
  const described = await unlessNotFound(handle.describe());
  if (!described) return { isRunning: false, events: 0 };
  const { raw, status, historyLength: events } = described;
  const [task, activity] = [raw.pendingWorkflowTask, raw.pendingActivities?.[0]];
  const ofTask = (task?.attempt ?? 1) > 1 && (await lastTaskFailure(handle));
  const ofActivity = activity?.lastFailure?.message;
  let trouble: Trouble | undefined;
  if (ofTask) trouble = { of: 'task', cause: ofTask, attempt: task?.attempt ?? 1 };
  else if (ofActivity) trouble = { of: 'activity', cause: ofActivity, attempt: activity.attempt ?? 1 };
  return { isRunning: status.name === 'RUNNING', events, trouble };
}
