import { html } from 'hono/html';
import { deadlinesFor, dueNextFor } from '../../../app/portal/deadlines.js';
import { OPERATOR_ONLY } from '../../../app/portal/operator.js';
import type { Deadline } from '../../../core/timelines/timeline.js';
import { dayAt, type Instant } from '../../../core/values/calendar/bogota.js';
import { addMonths, daysOf, type Month } from '../../../core/values/calendar/dates.js';
import { isInvoice } from '../../../core/values/calendar/versions.js';
import { present } from '../../../core/values/collections.js';
import { NEXT_ADJUSTMENT, type WaitingRun } from '../../../core/workflow-api/settlement.js';
import type { Portal } from '../../portal.js';
import { asked, filterField, found, pageAsked, pageLinks, pageOf, searchForm } from '../lists.js';
import type { Page, PageCall, PageRoute } from '../page-route.js';
import {
  actionRow,
  alertBox,
  anchor,
  buttonLink,
  type Choice,
  type Content,
  dateOf,
  facts,
  htmlTable,
  type PageColumn,
  paragraph,
  tag,
  timeOf,
  titledTable,
} from '../parts.js';
import { calendarLink, timeLeft } from '../tasks.js';
import { workflowLink } from '../temporal-links.js';
import { type Html, linkTo, type View } from '../view.js';
import { adjustmentButton, monthIn } from './adjustment.js';

const DUE_SHOWN = 10;
const DUE_ON_A_PAGE = 20;
const WAITING_SHOWN = 5;
const PARTIES = ['operator', 'generator', 'retailer', 'representative', 'nobody'] as const;

function dueText({ say }: View, { subject, what, who }: Deadline): Html {
  const actor = who.party !== 'nobody' && say('due.from', who);
  return html`${say(what)}<br /><span class="note">${say(subject)}${actor && ` · ${actor}`}</span>`;
}

export const dueTable = (view: View, deadlines: Deadline[], now: Instant): Html =>
  deadlines.length === 0
    ? paragraph(view.say('month-page.nothing-is-due'))
    : htmlTable(view.say('month-page.deadlines'), deadlines, [
        [
          view.say('month-page.due'),
          ({ at }) => html`${timeOf(view, at)}<br /><span class="note">${timeLeft(view, at - now)}</span>`,
        ],
        [view.say('month-page.what'), (deadline) => dueText(view, deadline)],
      ]);

function waitingCard(view: View, portal: Portal, { period, version, held, lacks, workflowId }: WaitingRun): Html {
  const { say } = view;
  const title = held
    ? say(version === NEXT_ADJUSTMENT ? 'month-page.awaits-approval' : 'month-page.invoice-held', { period })
    : say('month-page.awaits-inputs', { period, version });
  return html`<section class="card pending">
    <h3>${title}</h3>
    <ul>
      ${lacks.map((lack) => html`<li>${say(lack)}</li>`)}
    </ul>
    ${actionRow(held && version === NEXT_ADJUSTMENT && adjustmentButton(view, period), held && anchor('/approvals', say('menu.approvals')), anchor(linkTo('/cancel', { period, version }), say('settle-page.cancel')), workflowLink(view, portal, workflowId))}
  </section>`;
}

