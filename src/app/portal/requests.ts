import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { recordFor } from '../../core/timelines/audience.js';
import { isPendingApproval } from '../../core/timelines/events.js';
import { contractId, type SignalOf, type TimelineId } from '../../core/timelines/kinds.js';
import { dayAt, type Instant, toIso } from '../../core/values/calendar/bogota.js';
import type { Day } from '../../core/values/calendar/dates.js';
import { present } from '../../core/values/collections.js';
import { type Fact, fact } from '../../core/values/facts.js';
import { factOf, type Finding, refuse } from '../../core/values/findings.js';
import type { Fields } from '../../core/values/schemas.js';
import { checkRole, limitOf, type Role, type User } from '../../core/values/users.js';
import type { Session } from '../../runtime/session.js';
import { readHead } from '../../store/timelines/heads.js';
import { unjudgedReceipts } from '../../store/timelines/receipts.js';
import { claimRequestId, sentByColleagues } from '../../store/timelines/sent-requests.js';
import { listEvents } from '../../store/timelines/timelines.js';
import { foresee } from '../timelines/foresee.js';
import { objectedRun } from '../timelines/objections.js';
import { resumeLost } from '../timelines/receipts.js';
import { send } from '../timelines/requests.js';
import { contractStateFor } from './contracts.js';
import { frontierToChange } from './frontiers.js';
import { objectionFor } from './objections.js';
import { proposalFor } from './proposals.js';
import { hashOfSecret } from './users.js';

type OpenKind = 'ddvContract' | 'ddvFrontier' | 'curveUpdates' | 'sentReadings' | 'ddvProposal' | 'objection';

/** What a user can ask of a timeline, and who may. Its `name` is stored with each one that is sent. */
export type RequestType = {
  [Kind in OpenKind]: { name: string; kind: Kind; signal: SignalOf<Kind>; roles: readonly Role[] };
}[OpenKind];

/** The operator may send these for an agent that cannot. */
export const orOperator = (...roles: Role[]): Role[] => [...roles, 'operator'];

export const TEMPORAL_UNREACHABLE = 'temporal-unreachable';

const SEND_MS = 8000;
const VERDICT_MS = 10_000;

export interface UserRequest<Type extends RequestType = RequestType> {
  type: Type;
  /** The contract, the frontier, the retailer, the objection, or the run that is objected to. */
  key: string;
  fields: Fields;
}

export interface RequestReceipt<Type extends RequestType = RequestType> extends UserRequest<Type> {
  requestId: string;
  by: string;
  /** Absent until a worker has judged it. */
  verdict?: { receivedAt: string; refusal: string | null; message: Fact; pending?: true };
}

/** Each objection is a timeline of its own, named after its request. */
export const timelineAsked = ({ type, key }: UserRequest, requestId: string): TimelineId => ({
  kind: type.kind,
  key: type.signal === 'object' ? `OBJ-${requestId.slice(0, 10)}` : key,
});

/** Refuses what is not the user's to ask. Returns what the timeline must know, and no user may say. */
async function vouchFor(
  session: Session,
  user: User,
  { type, key, fields }: UserRequest,
  today: () => Promise<Day>,
): Promise<Fields> {
  const { registration, objectionDays } = session.settings.portal;
  switch (type.kind) {
    case 'ddvContract':
      return contractStateFor(session, user, key).then(() => ({}));
    case 'ddvFrontier':
    case 'curveUpdates':
      return frontierToChange(session, user, { kind: type.kind, key }, await today()).then(() => ({}));
    case 'sentReadings':
      return key === user.agent ? {} : refuse('no-such-frontier');
    case 'ddvProposal':
      if (type.signal !== 'propose') await proposalFor(session, user, key);
      return { role: user.role, options: registration };
    case 'objection': {
      const runNumbered = async (run: unknown) => objectedRun(await session.database(), Number(run));
      if (type.signal === 'object') return { role: user.role, of: await runNumbered(key), answerDays: objectionDays };
      await objectionFor(session, user, key);
      return fields.mendedBy === undefined ? {} : { mendedBy: await runNumbered(fields.mendedBy) };
    }
  }
}

