import { type Instant, toClock } from '../values/calendar/bogota.js';
import { isDay } from '../values/calendar/dates.js';
import { refuse } from '../values/findings.js';
import { aLine, type Fields, readFields, textThat } from '../values/schemas.js';
import { DATED_REQUESTS } from './kinds.js';

const WITH_OFFSET = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/;

export const isInstant = (text: string): boolean =>
  isDay(WITH_OFFSET.exec(text)?.[1] ?? '') && !Number.isNaN(Date.parse(text));

/** The receipt that the operator states for a request that it enters late, with a sentence for the record. */
export function statedReceipt(
  request: string,
  payload: Fields,
  enteredAt: Instant,
): { at: Instant; note: string } | undefined {
  if ((payload.receivedAt ?? undefined) === undefined) return undefined;
  if (!DATED_REQUESTS.includes(request))
    refuse('bad-request', 'This request has no deadline, and takes no "receivedAt".');
  const { receivedAt, reason } = readFields(payload, {
    receivedAt: textThat(isInstant, 'a time such as "2024-04-29T21:30:00-05:00"'),
    reason: aLine,
  });
  const at = Date.parse(receivedAt);
  if (at > enteredAt)
    refuse('in-the-future', `It cannot have been received on ${toClock(at)}: it is now ${toClock(enteredAt)}.`);
  return { at, note: `Received on ${toClock(at)}, and entered late: ${reason}.` };
}
