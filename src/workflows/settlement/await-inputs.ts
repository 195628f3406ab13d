import {
  CancellationScope,
  continueAsNew,
  defineSignal,
  isCancellation,
  setHandler,
  workflowInfo,
} from '@temporalio/workflow';
import type { Instant } from '../../core/values/calendar/bogota.js';
import { DAY_MS } from '../../core/values/calendar/dates.js';
import { isError } from '../../core/values/findings.js';
import { INPUTS_CHANGED } from '../../core/workflow-api/names.js';
import { refusalIn } from '../../core/workflow-api/refusals.js';
import { bookkeeping } from '../support/activities.js';
import { show } from '../support/monitoring.js';
import { waitFor } from '../support/waiting.js';

export const inputsChanged = defineSignal(INPUTS_CHANGED);

const MAX_LACKS = 20;
const MAX_HISTORY_EVENTS = 2000;
// An import signals the waiting runs. This only covers one that was killed between its commit and its signal.
const LOOK_AGAIN_MS = DAY_MS / 4;

export interface DueRun {
  period: string;
  version: string;
  dueAt: Instant;
}

function lacksIn(failure: unknown): string[] {
  if (isCancellation(failure)) throw failure;
  const messages = refusalIn(failure)
    ?.findings.filter(isError)
    .map(({ message }) => message) ?? ['A fault outlasted its retries: see the workflow.'];
  return messages.length > MAX_LACKS
    ? [...messages.slice(0, MAX_LACKS), `And ${messages.length - MAX_LACKS} more.`]
    : messages;
}

/** Tries `attempt` after each import until it works, and meanwhile lists the run among the deadlines with what it lacks. */
export async function untilSupplied<T>(
  { period, version, dueAt }: DueRun,
  ownInput: object,
  attempt: () => Promise<T>,
): Promise<T> {
  const { workflowId } = workflowInfo();
  let signalled = false;
  setHandler(inputsChanged, () => void (signalled = true), {
    description: 'Tries the run again. Each import sends it.',
  });
  while (workflowInfo().historyLength < MAX_HISTORY_EVENTS) {
    try {
      signalled = false;
      const batch = await bookkeeping.latestBatch();
      const outcome = await attempt().then(
        (result) => ({ result }),
        (failure: unknown) => ({ lacks: lacksIn(failure) }),
      );
      if ('result' in outcome) return await bookkeeping.clearWaiting(workflowId).then(() => outcome.result);
      await bookkeeping.markWaiting({ workflowId, period, version, dueAt, lacks: outcome.lacks });
      show({ period, version, stage: 'waiting-for-inputs', nextDeadline: dueAt }, outcome.lacks.join('\n\n'));
      // An import that came before the run was listed as waiting has signalled nobody.
      if ((await bookkeeping.latestBatch()) === batch)
        await waitFor({ at: Date.now() + LOOK_AGAIN_MS, name: 'look for the inputs again' }, () => signalled);
    } catch (cancellation) {
      await CancellationScope.nonCancellable(() => bookkeeping.clearWaiting(workflowId));
      throw cancellation;
    }
  }
  return continueAsNew(ownInput);
}
