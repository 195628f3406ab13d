import type { WorkflowExecutionInfo } from '@temporalio/client';
import { adjustmentOf } from '../../core/timelines/adjustments.js';
import type { FollowUp } from '../../core/timelines/timeline.js';
import type { Instant } from '../../core/values/calendar/bogota.js';
import { periodDueAt, type ScheduledInput } from '../../core/values/calendar/schedules.js';
import { factOf, warning } from '../../core/values/findings.js';
import { SCHEDULED_START } from '../../core/workflow-api/search-attributes.js';
import { NEXT_ADJUSTMENT, type WaitingRun } from '../../core/workflow-api/settlement.js';
import { Session } from '../../runtime/session.js';
import type { Temporal } from '../../runtime/temporal/client.js';
import { listWaitingRuns } from '../../store/runs/waiting-runs.js';
import { fieldsIn } from '../workflows/payloads.js';
import { runningWorkflows } from '../workflows/running-workflows.js';
import { runningAs, unlessNotFound } from '../workflows/start-workflow.js';

/** A run that has been asked for, and is not yet published. */
export interface RunInFlight {
  workflowId: string;
  period: string;
  version: string;
  /** When it fell due, if the calendar or a timeline started it. */
  dueAt?: Instant;
}

const WORKFLOW_TYPES = ['settleDay', 'settleMonth', 'adjustMonth', 'scheduledRun', 'waitingRun'];

/** From its input, since a workflow shows its period only once a worker has taken it. */
async function runOf({ client }: Temporal, workflow: WorkflowExecutionInfo): Promise<RunInFlight | undefined> {
  const { workflowId, runId, type, startTime, typedSearchAttributes } = workflow;
  const history = await unlessNotFound(client.workflow.getHandle(workflowId, runId).fetchHistory());
  if (!history) return undefined;
  const input = fieldsIn(client, history.events?.[0]?.workflowExecutionStartedEventAttributes?.input);
  if (type === 'scheduledRun') {
    const timing = input as unknown as ScheduledInput;
    const dueAt = (typedSearchAttributes.get(SCHEDULED_START) ?? startTime).getTime();
    return { workflowId, period: periodDueAt(timing, dueAt), version: timing.name, dueAt };
  }
  const period = String(input.period);
  const dueAt = typeof input.dueAt === 'number' ? input.dueAt : undefined;
  const usual = type === 'settleDay' ? 'TX2' : 'TXR';
  const asked = typeof input.version === 'string' ? input.version.toUpperCase() : usual;
  return { workflowId, period, version: type === 'adjustMonth' ? NEXT_ADJUSTMENT : asked, dueAt };
}

/** Those that are being calculated, or wait for a worker. Postgres lists those that wait for inputs or approval. */
export async function runsUnderWay(session: Session): Promise<(RunInFlight & { since: Instant })[]> {
  const temporal = await session.temporal();
  const waiting = new Set((await listWaitingRuns(await session.database())).map(({ workflowId }) => workflowId));
  const runs = [];
  for (const workflow of await runningWorkflows(temporal, WORKFLOW_TYPES)) {
    // Temporal's list can be a moment behind.
    if (waiting.has(workflow.workflowId) || !(await runningAs(temporal.client, workflow.workflowId))) continue;
    const run = await runOf(temporal, workflow);
    if (run) runs.push({ ...run, since: workflow.startTime.getTime() });
  }
  return runs;
}

/** For a list that Postgres can give the rest of. */
export const runsUnderWayIfKnown = (session: Session): ReturnType<typeof runsUnderWay> =>
  runsUnderWay(session).catch((thrown: unknown) => {
    session.report([warning('runs-unknown', { cause: factOf(thrown) })]);
    return [];
  });

/** The workflow of a waiting run, to start it again after Temporal has lost it. */
export function workflowOfWaiting({ workflowId, period, version, dueAt }: WaitingRun, { id }: Temporal): FollowUp {
  const name = workflowId.slice(id('').length);
  return version === NEXT_ADJUSTMENT
    ? { ...adjustmentOf(period, ''), name }
    : { workflowType: 'waitingRun', name, input: { period, version, dueAt } };
}
