import { html } from 'hono/html';
import { decisionsFor } from '../../../app/portal/decisions.js';
import { OPERATOR_ONLY } from '../../../app/portal/operator.js';
import type { Approval } from '../../../core/timelines/timeline.js';
import { inNaturalOrder } from '../../../core/values/collections.js';
import type { Finding } from '../../../core/values/findings.js';
import { oneOf, readFields } from '../../../core/values/schemas.js';
import { Entries } from '../../requests/entries.js';
import { pageAsked, pageLinks } from '../lists.js';
import { type Page, type PageCall, type PageRoute, reasonIn, textIn } from '../page-route.js';
import {
  actionRow,
  anchor,
  cardList,
  choiceField,
  type Content,
  dateOf,
  findingsList,
  hiddenField,
  paragraph,
  postForm,
  reasonField,
  timeOf,
} from '../parts.js';
import { type Html, linkTo, type View } from '../view.js';

const APPROVALS_SHOWN = 8;
const CONTRACTS_AT_ONCE = 50;

function approvalCard(view: View, { id, kind, subject, why, since }: Approval, index: number): Html {
  const { say } = view;
  const isRun = kind === 'invoice' || kind === 'adjustment';
  const look =
    kind === 'invoice' ? linkTo('/settle', { period: subject, version: 'TXF' }) : `/months/${subject}/adjustment`;
  const buttons = actionRow(
    html`<button name="decision" value="approve">${say('approvals-page.approve')}</button>`,
    html`<button name="decision" value="reject" class="second">${say('approvals-page.reject')}</button>`,
    isRun && anchor(look, say('settle-page.look')),
  );
  return html`<li class="card pending">
    <h2>${say(`approvals-page.kind.${kind}`)} · ${isRun ? dateOf(view, subject) : subject}</h2>
    <p class="note">${timeOf(view, since)}</p>
    <p>${say(why)}</p>
    ${postForm(view, '/approvals', html`${hiddenField('id', id)}${reasonField(view, `reason${index}`, { isRequired: isRun })}${buttons}`)}
  </li>`;
}

/** Imported contracts are paid, and not tested until they are registered. */
export function offerToRegister(view: View, unregistered: { contract: string }[]): Content {
  const { say } = view;
  const codes = unregistered.map(({ contract }) => contract).sort(inNaturalOrder);
  const shown = codes.slice(0, CONTRACTS_AT_ONCE);
  const choices = choiceField(
    'checkbox',
    'contract',
    say('approvals-page.unregistered', { count: codes.length }),
    shown.map((code) => [code, code]),
    { chosen: shown },
  );
  return (
    codes.length > 0 &&
    html`<div class="card pending wrapping">
      ${postForm(view, '/registrations', html`${choices}<button>${say('approvals-page.register')}</button>`)}
    </div>`
  );
}

async function approvalsPage({ portal, view, user }: PageCall, outcome?: Html): Promise<Page> {
  const { say } = view;
  const { approvals, unregistered } = await decisionsFor(portal.session, user(), pageAsked(view, APPROVALS_SHOWN));
  const [shown, links] = [approvals.items, pageLinks(view, approvals, APPROVALS_SHOWN)];
  const none =
    approvals.total + unregistered.length === 0 && html`<p class="card good">${say('printed.no-approvals')}</p>`;
  return {
    title: say('menu.approvals'),
    body: html`${outcome}${none}${shown.length > 0 && cardList(shown.map((approval, index) => approvalCard(view, approval, index)))}${links}${offerToRegister(view, unregistered)}`,
  };
}

const done = (view: View, text: string, findings: Finding[]): Html =>
  html`<div class="card good" role="status">
    ${paragraph(text)}${findings.length > 0 && findingsList(view, findings)}
  </div>`;

const roles = OPERATOR_ONLY;

export const APPROVAL_PAGES: PageRoute[] = [
  { path: '/approvals', roles, handle: (call) => approvalsPage(call) },
  {
    method: 'POST',
    path: '/approvals',
    roles,
    async handle(call) {
      const { portal, view, user, form } = call;
      const { decision } = readFields({ decision: textIn(form, 'decision') }, { decision: oneOf('approve', 'reject') });
      const reason = decision === 'reject' || textIn(form, 'reason') ? reasonIn(form) : undefined;
      const { message, findings } = await portal.heavy('decideFor', user(), textIn(form, 'id'), decision, reason);
      return approvalsPage(call, done(view, view.say(message), findings));
    },
  },
  {
    method: 'POST',
    path: '/registrations',
    roles,
    async handle(call) {
      const { portal, view, user } = call;
      const { registered, findings } = await portal.heavy('registerFor', user(), new Entries(call).ticked('contract'));
      return approvalsPage(
        call,
        done(view, view.say('approvals-page.registered', { contracts: registered }), findings),
      );
    },
  },
];
