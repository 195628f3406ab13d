import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { WorkflowHandle } from '@temporalio/client';
import { timelineOf } from '../../core/timelines/all.js';
import { recordFor } from '../../core/timelines/audience.js';
import { isPendingApproval } from '../../core/timelines/events.js';
import {
  type SignalOf,
  startOf,
  type TimelineId,
  type TimelineKind,
  workflowInputOf,
  workflowNameOf,
} from '../../core/timelines/kinds.js';
import { type Instant, toIso } from '../../core/values/calendar/bogota.js';
import { fact, type Fact } from '../../core/values/facts.js';
import { type Evidence, Fault, type Finding, Refusal, refuse, warning } from '../../core/values/findings.js';
import type { Fields } from '../../core/values/schemas.js';
import type { Session } from '../../runtime/session.js';
import { keysOfTimelines, readHead } from '../../store/timelines/heads.js';
import { listEvents } from '../../store/timelines/timelines.js';
import { awaitWorkflow } from '../workflows/await-workflow.js';
import { runningAs, startUnlessRunning } from '../workflows/start-workflow.js';
import { standingOf } from '../workflows/trouble.js';
import { OPERATOR } from './history.js';
import { keepReceipts, resumeLost } from './receipts.js';

export const NOT_YET_JUDGED = fact('request.not-yet-judged');

const POLL_MS = 40;
const CHECK_EVERY_MS = 1000;
const SPEAK_AFTER_MS = 10_000;
// Only the answer is given up: what has a receipt is judged all the same.
const GIVE_UP_AFTER_MS = 120_000;

/** Waits for what a timeline's workflow will store. Undefined if no worker is there to store it, or it is stuck. */
export async function awaitStored<T>(
  session: Session,
  id: TimelineId,
  read: () => Promise<T | undefined>,
): Promise<T | undefined> {
  const temporal = await session.temporal();
  const handle = temporal.client.workflow.getHandle(temporal.id(workflowNameOf(id)));
  const { workflowId } = handle;
  const startedAt = session.now();
  const readFor = async (ms: number) => {
    const until = session.now() + ms;
    let stored = await read();
    while (stored === undefined && session.now() < until) stored = await sleep(POLL_MS).then(read);
    return stored;
  };
  let [stored, hasSpoken] = [await read(), false];
  while (stored === undefined && (await session.findJudge())) {
    stored = await readFor(CHECK_EVERY_MS);
    if (stored !== undefined) break;
    const { isRunning = true, trouble } = (await standingOf(handle).catch(() => undefined)) ?? {};
    if (!isRunning && !(await resumeLost(session, id))) return (await read()) ?? failureOf(session, handle);
    const waitedMs = session.now() - startedAt;
    const why = fact(trouble ? 'workflow.failing' : 'workflow.stalled', { workflowId, cause: trouble?.cause ?? '' });
    if (waitedMs > (trouble?.of === 'task' ? SPEAK_AFTER_MS : GIVE_UP_AFTER_MS)) {
      session.report([warning('timeline-stuck', { why })]);
      break;
    }
    if (waitedMs < SPEAK_AFTER_MS || hasSpoken) continue;
    session.progress(trouble ? why : fact('workflow.still-waiting', { workflowId }));
    hasSpoken = true;
  }
  return stored;
}

async function failureOf(session: Session, handle: WorkflowHandle): Promise<never> {
  await awaitWorkflow(session, handle);
  throw new Fault(fact('request.never-judged', { workflow: handle.workflowId }));
}

/** Starting one that is running or over does nothing, so registering twice is safe. */
export async function startTimeline(session: Session, id: TimelineId, options: object = {}): Promise<void> {
  if ((await readHead(await session.database(), id))?.open === false) return;
  await startUnlessRunning(await session.temporal(), { ...startOf(id), input: { ...workflowInputOf(id), ...options } });
}

/** Returns Temporal's run id of the workflow that got it. */
export async function signalTimeline(
  session: Session,
  id: TimelineId,
  signal: string,
  payload: Fields,
): Promise<string> {
  const { client, taskQueue, id: idOf } = await session.temporal();
  const workflowId = idOf(workflowNameOf(id));
  // Only registration may start a contract. Any other timeline, or one that has closed, is started to judge the request.
  if (id.kind === 'ddvContract' && !(await keysOfTimelines(await session.database(), id.kind, [id.key])).has(id.key)) {
    const execution = (await runningAs(client, workflowId)) ?? refuseUnregistered(id.key);
    await client.workflow.getHandle(workflowId, execution).signal(signal, payload);
    return execution;
  }
  const options = { taskQueue, workflowId, args: [workflowInputOf(id)], signal, signalArgs: [payload] };
  return (await client.workflow.signalWithStart(id.kind, options)).signaledRunId;
}

/** Once this returns, the request will be judged as of now, whatever becomes of Temporal. */
export const send = async (session: Session, id: TimelineId, signal: string, payload: Fields): Promise<void> =>
  keepReceipts(session, id, await signalTimeline(session, id, signal, payload));

export const refuseUnregistered = (contract: string): never => refuse('unknown-contract.not-registered', { contract });

/** A timeline's recorded refusal, as a finding. */
export const refusalAsFinding = (code: string, why: Fact, evidence: Evidence): Finding => ({
  code,
  severity: 'error',
  evidence,
  fact: why,
});

/** A request can leave steps that are already due, such as the verification of a declaration that was entered late. */
export async function awaitStepsDueBy(session: Session, id: TimelineId, at: Instant): Promise<void> {
  await awaitStored(session, id, async () => {
    const head = await readHead(await session.database(), id);
    return head &&
      timelineOf(id.kind)
        .steps(head.state)
        .some((step) => step.at <= at)
      ? undefined
      : true;
  });
}

/** Sends a request to a timeline, and returns its verdict. Throws if it is refused. */
export async function submit<Kind extends TimelineKind>(
  session: Session,
  id: TimelineId<Kind>,
  signal: SignalOf<Kind>,
  fields: Fields,
  by: string,
) {
  const database = await session.database();
  const requestId = randomUUID();
  await send(session, id, signal, { ...fields, by, requestId });
  const event = await awaitStored(session, id, async () => (await listEvents(database, id, requestId))[0]);
  if (!event) return { requestId, judged: false, by, message: NOT_YET_JUDGED };
  const receivedAt = typeof fields.receivedAt === 'string' ? fields.receivedAt : toIso(event.at);
  const message = recordFor(OPERATOR, event.facts);
  if (event.refusal) throw new Refusal([refusalAsFinding(event.refusal, message, { receivedAt })]);
  await awaitStepsDueBy(session, id, event.at);
  return { requestId, judged: true, by, receivedAt, message, pending: isPendingApproval(event.facts) || undefined };
}
