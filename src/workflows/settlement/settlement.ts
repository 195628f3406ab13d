import { workflowInfo } from '@temporalio/workflow';
import type { RunRequest } from '../../core/settlement/settle.js';
import { adjustmentOf } from '../../core/timelines/adjustments.js';
import { isDay, isMonth } from '../../core/values/calendar/dates.js';
import { isInvoice, versionFor } from '../../core/values/calendar/versions.js';
import { refuse } from '../../core/values/findings.js';
import { refusalIn } from '../../core/workflow-api/refusals.js';
import type { RunSummary } from '../../core/workflow-api/settlement.js';
import { bookkeeping, calculations } from '../support/activities.js';
import { show } from '../support/monitoring.js';
import { checked } from '../support/refusals.js';

export async function calculateAndPublish(request: RunRequest): Promise<RunSummary> {
  const calculated = await calculations.calculateRun(request);
  const { run, batch } = calculated;
  const headline = await calculations.publishRun({ run, batch, at: Date.now(), workflowId: workflowInfo().workflowId });
  const { period, version } = calculated;
  // A contract that was cancelled during the calculation found this month not yet invoiced, and adjusted nothing.
  if (isInvoice(version) && (await bookkeeping.contractsChangedSince(batch))) {
    await bookkeeping.startFollowUps([adjustmentOf(period, `after-${version}`)]);
  }
  show({ version, stage: 'published' }, `${version} of ${period} is run ${run}: ${headline.remuneration} COP.`);
  return { ...calculated, ...headline };
}

/** The input may have been typed into the Temporal UI, so nothing about it is taken for granted. */
function validated(
  input: Partial<Record<keyof RunRequest, unknown>> | null | undefined,
  fits: (period: string) => boolean,
  example: string,
) {
  const { period, version, rules } = input ?? {};
  const isTextOrAbsent = (value: unknown) => value === undefined || typeof value === 'string';
  if (typeof period !== 'string' || !fits(period) || !isTextOrAbsent(version) || !isTextOrAbsent(rules)) {
    refuse('bad-period', `${workflowInfo().workflowType} takes an input such as {"period": "${example}"}.`);
  }
  return { period, version: versionFor(period, version), rules };
}

async function settle(request: RunRequest & { version: string }): Promise<RunSummary> {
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
  settle(checked(() => validated(request, isDay, '2024-04-29')));

/** Settles a month: `{"period": "2024-04"}`, with `version` TXR (the default), TXF, TX3, … */
export const settleMonth = (request: RunRequest): Promise<RunSummary> =>
  settle(checked(() => validated(request, isMonth, '2024-04')));
