import { workflowInfo } from '@temporalio/workflow';
import type { Instant } from '../../core/values/calendar/bogota.js';
import { covers } from '../../core/values/calendar/dates.js';
import { periodDueAt, type ScheduledInput } from '../../core/values/calendar/schedules.js';
import { SCHEDULED_START } from '../../core/workflow-api/search-attributes.js';
import { bookkeeping } from '../support/activities.js';
import { show } from '../support/monitoring.js';
import { type DueRun, untilSupplied, wasStopped } from './await-inputs.js';
import { calculateAndPublish } from './settlement.js';

/** The period that a Schedule started this workflow for, however late. Undefined if it is done, or not yet due. */
export function scheduledPeriod(input: ScheduledInput): { period: string; dueAt: Instant } | undefined {
  const dueAt = workflowInfo().typedSearchAttributes.get(SCHEDULED_START)?.getTime() ?? Date.now();
  const period = periodDueAt(input, dueAt);
  return dueAt > Date.now() || (input.done && covers(input.done, period)) ? undefined : { period, dueAt };
}

async function publishOnce({ period, version }: DueRun): Promise<string> {
  if (await bookkeeping.isPublished(period, version)) return `${version} of ${period} was already published.`;
  return `${version} of ${period} is run ${(await calculateAndPublish({ period, version, automatic: true })).run}.`;
}

/** A due run that lacked inputs, or was held. */
export const waitingRun = (due: DueRun): Promise<string> => untilSupplied(due, due, () => publishOnce(due));

/** A Schedule starts these one at a time, in order. One that lacks inputs waits in another workflow, and holds up no later day. */
export async function scheduledRun(input: ScheduledInput): Promise<string> {
  const scheduled = scheduledPeriod(input);
  if (!scheduled) return 'Not due yet, or run before the Schedule was moved.';
  const due = { ...scheduled, version: input.name };
  const { period, version } = due;
  show({ period, version, stage: 'calculating' }, `Calculating ${version} of ${period}.`);
  try {
    return await publishOnce(due);
  } catch (failure) {
    if (wasStopped(failure)) throw failure;
    await bookkeeping.startFollowUps([
      { workflowType: 'waitingRun', name: `waiting-${period}-${version}`, input: due },
    ]);
    show({ stage: 'deferred' }, `${version} of ${period} waits for its inputs.`);
    return `${version} of ${period} waits for its inputs.`;
  }
}
