import { html } from 'hono/html';
import { deadlinesFor } from '../../../app/portal/deadlines.js';
import { receiptFor, receiptsFor, type RequestReceipt } from '../../../app/portal/requests.js';
import { orFindings } from '../../../app/runs/recalculate.js';
import { firstItems } from '../../../core/values/paging.js';
import { ROLES, seesAll } from '../../../core/values/users.js';
import { REQUESTS } from '../../requests/all.js';
import { requestTitle } from '../../requests/request.js';
import type { Page, PageCall, PageRoute } from '../page-route.js';
import { actionRow, anchor, facts, htmlTable, paragraph, timeOf } from '../parts.js';
import { taskList } from '../tasks.js';
import { linkTo, type View } from '../view.js';

function verdictOf({ say }: View, { verdict }: RequestReceipt): { title: string; tone: string; text: string } {
  if (!verdict)
    return {
      title: say('receipt.received'),
      tone: 'pending',
      text: say('receipt.not-judged-yet'),
    };
  return verdict.refusal
    ? {
        title: say('receipt.not-accepted'),
        tone: 'alert',
        text: say(verdict.message),
      }
    : {
        title: say(verdict.pending ? 'receipt.received' : 'receipt.accepted'),
        tone: verdict.pending ? 'pending' : 'good',
        text: `${say(verdict.message)} ${say('receipt.keep-it')}`,
      };
}

const TASKS_SHOWN = 5;
const RECEIPTS_SHOWN = 20;

async function receiptPage(call: PageCall): Promise<Page> {
  const { context, portal, view, user } = call;
  const { say } = view;
  const receipt = await receiptFor(portal.session, user(), context.req.param('id') ?? '', REQUESTS);
  const { type, key, fields, requestId, by, verdict } = receipt;
  // A receipt outlasts its subject, which may have been annulled or have changed hands.
  const form = await type.formFor(call, key).catch((thrown: unknown) => void orFindings(thrown));
  const { title, tone, text } = verdictOf(view, receipt);
  const tasks = verdict && !seesAll(user()) && (await deadlinesFor(portal.session, user(), firstItems(TASKS_SHOWN)));
  const body = html`<section class="card ${tone}">
      <h2>${requestTitle(view, type)}</h2>
      <p>${text}</p>
      ${facts([
        [say('receipt.received-on'), verdict && timeOf(view, verdict.receivedAt, { toTheSecond: true })],
        [say('receipt.sent-by'), by],
        [say('receipt.receipt'), html`<code>${requestId}</code>`],
      ])}
    </section>
    ${
      tasks &&
      html`<h2>${verdict.refusal ? say('receipt.what-you-can-still-do') : say('receipt.what-comes-next')}</h2>
        ${taskList(view, tasks.items, await portal.now())}${tasks.total > TASKS_SHOWN && paragraph(anchor('/', say('label.and-more', { count: tasks.total - TASKS_SHOWN })))}`
    }
    ${
      form &&
      html`<h2>${say('receipt.what-you-sent')}</h2>
        ${await form.summary(fields, true)}${actionRow(anchor(form.back, form.about ?? say('label.back')))}`
    }`;
  return { about: form?.about, title, body };
}

async function receiptsPage({ context, portal, view, user }: PageCall): Promise<Page> {
  const { say } = view;
  const found = await receiptsFor(portal.session, user(), REQUESTS, {
    after: context.req.query('after'),
    limit: RECEIPTS_SHOWN + 1,
  });
  const receipts = found.slice(0, RECEIPTS_SHOWN);
  const table = htmlTable(say('menu.receipts'), receipts, [
    [say('receipt.request'), ({ type, requestId }) => anchor(`/receipts/${requestId}`, requestTitle(view, type))],
    [say('receipt.about'), ({ key }) => key],
    [say('label.state'), (receipt) => verdictOf(view, receipt).title],
    [say('receipt.received-on'), ({ verdict }) => verdict && timeOf(view, verdict.receivedAt)],
    [say('receipt.sent-by'), ({ by }) => by],
  ]);
  const earlier =
    found.length > RECEIPTS_SHOWN &&
    anchor(linkTo('/receipts', { after: receipts.at(-1)?.requestId }), say('list.next'));
  return {
    title: say('menu.receipts'),
    body: html`${receipts.length > 0 ? table : paragraph(say('list.none'))}${actionRow(earlier)}`,
  };
}

export const RECEIPT_PAGES: PageRoute[] = [
  { path: '/receipts', roles: ROLES, handle: receiptsPage },
  { path: '/receipts/:id', roles: ROLES, handle: receiptPage },
];
