// Every request takes the same three steps: a form, a review, and a receipt.
import { randomUUID } from 'node:crypto';
import { html } from 'hono/html';
import { foreseeFor, sendFor, TEMPORAL_UNREACHABLE } from '../../../app/portal/requests.js';
import { orFindings } from '../../../app/runs/recalculate.js';
import type { Finding } from '../../../core/values/findings.js';
import { type Fields, readAs } from '../../../core/values/schemas.js';
import { readBody } from '../../api/request-schemas.js';
import { REQUESTS } from '../../requests/all.js';
import { Entries } from '../../requests/entries.js';
import { type BoundForm, pathOfRequest, type PortalRequest, requestTitle } from '../../requests/request.js';
import { type Page, type PageCall, type PageRoute, textIn } from '../page-route.js';
import { actionRow, alertBox, anchor, type Content, findingsList, hiddenField, paragraph, postForm } from '../parts.js';
import { lateEntryFacts, lateEntryFields, takesLateEntry, withLateEntry } from './late-entry.js';

interface Asked {
  call: PageCall;
  type: PortalRequest;
  form: BoundForm;
  path: string;
}

async function askedIn(call: PageCall, type: PortalRequest): Promise<Asked> {
  const key = type.keyIn(call.context, call.user(), {});
  return { call, type, form: await type.formFor(call, key), path: pathOfRequest(type, key) };
}

async function formPage({ call, type, form, path }: Asked, entries: Entries, faults: Finding[] = []): Promise<Page> {
  const { view, portal, user } = call;
  const { say } = view;
  const page = { about: form.about, title: requestTitle(view, type) };
  const back = anchor(form.back, say('label.back'));
  const isLateEntry = takesLateEntry(type, user());
  const closed = !form.isOpen(await portal.now()) && html`<p class="card pending">${say('form.not-open')}</p>`;
  if (closed && !isLateEntry && call.context.req.method === 'GET')
    return { ...page, body: html`${closed}${actionRow(back)}` };
  const isFaulty = entries.isFaulty || faults.length > 0;
  const alert =
    isFaulty &&
    alertBox(
      say('form.has-faults'),
      html`${
        entries.isFaulty &&
        html`<ul>
          ${entries.summary}
        </ul>`
      }${faults.length > 0 && findingsList(view, faults)}`,
    );
  // Enter presses a form's first button, which must not be one that only adds fields.
  const inputs = html`<button hidden tabindex="-1"></button
    >${await form.inputs(entries)}${isLateEntry && lateEntryFields(view, entries)}${actionRow(html`<button>${say('form.review')}</button>`, back)}`;
  return {
    ...page,
    status: isFaulty ? 400 : 200,
    body: html`${alert}${closed}${postForm(view, path, inputs, { hasFiles: type.maxBytes !== undefined })}`,
  };
}

const OF_THE_REVIEW = ['formToken', 'fields', 'key', 'change'];

/** Its key makes a second press of the button count once. It carries what was typed, for going back to the form. */
async function reviewPage(
  { call, type, form, path }: Asked,
  fields: Fields,
  key: string,
  alert?: Content,
): Promise<Page> {
  const { view } = call;
  const { say } = view;
  const typed = [...call.form].map(
    ([name, value]) => typeof value === 'string' && !OF_THE_REVIEW.includes(name) && hiddenField(name, value),
  );
  const buttons = actionRow(
    html`<button>${say('form.send')}</button>`,
    html`<button class="second" formaction="${path}" name="change" value="it">${say('form.change-it')}</button>`,
  );
  return {
    about: form.about,
    title: say('form.review-before-sending'),
    body: html`${alert}
      <section class="card pending">
        <h2>${requestTitle(view, type)}</h2>
        <p>${say('form.not-sent-yet')}</p>
        ${await form.summary(fields, false)}${lateEntryFacts(view, fields)}
      </section>
      ${postForm(view, `${path}/send`, html`${hiddenField('fields', JSON.stringify(fields))}${hiddenField('key', key)}${typed}${buttons}`)}`,
  };
}

async function reviewStep(call: PageCall, type: PortalRequest): Promise<Page> {
  const { context, portal, view, user } = call;
  const [asked, entries] = [await askedIn(call, type), new Entries(call)];
  if (call.form.has('change')) return formPage(asked, entries);
  try {
    const own = await asked.form.read(entries);
    const typed = takesLateEntry(type, user()) ? withLateEntry(view, entries, own) : own;
    if (entries.isFaulty) return await formPage(asked, entries);
    const fields = readAs(type.body, typed);
    const request = { type, key: type.keyIn(context, user(), fields), fields };
    // Only a worker judges, by Temporal's clock, so the button stays.
    const refusals = await foreseeFor(portal.session, user(), request, await portal.now());
    const alert = refusals.length > 0 && alertBox(view.say('form.would-be-refused'), findingsList(view, refusals));
    return await reviewPage(asked, fields, randomUUID(), alert);
  } catch (thrown) {
    return formPage(asked, entries, orFindings(thrown));
  }
}

async function sendStep(call: PageCall, type: PortalRequest): Promise<Page | Response> {
  const { context, portal, view, user } = call;
  const idempotencyKey = textIn(call.form, 'key') || randomUUID();
  const fields = readBody(type.body, textIn(call.form, 'fields'));
  await portal.count('requests', user().id);
  try {
    const request = { type, key: type.keyIn(context, user(), fields), fields };
    const { requestId } = await sendFor(portal.session, user(), request, { idempotencyKey, today: portal.today });
    return context.redirect(`/receipts/${requestId}`, 303);
  } catch (thrown) {
    const [finding] = orFindings(thrown);
    if (finding?.code !== TEMPORAL_UNREACHABLE) throw thrown;
    const alert = alertBox(view.say('form.not-received'), paragraph(view.say(finding.fact)));
    return { ...(await reviewPage(await askedIn(call, type), fields, idempotencyKey, alert)), status: 503 };
  }
}

export const REQUEST_PAGES: PageRoute[] = REQUESTS.flatMap((type): PageRoute[] => {
  const { path, roles, maxBytes } = type;
  return [
    { path, roles, handle: async (call) => formPage(await askedIn(call, type), new Entries(call)) },
    { method: 'POST', path, roles, maxBytes, handle: (call) => reviewStep(call, type) },
    { method: 'POST', path: `${path}/send`, roles, maxBytes, handle: (call) => sendStep(call, type) },
  ];
});