async function payloadOf(
  session: Session,
  user: User,
  request: UserRequest,
  today: () => Promise<Day>,
): Promise<Fields> {
  checkRole(user, request.type.roles);
  const vouched = await vouchFor(session, user, request, today);
  if (request.fields.receivedAt !== undefined && user.role !== 'operator') refuse('not-for-this-role.receipt');
  return { ...request.fields, ...vouched, by: user.name, agent: limitOf(user) };
}

/** Why a request would be refused if it were sent now. */
export async function foreseeFor(session: Session, user: User, request: UserRequest, now: Instant): Promise<Finding[]> {
  const payload = await payloadOf(session, user, request, () => Promise.resolve(dayAt(now)));
  return foresee(await session.database(), timelineAsked(request, ''), request.type.signal, payload, now);
}

async function withVerdict<Type extends RequestType>(
  session: Session,
  user: User,
  sent: Omit<RequestReceipt<Type>, 'verdict'>,
): Promise<RequestReceipt<Type>> {
  const { fields, requestId } = sent;
  const [event] = await listEvents(await session.database(), timelineAsked(sent, requestId), requestId);
  const verdict = event && {
    receivedAt: typeof fields.receivedAt === 'string' ? fields.receivedAt : toIso(event.at),
    refusal: event.refusal,
    message: recordFor(user, event.facts),
    pending: isPendingApproval(event.facts) || undefined,
  };
  return { ...sent, verdict };
}

const inTime = async <T>(session: Session, call: () => Promise<T>): Promise<T> =>
  (await session.temporal()).client.withDeadline(session.now() + SEND_MS, call);

async function hand(session: Session, id: TimelineId, signal: string, payload: Fields): Promise<void> {
  try {
    await inTime(session, () => send(session, id, signal, payload));
  } catch (thrown) {
    session.progress(fact('request.not-handed', { cause: factOf(thrown) }));
    refuse('temporal-unreachable.request');
  }
}

/** Sends a request under the user's name, and waits a little for its verdict. With the same key, it counts once. */
export async function sendFor(
  session: Session,
  user: User,
  request: UserRequest,
  { idempotencyKey = randomUUID(), today }: { idempotencyKey?: string; today: () => Promise<Day> },
): Promise<RequestReceipt> {
  const { type, key, fields } = request;
  const payload = await payloadOf(session, user, request, today);
  const database = await session.database();
  const requestId = hashOfSecret(`${user.id} ${idempotencyKey}`).slice(0, 32);
  if (!(await claimRequestId(database, { id: requestId, userId: user.id, name: type.name, key, fields })))
    refuse('idempotency-key-reused');
  const id = timelineAsked(request, requestId);
  const isReceived = (await unjudgedReceipts(database, id)).some((each) => each.requestId === requestId);
  // Its receipt stands even while Temporal is away.
  if (isReceived) await inTime(session, () => resumeLost(session, id)).catch(() => undefined);
  else if ((await listEvents(database, id, requestId)).length === 0)
    await hand(session, id, type.signal, { ...payload, requestId });

  // A contract that is confirmed is there to be read once the answer comes.
  const isDone = async ({ verdict }: RequestReceipt) =>
    verdict && (type.signal !== 'confirm' || verdict.refusal !== null || (await readHead(database, contractId(key))));
  const giveUpAt = session.now() + ((await session.hasWorker()) ? VERDICT_MS : 0);
  for (let pauseMs = 40; ; pauseMs = Math.min(1.5 * pauseMs, 1000)) {
    const receipt = await withVerdict(session, user, { ...request, requestId, by: user.name });
    if ((await isDone(receipt)) || session.now() >= giveUpAt) return receipt;
    await sleep(pauseMs);
  }
}

/** What a user and its colleagues, of the same role and agent, have sent and got a receipt for. The latest first. */
export async function receiptsFor<Type extends RequestType>(
  session: Session,
  user: User,
  types: readonly Type[],
  which: { id?: string; after?: string; limit: number },
): Promise<RequestReceipt<Type>[]> {
  const receipts = [];
  for (const { id, name, key, fields, by } of await sentByColleagues(await session.database(), user, which)) {
    const type = present(types.find((each) => each.name === name));
    receipts.push(await withVerdict(session, user, { type, key, fields, requestId: id, by }));
  }
  return receipts;
}

export const receiptFor = async <Type extends RequestType>(
  session: Session,
  user: User,
  id: string,
  types: readonly Type[],
) => (await receiptsFor(session, user, types, { id, limit: 1 }))[0] ?? refuse('no-such-receipt');
