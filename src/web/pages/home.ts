import { html } from 'hono/html';
import { deadlinesFor, noticesFor } from '../../app/portal/deadlines.js';
import { READS_RUNS } from '../../app/portal/runs.js';
import { present } from '../../core/values/collections.js';
import { type Role, ROLES, seesAll } from '../../core/values/users.js';
import { comingTestsPage } from './coming-tests.js';
import { contractsInOrder, contractTable } from './contracts.js';
import { asked, pageOf, searchForm } from './lists.js';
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
  const [{ session }, remember] = [portal, portal.rememberFor(user())];
  const [deadlines, notices, contracts, now] = await Promise.all([
    deadlinesFor(session, user(), remember),
    noticesFor(session, user(), { last: NOTICES_AT_HOME }),
    contractsInOrder(portal, user(), { open: true }),
    portal.now(),
  ]);
  const tasks = pageOf(view, deadlines, TASKS_SHOWN);
  const toDeclare = deadlines.filter(
    ({ request }) => request?.signal === 'declare' && present(request.opensAt) <= now,
  ).length;
  const more = contracts.length - CONTRACTS_AT_HOME;
  return {
    title: say('home.what-you-must-do'),
    body: html`${toDeclare > 1 && actionRow(buttonLink('/declarations', say('declarations.all', { count: toDeclare })))}${taskList(view, tasks.shown, now)}${tasks.links}${paragraph(calendarLink(view))}
      <h2>${say('home.latest-notices')}</h2>
      ${noticeList(view, notices)}
      <h2>${say('home.running-contracts')}</h2>
      ${contractTable(view, contracts.slice(0, CONTRACTS_AT_HOME))}${more > 0 && paragraph(anchor('/contracts', say('label.and-more', { count: more })))}`,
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
