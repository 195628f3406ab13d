import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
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
import { type Evidence, Fault, type Finding, Refusal, refuse } from '../../core/values/findings.js';
import type { Fields } from '../../core/values/schemas.js';
import type { Session } from '../../runtime/session.js';
import { readHead } from '../../store/timelines/heads.js';
import { listEvents } from '../../store/timelines/timelines.js';
import { awaitWorkflow } from '../workflows/await-workflow.js';
import { isNotFound, startUnlessRunning } from '../workflows/start-workflow.js';
import { OPERATOR } from './history.js';

export const NOT_YET_JUDGED = fact('request.not-yet-judged');

const POLL_MS = 40;

const POLLS_BETWEEN_CHECKS = 25;

/** Waits for what a timeline's workflow will store. Undefined if no worker is there to store it. */
export async function awaitStored<T>(
  session: Session,
  id: TimelineId,
  read: () => Promise<T | undefined>,
): Promise<T | undefined> {
  const temporal = await session.temporal();
  const handle = temporal.client.workflow.getHandle(temporal.id(workflowNameOf(id)));
  for (let poll = 0; ; poll++) {
    const isCheck = poll % POLLS_BETWEEN_CHECKS === 0;
    const hasEnded =
      isCheck &&
      poll > 0 &&
      (await handle.describe().then(
        ({ status }) => status.name !== 'RUNNING',
        () => false,
      ));
    const stored = await read();
    if (stored !== undefined) return stored;
    if (hasEnded) {
      await awaitWorkflow(session, handle);
      throw new Fault(fact('request.never-judged', { workflow: handle.workflowId }));
    }
    if (isCheck && !(await session.findJudge())) return undefined;
    await sleep(POLL_MS);
  }
}

/** Starting one that is running or over does nothing, so registering twice is safe. */
export async function startTimeline(session: Session, id: TimelineId, options: object = {}): Promise<void> {
  if ((await readHead(await session.database(), id))?.open === false) return;
  await startUnlessRunning(await session.temporal(), { ...startOf(id), input: { ...workflowInputOf(id), ...options } });
}

export async function send(session: Session, id: TimelineId, signal: string, payload: Fields): Promise<void> {
  const { client, taskQueue, id: idOf } = await session.temporal();
  const workflowId = idOf(workflowNameOf(id));
  // Only registration may start a contract. Any other timeline, or one that has closed, is started to judge the request.
  if (id.kind === 'ddvContract' && !(await readHead(await session.database(), id))) {
    await client.workflow
      .getHandle(workflowId)
      .signal(signal, payload)
      .catch((thrown: unknown) => {
        throw isNotFound(thrown) ? refuseUnregistered(id.key) : thrown;
      });
  } else
    await client.workflow.signalWithStart(id.kind, {
      taskQueue,
      workflowId,
      args: [workflowInputOf(id)],
      signal,
      signalArgs: [payload],
    });
}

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
