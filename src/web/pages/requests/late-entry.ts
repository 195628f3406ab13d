import { html } from 'hono/html';
import { DATED_REQUESTS } from '../../../core/timelines/kinds.js';
import { isInstant } from '../../../core/values/calendar/bogota.js';
import { fact } from '../../../core/values/facts.js';
import type { Fields } from '../../../core/values/schemas.js';
import type { User } from '../../../core/values/users.js';
import { Entries } from '../../requests/entries.js';
import { type PortalRequest, textOfField } from '../../requests/request.js';
import { type Content, facts, timeOf } from '../parts.js';
import type { Html, View } from '../view.js';

/** The operator can state when an agent's request reached it. */
export const takesLateEntry = ({ signal }: PortalRequest, { role }: User): boolean =>
  role === 'operator' && DATED_REQUESTS.includes(signal);

export function lateEntryFields({ say }: View, entries: Entries): Html {
  const attributes = html`type="datetime-local"`;
  return html`<details ${entries.typed('receivedAt') && 'open'}>
    <summary>${say('late-entry.title')}</summary>
    ${entries.line('receivedAt', say('late-entry.received-at'), { attributes })}${entries.line('whyLate', say('late-entry.why'))}
  </details>`;
}

/** A request of the CND has a reason of its own, and one field must hold both. */
export function withLateEntry({ say }: View, entries: Entries, fields: Fields): Fields {
  const typed = entries.typed('receivedAt');
  if (!typed) return fields;
  const receivedAt = `${typed.replace(' ', 'T')}-05:00`;
  if (!isInstant(receivedAt))
    entries.refuse('receivedAt', say('late-entry.received-at'), fact('late-entry.write-time'));
  const reason = [fields.reason, entries.lineIn('whyLate', say('late-entry.why'))]
    .filter(Boolean)
    .map(String)
    .join('; ');
  return { ...fields, receivedAt, reason };
}

export const lateEntryFacts = (view: View, { receivedAt, reason }: Fields): Content =>
  typeof receivedAt === 'string' &&
  facts([
    [view.say('late-entry.received-at'), timeOf(view, receivedAt)],
    [view.say('late-entry.why'), textOfField(reason)],
  ]);
