import { setTimeout as sleep } from 'node:timers/promises';
import type { RulesChoice } from '../../core/rule-book/select.js';
import type { RunRequest } from '../../core/settlement/settle.js';
import type { StoredRun } from '../../core/settlement/stored-run.js';
import { adjustmentOf } from '../../core/timelines/adjustments.js';
import type { FollowUp } from '../../core/timelines/timeline.js';
import { isMonth, type Month } from '../../core/values/calendar/dates.js';
import { isInvoice } from '../../core/values/calendar/versions.js';
import { fact, type Fact } from '../../core/values/facts.js';
import { type Consent, NEXT_ADJUSTMENT, type RunSummary } from '../../core/workflow-api/settlement.js';
import { english } from '../../messages/index.js';
import type { Session } from '../../runtime/session.js';
import { latestBatch } from '../../store/inputs/load-inputs.js';
import { findRun } from '../runs/find-run.js';
import { awaitWorkflow, StillRunning } from '../workflows/await-workflow.js';
import { startFor } from '../workflows/run-workflow.js';
import { previewOfAdjustment } from './adjustments.js';
import { cancelExecution } from './cancel-run.js';
import type { RunInFlight } from './runs-in-flight.js';

const CANCEL_MS = 5000;

type Asked = RulesChoice & Consent;

/** With these in its id, a repeated request joins a running workflow only if that one does the same work. */
const askedAs = ({ rules, revision, despite }: Asked, batch: number): string =>
  [rules, revision && `revision-${revision}`, despite && 'despite', `batch-${batch}`].filter(Boolean).join('-');

/** A command that ends early leaves nothing to be published later. Returns what became of its run. */
async function stopOwnRun(session: Session, run: RunInFlight, starting: Promise<string | undefined>): Promise<Fact> {
  const { period, version, workflowId } = run;
  const execution = await starting.catch(() => null);
  if (execution === null) return fact('interrupted.before-start', { period, version });
  if (!execution) return fact('interrupted.joined', { period, version, workflowId });
  const cancellation = { by: 'operator', reason: english('interrupted.reason') };
  const published = await cancelExecution(session, run, execution, cancellation);
  return published === undefined
    ? fact('interrupted.cancelled', { period, version })
    : fact('already-published', { period, run: published });
}

/** Runs a workflow that publishes, and reads its run. Without one, it reads the period's last. */
async function publishThrough(session: Session, workflow: FollowUp, period: string, version: string) {
  const { client, id } = await session.temporal();
  const run = { workflowId: id(workflow.name), period, version };
  const starting = startFor(session, workflow);
  const stop = async () => {
    const unknown = fact('interrupted.not-cancelled', { period, version });
    const stopping = stopOwnRun(session, run, starting).catch(() => unknown);
    session.progress(await Promise.race([stopping, sleep(CANCEL_MS, unknown, { ref: false })]));
  };
  const publishing = starting.then(async () => {
    const summary = await awaitWorkflow<RunSummary | null>(session, client.workflow.getHandle(run.workflowId));
    return { isNew: summary !== null, run: await findRun(session, summary ? { run: summary.run } : { period }) };
  });
  return session.unlessInterrupted(publishing, stop).catch(async (thrown: unknown) => {
    if (thrown instanceof StillRunning) await stop();
    throw thrown;
  });
}

/** An invoice goes out on the rows that were stored when it was asked for, or not at all. */
export async function settlePeriod(
  session: Session,
  request: RunRequest & Consent & { version: string },
): Promise<StoredRun> {
  const { period, version } = request;
  const batch = request.previewed ?? (await latestBatch(await session.database()));
  const name = `settle-${period}-${version}-${askedAs(request, batch)}`;
  session.progress(fact('settling', { period, version, workflow: (await session.temporal()).id(name) }));
  const input = isInvoice(version) ? { ...request, previewed: batch } : request;
  const workflow = { workflowType: isMonth(period) ? 'settleMonth' : 'settleDay', name, input };
  return (await publishThrough(session, workflow, period, version)).run;
}

/** The month's next adjustment, or its last version if there is nothing to adjust. */
export async function adjustPeriod(session: Session, period: Month, asked: Asked): Promise<StoredRun> {
  const previewed = asked.previewed ?? (await latestBatch(await session.database()));
  const workflow = { ...adjustmentOf(period, askedAs(asked, previewed)), input: { period, ...asked, previewed } };
  const { isNew, run } = await publishThrough(session, workflow, period, NEXT_ADJUSTMENT);
  if (!isNew) session.progress(fact('nothing-to-adjust', { version: run.version }));
  return run;
}

export const previewAdjustmentOf = async (session: Session, period: Month, { rules, revision, previewed }: Asked) =>
  previewOfAdjustment(await session.database(), period, { rules, revision, previewed });
