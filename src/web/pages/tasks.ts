import { html } from 'hono/html';
import type { Deadline } from '../../core/timelines/timeline.js';
import { dayAt, type Instant } from '../../core/values/calendar/bogota.js';
import { DAY_MS, HOUR_MS } from '../../core/values/calendar/dates.js';
import { present } from '../../core/values/collections.js';
import { REQUESTS } from '../requests/all.js';
import { pathOfRequest, requestTitle } from '../requests/request.js';
import { anchor, buttonLink, facts, timeOf } from './parts.js';
import type { Html, View } from './view.js';

const URGENT_MS = DAY_MS;
const MINUTE_MS = 60_000;

export function timeLeft({ say }: View, ms: number): string {
  if (ms < 0) return say('tasks.overdue');
  const [days, hours, minutes] = [
    Math.floor(ms / DAY_MS),
    Math.floor((ms % DAY_MS) / HOUR_MS),
    Math.floor((ms % HOUR_MS) / MINUTE_MS),
  ];
  const left = days > 0 ? `${days} d ${hours} h` : `${hours} h ${minutes} min`;
  return say('tasks.left', { time: left });
}

function taskCard(view: View, deadline: Deadline, now: Instant): Html {
  const { say } = view;
  const { at, subject, what, otherwise, request } = deadline;
  const type = REQUESTS.find(
    ({ signal, roles }) => signal === request?.signal && roles.includes(present(view.user).role),
  );
  const opensAt = request?.opensAt && request.opensAt > now ? request.opensAt : undefined;
  // 00:00 is easily read as that day's night.
  const eve = dayAt(at - 1);
  const midnight = eve !== dayAt(at) && html`<br /><span class="note">${say('tasks.midnight', { eve })}</span>`;
  const action =
    type &&
    request &&
    buttonLink(pathOfRequest(type, request.key), requestTitle(view, type), opensAt ? 'second' : 'first');
  return html`<li class="card task ${at - now < URGENT_MS && 'urgent'}">
    <p class="left">${timeLeft(view, at - now)}</p>
    <p><strong>${say(what)}</strong><br />${say(subject)}</p>
    ${facts([
      [say('label.from'), opensAt && timeOf(view, opensAt)],
      [say('label.by'), html`${timeOf(view, at)}${midnight}`],
    ])}
    <p class="note">${say('tasks.otherwise', { otherwise })}</p>
    ${action}
  </li>`;
}

export const taskList = (view: View, deadlines: Deadline[], now: Instant): Html =>
  deadlines.length > 0
    ? html`<ul class="list">
        ${deadlines.map((deadline) => taskCard(view, deadline, now))}
      </ul>`
    : html`<p class="card good">${view.say('tasks.none')}</p>`;

export const calendarLink = ({ say }: View): Html => anchor('/calendar', say('tasks.calendar'));
