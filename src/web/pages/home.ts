import { html } from 'hono/html';
import { contractsFor, testsToDeclareFor } from '../../app/portal/contracts.js';
import { deadlinesFor, noticesFor } from '../../app/portal/deadlines.js';
import { READS_RUNS } from '../../app/portal/runs.js';
import { firstItems } from '../../core/values/paging.js';
import { type Role, ROLES, seesAll } from '../../core/values/users.js';
import { comingTestsPage } from './coming-tests.js';
import { contractTable } from './contracts.js';
import { asked, pageAsked, pageLinks, pageOf, searchForm } from './lists.js';
import { monthPage } from './operator/month.js';
import type { Page, PageCall, PageRoute } from './page-route.js';
import { actionRow, anchor, buttonLink, paragraph, timeOf } from './parts.js';
import { calendarLink, taskList } from './tasks.js';
import type { Html, View } from './view.js';

const NOTICES_AT_HOME = 3;
const NOTICES_SHOWN = 15;
const MOST_NOTICES = 300;
const TASKS_SHOWN = 6;
const CONTRACTS_AT_HOME = 8;

const noticeList = (view: View, notices: Awaited<ReturnType<typeof noticesFor>>): Html =>
  notices.length === 0
    ? paragraph(view.say('home.no-notices'))
    : html`<ul class="list">
        ${notices.toReversed().map(
          (notice) =>
            html`<li class="card">
              <p class="note">
                ${timeOf(view, notice.at)}${view.user && seesAll(view.user) && ` → ${view.say('label.someone', { name: notice.recipient })}`}
              </p>
              <p>${view.say(notice.message)}</p>
            </li>`,
        )}
      </ul>`;

async function agentsHome({ portal, view, user }: PageCall): Promise<Page> {
  const { say } = view;
  const [{ session }, now] = [portal, await portal.now()];
  const [tasks, notices, contracts, { total: toDeclare }] = await Promise.all([
    deadlinesFor(session, user(), pageAsked(view, TASKS_SHOWN)),
    noticesFor(session, user(), { last: NOTICES_AT_HOME }),
    contractsFor(session, user(), { open: true }, firstItems(CONTRACTS_AT_HOME)),
    testsToDeclareFor(session, user(), now, firstItems(1)),
  ]);
  const more = contracts.total - CONTRACTS_AT_HOME;
  return {
    title: say('home.what-you-must-do'),
    body: html`${toDeclare > 1 && actionRow(buttonLink('/declarations', say('declarations.all', { count: toDeclare })))}${taskList(view, tasks.items, now)}${pageLinks(view, tasks, TASKS_SHOWN)}${paragraph(calendarLink(view))}
      <h2>${say('home.latest-notices')}</h2>
      ${noticeList(view, notices)}
      <h2>${say('home.running-contracts')}</h2>
      ${contractTable(view, contracts.items)}${more > 0 && paragraph(anchor('/contracts', say('label.and-more', { count: more })))}`,
  };
}

async function noticesPage({ portal, view, user }: PageCall): Promise<Page> {
  const { say } = view;
  const subject = asked(view, 'search') || undefined;
  // One page more than is shown, to know whether there is a next.
  const last = Math.min(MOST_NOTICES, ((Math.trunc(Number(asked(view, 'page'))) || 1) + 1) * NOTICES_SHOWN);
  const notices = await noticesFor(portal.session, user(), { subject, last: Math.max(last, NOTICES_SHOWN) });
  const { shown, links } = pageOf(view, notices.toReversed(), NOTICES_SHOWN, { isWhole: notices.length < last });
  return {
    title: say('home.notices'),
    body: html`${searchForm(view)}${noticeList(view, shown.toReversed())}${links}${notices.length === MOST_NOTICES && paragraph(say('home.earlier-notices'))}`,
  };
}

const HOMES: Record<Role, (call: PageCall) => Promise<Page>> = {
  generator: agentsHome,
  retailer: agentsHome,
  cnd: comingTestsPage,
  operator: monthPage,
};

export const HOME_PAGES: PageRoute[] = [
  { path: '/', roles: ROLES, handle: (call) => HOMES[call.user().role](call) },
  { path: '/notices', roles: READS_RUNS, handle: noticesPage },
];