export async function monthPage({ portal, view, user }: PageCall, chosen?: Month): Promise<Page> {
  const { say } = view;
  const now = await portal.now();
  const [{ month, runs, waiting }, { next, own }, hasWorker] = await Promise.all([
    portal.heavy('monthAtAGlance', user(), { month: chosen, today: dayAt(now) }),
    dueNextFor(portal.session, user(), DUE_SHOWN),
    portal.session.hasWorker(),
  ]);
  const waits = pageOf(view, waiting, WAITING_SHOWN);
  const stateOf = (period: string, version: string): Content => {
    const run = runs.find((each) => each.period === period && each.version === version);
    if (run && runs.findLast((each) => each.period === period) !== run)
      return anchor(`/runs/${run.run}`, tag(say('month-page.superseded')));
    if (run)
      return anchor(
        `/runs/${run.run}`,
        run.outdated ? tag(say('month-page.outdated'), 'warn') : tag(say('label.published'), 'ok'),
      );
    return waiting.some((each) => each.period === period && each.version === version)
      ? tag(say('month-page.waiting'), 'bad')
      : '–';
  };
  const ofMonth = runs.filter(({ period }) => period === month);
  const last = ofMonth.at(-1);
  const versions = [...new Set(['TXR', 'TXF', ...ofMonth.map(({ version }) => version)])];
  const neighbours = [-1, 1]
    .map((by) => addMonths(month, by))
    .map((other) =>
      anchor(`/months/${other}`, other < month ? html`← ${dateOf(view, other)}` : html`${dateOf(view, other)} →`),
    );
  const body = html`${!hasWorker && alertBox(say('month-page.no-worker'), paragraph(say('month-page.no-worker-means')))}${own > 0 && paragraph(anchor('/deadlines?who=operator', say('month-page.yours', { count: own })))}${actionRow(...neighbours, workflowLink(view, portal))}
    <div class="card">
      ${facts(versions.map((version) => [version, stateOf(month, version)]))}${actionRow(last?.outdated && isInvoice(last.version) && adjustmentButton(view, month), buttonLink(linkTo('/settle', { month }), say('settle-page.title'), 'second'), last && isInvoice(last.version) && anchor(`/months/${month}/billing`, say('month-page.billing')))}
    </div>
    ${
      waiting.length > 0 &&
      html`<h2>${say('month-page.waiting')}</h2>
        ${waits.shown.map((run) => waitingCard(view, portal, run))}${waits.links}`
    }
    <h2>${say('month-page.due-next')}</h2>
    ${dueTable(view, next, now)}
    ${titledTable(say('month-page.days'), daysOf(month), [
      [say('label.day'), (day) => dateOf(view, day)],
      ['TX1', (day) => stateOf(day, 'TX1')],
      ['TX2', (day) => stateOf(day, 'TX2')],
    ])}`;
  return { about: say('month-page.at-a-glance'), title: say('label.long-period', { period: month }), body };
}

async function deadlinesPage({ portal, view, user }: PageCall): Promise<Page> {
  const { say } = view;
  const filter = { party: asked(view, 'who') || undefined, search: asked(view, 'search') };
  const due = await deadlinesFor(portal.session, user(), pageAsked(view, DUE_ON_A_PAGE), filter);
  const parties = PARTIES.map((party): Choice => [party, say('due.from', { party })]);
  return {
    title: say('month-page.deadlines'),
    body: html`${searchForm(view, filterField(view, 'who', say('column.who-must-act'), [['', say('list.all')], ...parties]))}${dueTable(view, due.items, await portal.now())}${pageLinks(view, due, DUE_ON_A_PAGE)}${actionRow(calendarLink(view))}`,
  };
}

async function billingPage(call: PageCall): Promise<Page> {
  const { portal, view, user } = call;
  const [{ say }, month] = [view, monthIn(call)];
  const { versions, agents } = await portal.heavy('billingOfMonth', user(), month);
  const { shown, links } = pageOf(
    view,
    found(view, agents, ({ agent }) => [agent]),
    DUE_ON_A_PAGE,
  );
  const title = say('month-page.billing-of', { month });
  const table = htmlTable(title, shown, [
    [say('statement.agent'), ({ agent }) => agent],
    [say('month-page.total'), ({ total }) => view.number(total, 2), 'number'],
    ...versions.map(({ version }, index): PageColumn<{ amounts: string[] }> => [
      version,
      ({ amounts }) => view.number(present(amounts[index]), 2),
      'number',
    ]),
  ]);
  const dates = facts(
    versions.map(({ run, version, dueOn }) => [version, anchor(`/runs/${run}`, say('statement.due', { dueOn }))]),
  );
  return {
    title,
    body:
      versions.length === 0
        ? paragraph(say('list.none'))
        : html`${paragraph(say('month-page.billing-hint'))}${dates}${searchForm(view)}${table}${links}`,
  };
}

export const MONTH_PAGES: PageRoute[] = [
  { path: '/months/:month', roles: OPERATOR_ONLY, handle: (call) => monthPage(call, monthIn(call)) },
  { path: '/months/:month/billing', roles: OPERATOR_ONLY, handle: billingPage },
  { path: '/deadlines', roles: OPERATOR_ONLY, handle: deadlinesPage },
];
