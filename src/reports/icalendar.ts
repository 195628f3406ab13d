import { createHash } from 'node:crypto';
import { createEvents, type EventAttributes } from 'ics';
import type { Deadline } from '../core/timelines/timeline.js';
import { type Instant, TIME_ZONE } from '../core/values/calendar/bogota.js';
import { present } from '../core/values/collections.js';
import { fact } from '../core/values/facts.js';
import { english } from '../messages/index.js';
import type { Say } from '../messages/speaker.js';

// The same id on every export, so that a calendar updates an entry instead of repeating it.
const idOf = ({ id, subject, what }: Deadline): string =>
  `${createHash('sha256')
    .update(id ?? `${english(subject)}\n${english(what)}`)
    .digest('hex')
    .slice(0, 32)}@firme`;

const MAX_OCTETS = 75;
const MINUTE_MS = 60_000;

// RFC 5545, 3.6: a calendar has at least one component, even with no entry.
const BOGOTA = [
  ...['BEGIN:VTIMEZONE', `TZID:${TIME_ZONE}`, 'BEGIN:STANDARD', 'DTSTART:19930404T000000'],
  ...['TZOFFSETFROM:-0500', 'TZOFFSETTO:-0500', 'END:STANDARD', 'END:VTIMEZONE'],
].join('\r\n');

/** RFC 5545, 3.1. The library folds by characters, and an accent takes two octets. */
function refolded(calendar: string): string {
  const fold = (line: string) => {
    const pieces = [''];
    for (const character of line) {
      const last = present(pieces.pop());
      pieces.push(...(Buffer.byteLength(last + character) > MAX_OCTETS ? [last, ` ${character}`] : [last + character]));
    }
    return pieces.join('\r\n');
  };
  return calendar
    .replace(/\r\n[ \t]/g, '')
    .split('\r\n')
    .map(fold)
    .join('\r\n');
}

export function calendarOf(deadlines: Deadline[], say: Say, now: Instant): string {
  const events = deadlines.map((deadline): EventAttributes => ({
    uid: idOf(deadline),
    start: deadline.at,
    startInputType: 'utc',
    duration: { minutes: deadline.until ? (deadline.until - deadline.at) / MINUTE_MS : 15 },
    // A program takes a change only with a higher number.
    sequence: Math.floor(now / MINUTE_MS),
    title: `${say(deadline.subject)}: ${say(deadline.what)}`,
    description: say('calendar.entry', { who: fact('due.from', deadline.who), otherwise: deadline.otherwise }),
    alarms: [
      {
        action: 'display',
        description: say('calendar.alarm'),
        trigger: { hours: 2, before: true },
      },
    ],
  }));
  const { error, value } = createEvents(events, {
    productId: 'firme',
    calName: say('calendar.name'),
  });
  if (error) throw error;
  return refolded(present(value).replace(/END:VCALENDAR\s*$/, `${BOGOTA}\r\n$&`));
}
