import { workflowInfo } from '@temporalio/workflow';
import type { RunRequest } from '../../core/settlement/settle.js';
import { adjustmentOf } from '../../core/timelines/adjustments.js';
import { isInvoice } from '../../core/values/calendar/versions.js';
import { refusalIn } from '../../core/workflow-api/refusals.js';
import { runRequestIn } from '../../core/workflow-api/requests.js';
import type { RunOrder, RunSummary } from '../../core/workflow-api/settlement.js';
import { bookkeeping, calculations, publishing } from '../support/activities.js';
import { show } from '../support/monitoring.js';
import { checked } from '../support/refusals.js';

/** Undefined if a run on later inputs was published meanwhile. */
export async function tryToPublish(request: RunOrder): Promise<RunSummary | undefined> {
  const calculated = await calculations().calculateRun(request);
  const { run, batch, isSuspect } = calculated;
  const consent = isSuspect ? { by: request.by ?? 'operator', despite: request.despite } : { by: request.by };
  const { workflowId } = workflowInfo();
  const headline = await publishing.publishRun({ run, batch, at: Date.now(), workflowId, ...consent });
  if (!headline) return undefined;
  const { period, version } = calculated;
  // A contract that was cancelled during the calculation found this month not yet invoiced, and adjusted nothing.
  if (isInvoice(version) && (await bookkeeping.contractsChangedSince(batch))) {
    await bookkeeping.startFollowUps([adjustmentOf(period, `after-${version}`)]);
  }
  show({ version, stage: 'published' }, `${version} of ${period} is run ${run}: ${headline.remuneration} COP.`);
  return { ...calculated, ...headline };
}

export const calculateAndPublish = async (request: RunOrder): Promise<RunSummary> =>
  (await tryToPublish(request)) ?? calculateAndPublish(request);

async function settle(request: RunOrder & { version: string }): Promise<RunSummary> {
  const { period, version } = request;
  show({ period, version, stage: 'calculating' }, `Calculating ${version} of ${period}.`);
  try {
    return await calculateAndPublish(request);
  } catch (failure) {
    const refusal = refusalIn(failure);
    show({ stage: refusal ? 'refused' : 'failed' }, refusal?.message ?? 'Failed.');
    throw failure;
  }
}

/** Settles a day: `{"period": "2024-04-29"}`, with `version` TX1 or TX2 (the default). */
export const settleDay = (request: RunRequest): Promise<RunSummary> =>
  settle(checked(() => runRequestIn(request, 'day')));

/** Settles a month: `{"period": "2024-04"}`, with `version` TXR (the default), TXF, TX3, … Either takes `rules` and `revision`, and a `Consent`. */
export const settleMonth = (request: RunRequest): Promise<RunSummary> =>
  settle(checked(() => runRequestIn(request, 'month')));
