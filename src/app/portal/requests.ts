import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { recordFor } from '../../core/timelines/audience.js';
import { isPendingApproval } from '../../core/timelines/events.js';
import type { SignalOf } from '../../core/timelines/kinds.js';
import { toIso } from '../../core/values/calendar/bogota.js';
import type { Day } from '../../core/values/calendar/dates.js';
import { present } from '../../core/values/collections.js';
import { type Fact, fact } from '../../core/values/facts.js';
import { factOf, refuse } from '../../core/values/findings.js';
import type { Fields } from '../../core/values/schemas.js';
import { AGENT_ROLES, checkRole, limitOf, type Role, type User } from '../../core/values/users.js';
import type { Session } from '../../runtime/session.js';
import { unjudgedReceipts } from '../../store/timelines/receipts.js';
import { claimRequestId, readSentRequest } from '../../store/timelines/sent-requests.js';
import { listEvents } from '../../store/timelines/timelines.js';
import { resumeLost } from '../timelines/receipts.js';
import { send } from '../timelines/requests.js';
import { contractStateFor } from './contracts.js';
import { frontierToChange } from './frontiers.js';
import { hashOfSecret } from './users.js';

type OpenKind = 'ddvContract' | 'ddvFrontier' | 'curveUpdates';

/** What a user can ask of a timeline, and who may. Its `name` is stored with each one that is sent. */
export type RequestType = {
  [Kind in OpenKind]: { name: string; kind: Kind; signal: SignalOf<Kind>; role: Role | 'representative' };
}[OpenKind];

/** The operator may ask for anything, for an agent that cannot. */
export const rolesThatRequest = ({ role }: RequestType): Role[] => [
  ...(role === 'representative' ? AGENT_ROLES : [role]),
  'operator',
];

export const TEMPORAL_UNREACHABLE = 'temporal-unreachable';

const SEND_MS = 8000;
const VERDICT_MS = 10_000;

export interface UserRequest<Type extends RequestType = RequestType> {
  type: Type;
  /** The contract or the frontier. */
  key: string;
  fields: Fields;
}

export interface RequestReceipt<Type extends RequestType = RequestType> extends UserRequest<Type> {
  requestId: string;
  by: string;
  /** Absent until a worker has judged it. */
  verdict?: { receivedAt: string; refusal: string | null; message: Fact; pending?: true };
}

async function checkMayRequest(
  session: Session,
  user: User,
  { type, key, fields }: UserRequest,
  today: () => Promise<Day>,
): Promise<void> {
  checkRole(user, rolesThatRequest(type));
  const { kind } = type;
  if (kind === 'ddvContract') await contractStateFor(session, user, key);
  else await frontierToChange(session, user, { kind, key }, await today());
  if (fields.receivedAt !== undefined && user.role !== 'operator') refuse('not-for-this-role.receipt');
}

async function receiptWithVerdict<Type extends RequestType>(
  session: Session,
  user: User,
  requestId: string,
  request: UserRequest<Type>,
): Promise<RequestReceipt<Type>> {
  const { type, key, fields } = request;
  const [event] = await listEvents(await session.database(), { kind: type.kind, key }, requestId);
  const verdict = event && {
    receivedAt: typeof fields.receivedAt === 'string' ? fields.receivedAt : toIso(event.at),
    refusal: event.refusal,
    message: recordFor(user, event.facts),
    pending: isPendingApproval(event.facts) || undefined,
  };
  return { type, key, fields, requestId, by: user.name, verdict };
}

const inTime = async <T>(session: Session, call: () => Promise<T>): Promise<T> =>
  (await session.temporal()).client.withDeadline(session.now() + SEND_MS, call);

async function hand(session: Session, { type, key, fields }: UserRequest, signed: Fields): Promise<void> {
  const { kind, signal } = type;
  try {
    await inTime(session, () => send(session, { kind, key }, signal, { ...fields, ...signed }));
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
  await checkMayRequest(session, user, request, today);
  const database = await session.database();
  const requestId = hashOfSecret(`${user.id} ${idempotencyKey}`).slice(0, 32);
  if (!(await claimRequestId(database, { id: requestId, userId: user.id, name: type.name, key, fields })))
    refuse('idempotency-key-reused');
  const id = { kind: type.kind, key };
  const isReceived = (await unjudgedReceipts(database, id)).some((each) => each.requestId === requestId);
  // Its receipt stands even while Temporal is away.
  if (isReceived) await inTime(session, () => resumeLost(session, id)).catch(() => undefined);
  else if ((await listEvents(database, id, requestId)).length === 0)
    await hand(session, request, { by: user.name, requestId, agent: limitOf(user) });
  const giveUpAt = session.now() + ((await session.hasWorker()) ? VERDICT_MS : 0);
  for (let pauseMs = 40; ; pauseMs = Math.min(1.5 * pauseMs, 1000)) {
    const receipt = await receiptWithVerdict(session, user, requestId, request);
    if (receipt.verdict || session.now() >= giveUpAt) return receipt;
    await sleep(pauseMs);
  }
}

export async function receiptFor<Type extends RequestType>(
  session: Session,
  user: User,
  requestId: string,
  types: readonly Type[],
): Promise<RequestReceipt<Type>> {
  const sent = await readSentRequest(await session.database(), requestId);
  if (sent?.userId !== user.id) refuse('no-such-receipt');
  return receiptWithVerdict(session, user, requestId, {
    ...sent,
    type: present(types.find(({ name }) => name === sent.name)),
  });
}
