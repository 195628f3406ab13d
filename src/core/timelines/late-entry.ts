import { type Instant, isInstant } from '../values/calendar/bogota.js';
import { refuse } from '../values/findings.js';
import { aLine, type Fields, readFields, textThat, wanted } from '../values/schemas.js';
import type { EventOf } from './events.js';
import { DATED_REQUESTS } from './kinds.js';

const anInstant = textThat(isInstant, wanted('wanted.time'));

/** The receipt that the operator states for a request that it enters late. */
export function statedReceipt(
  request: string,
  payload: Fields,
  enteredAt: Instant,
): EventOf<'entered-late'> | undefined {
  if ((payload.receivedAt ?? undefined) === undefined) return undefined;
  if (!DATED_REQUESTS.includes(request)) refuse('bad-request.no-deadline');
  const { receivedAt: stated, reason } = readFields(payload, { receivedAt: anInstant, reason: aLine });
  const receivedAt = Date.parse(stated);
  if (receivedAt > enteredAt) refuse('in-the-future.receipt', { stated: receivedAt, now: enteredAt });
  return { fact: 'entered-late', receivedAt, reason };
}
