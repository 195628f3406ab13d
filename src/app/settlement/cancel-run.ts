import { randomUUID } from 'node:crypto';
import { isAdjustment } from '../../core/values/calendar/versions.js';
import { error, Refusal, refuse } from '../../core/values/findings.js';
import { NEXT_ADJUSTMENT, RUN_CANCELLED } from '../../core/workflow-api/settlement.js';
import { english } from '../../messages/index.js';
import { Session } from '../../runtime/session.js';
import { saveCancellation } from '../../store/runs/cancelled-runs.js';
import { listRuns } from '../../store/runs/read-runs.js';
import { listWaitingRuns, removeWaitingRun } from '../../store/runs/waiting-runs.js';
import { changedInvoices } from '../inputs/after-import.js';
import type { Signature } from '../inputs/import-files.js';
import { unlessNotFound } from '../workflows/start-workflow.js';
import { type RunInFlight, runsUnderWayIfKnown } from './runs-in-flight.js';

export type Cancellation = Required<Signature>;

/** Postgres decides whether it was in time, so a publication that is under way cannot slip past. Returns the run if it was not. */
export async function cancelExecution(
  session: Session,
  { workflowId, period, version, dueAt }: RunInFlight,
  execution: string,
  { by, reason }: Cancellation,
): Promise<number | undefined> {
  const database = await session.database();
  const record = { execution, period, version, dueAt, at: session.now(), author: by, reason };
  const published = await saveCancellation(database, record);
  if (published !== undefined) return published;
  const { client } = await session.temporal();
  // One that Temporal cannot be made to stop fails by itself when it comes to publish.
  await client.workflow
    .getHandle(workflowId, execution)
    .terminate(english(RUN_CANCELLED, { by, reason }))
    .catch(() => undefined);
  await removeWaitingRun(database, workflowId);
  return undefined;
}

/** Refuses if one of them was published first. */
export async function cancelAll(session: Session, runs: RunInFlight[], cancellation: Cancellation): Promise<void> {
  const { client } = await session.temporal();
  const late = [];
  for (const run of runs) {
    const latest = await unlessNotFound(client.workflow.getHandle(run.workflowId).describe());
    const published = await cancelExecution(session, run, latest?.runId ?? randomUUID(), cancellation);
    if (published !== undefined) late.push(error('already-published', { period: run.period, run: published }));
  }
  // What a cancelled adjustment would have published is still owed.
  if (runs.some(({ version }) => version === NEXT_ADJUSTMENT)) await changedInvoices(await session.database());
  if (late.length > 0) throw new Refusal(late);
}

/** Stops a period's runs that are not yet published: all, or those of a version. */
export async function cancelRuns(
  session: Session,
  period: string,
  { version, ...cancellation }: Cancellation & { version?: string },
) {
  const database = await session.database();
  const isMeant = (run: RunInFlight) =>
    run.period === period &&
    (!version || run.version === version || (run.version === NEXT_ADJUSTMENT && isAdjustment(version)));
  const runs = [...(await runsUnderWayIfKnown(session)), ...(await listWaitingRuns(database))].filter(isMeant);
  if (runs.length === 0) {
    const published = (await listRuns(database, { period, version })).at(-1);
    if (published && version) refuse('already-published', { period, run: published.run });
    refuse('nothing-to-cancel', { period, last: published?.version });
  }
  await cancelAll(session, runs, cancellation);
  return { cancelled: runs.map(({ workflowId, version }) => ({ period, version, workflowId })) };
}
