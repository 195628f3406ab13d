import { setTimeout as sleep } from 'node:timers/promises';
import type { WorkflowHandle } from '@temporalio/client';
import { fact } from '../../core/values/facts.js';
import { factOf, Fault, Refusal } from '../../core/values/findings.js';
import { refusalIn } from '../../core/workflow-api/refusals.js';
import { restoredFinding } from '../../messages/stored.js';
import type { Session } from '../../runtime/session.js';
import { isNamed } from './start-workflow.js';
import { standingOf } from './trouble.js';

const WATCH_EVERY_MS = 3000;
const SPEAK_EVERY_MS = 30_000;
const WITHOUT_WORKER_MS = 60_000;
// Just over what one attempt of a calculation may take.
const WITHOUT_PROGRESS_MS = 35 * 60_000;

/** The wait is over, and the workflow may not be. */
export class StillRunning extends Fault {}

/** While a command waits: says why, stands in for a worker that has gone, and throws once waiting cannot help. */
async function watch(session: Session, handle: WorkflowHandle, done: AbortSignal): Promise<void> {
  const { workflowId } = handle;
  let [movedAt, spokeAt] = [session.now(), session.now()];
  let last: Awaited<ReturnType<typeof standingOf>> | undefined;
  while (await sleep(WATCH_EVERY_MS, true, { signal: done }).catch(() => false)) {
    const now = await standingOf(handle).catch(() => last);
    const { of, cause = '' } = now?.trouble ?? {};
    if (of === 'task' && last?.trouble?.of === 'task')
      throw new StillRunning(fact('workflow.failing', { workflowId, cause }));
    if (cause && cause !== last?.trouble?.cause) session.progress(fact('workflow.retrying', { fault: cause }));
    if (now?.events !== last?.events) movedAt = session.now();
    last = now;
    if (done.aborted) return;
    await session.ensureWorker().catch(() => undefined);
    const isServed = session.lendsWorker || (await session.hasWorker().catch(() => false));
    if (session.now() - movedAt > (isServed ? WITHOUT_PROGRESS_MS : WITHOUT_WORKER_MS))
      throw new StillRunning(fact('workflow.stalled', { workflowId }));
    if (session.now() - spokeAt < SPEAK_EVERY_MS) continue;
    spokeAt = session.now();
    session.progress(fact('workflow.still-waiting', { workflowId }));
  }
}

const rootCause = (thrown: unknown): unknown =>
  thrown instanceof Error && thrown.cause ? rootCause(thrown.cause) : thrown;

function explained(thrown: unknown, workflowId: string): Fault {
  const refusal = refusalIn(thrown);
  if (refusal) return new Refusal(refusal.findings.map(restoredFinding));
  const why = fact('workflow.unfinished', { workflowId, cause: factOf(rootCause(thrown)) });
  return isNamed(thrown, 'WorkflowFailedError') ? new Fault(why) : new StillRunning(why);
}

/** A workflow's result. If its input was refused, throws that refusal. */
export async function awaitWorkflow<T>(session: Session, handle: WorkflowHandle<() => Promise<T>>): Promise<T> {
  const done = new AbortController();
  const result = handle.result().catch((thrown: unknown) => {
    throw explained(thrown, handle.workflowId);
  });
  try {
    return await Promise.race([result, watch(session, handle, done.signal).then(() => result)]);
  } finally {
    done.abort();
  }
}
