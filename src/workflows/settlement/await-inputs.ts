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
import { type Fact, fact } from '../../core/values/facts.js';
import { isError } from '../../core/values/findings.js';
import { INPUTS_CHANGED } from '../../core/workflow-api/names.js';
import { refusalIn } from '../../core/workflow-api/refusals.js';
import { isHold, RUN_CANCELLED, type WaitOrder } from '../../core/workflow-api/settlement.js';
import { bookkeeping } from '../support/activities.js';
import { show } from '../support/monitoring.js';
import { inEnglish } from '../support/refusals.js';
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

const inOwnWords = (stated: Fact) => ({ fact: stated, message: inEnglish(stated) });

/** In Temporal's UI, or by `firme cancel`. */
export const wasStopped = (failure: unknown): boolean =>
  isCancellation(failure) || refusalIn(failure)?.findings[0]?.code === RUN_CANCELLED;

function waitAfter(failure: unknown): Required<Pick<WaitOrder, 'lacks' | 'facts' | 'held'>> {
  if (wasStopped(failure)) throw failure;
  const errors = refusalIn(failure)?.findings.filter(isError);
  const holds = errors?.filter(isHold) ?? [];
  const all = (holds.length > 0 ? holds : errors) ?? [inOwnWords(fact('waiting.fault'))];
  const more = all.length > MAX_LACKS ? [inOwnWords(fact('waiting.more', { count: all.length - MAX_LACKS }))] : [];
  const listed = [...all.slice(0, MAX_LACKS), ...more];
  return {
    lacks: listed.map(({ message }) => message),
    facts: listed.flatMap((lack) => lack.fact ?? []),
    held: holds.length > 0,
  };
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
      const outcome = await attempt().then((result) => ({ result }), waitAfter);
      if ('result' in outcome) return await bookkeeping.clearWaiting(workflowId).then(() => outcome.result);
      await bookkeeping.markWaiting({ workflowId, period, version, dueAt, batch, ...outcome });
      const [stage, lead] = outcome.held
        ? ['awaiting-approval', [inEnglish('waiting.approval', { period, version })]]
        : ['waiting-for-inputs', []];
      show({ period, version, stage, nextDeadline: dueAt }, [...lead, ...outcome.lacks].join('\n\n'));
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
