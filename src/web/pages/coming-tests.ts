import { html } from 'hono/html';
import { comingTestsFor } from '../../app/portal/coming-tests.js';
import { clockHours } from '../../core/timelines/ddv-contract/test-days.js';
import type { ComingTest } from '../../core/timelines/list-entries.js';
import { present } from '../../core/values/collections.js';
import { HOUR_INDEXES } from '../../core/values/hours.js';
import { CONTRACT_REQUESTS } from '../requests/of-contracts.js';
import { asked, filterField, pageAsked, pageLinks, searchForm } from './lists.js';
import type { Page, PageCall } from './page-route.js';
import {
  anchor,
  byTheClock,
  cardList,
  type Choice,
  type Content,
  dateOf,
  type PageColumn,
  paragraph,
  titledTable,
} from './parts.js';
import { requestButtons } from './request-buttons.js';
import { contractPath, type Html, linkTo, type View } from './view.js';
import { exactly, testTag } from './words.js';

const TESTS_SHOWN = 8;
const DAYS_SHOWN = 14;

type Totals = Awaited<ReturnType<typeof comingTestsFor>>['totals'];

function testCard(view: View, { contract, plant, number, day, state, frontiers }: ComingTest): Html {
  const { say } = view;
  const targets = frontiers.map(({ frontier, firstHour, hourlyTargetKwh }) => {
    const [hours, kwh] = [clockHours(firstHour), exactly(view, hourlyTargetKwh)];
    return html`<li>${say('home.hourly-target', { frontier, hours, kwh })}</li>`;
  });
  return html`<li class="card task">
    <h2>${say('label.long-period', { period: day })} ${testTag(view, state)}</h2>
    <p>
      ${say('label.test-number', { number })} · ${anchor(contractPath(contract), contract)} ·
      ${say('home.of-plant', { plant })}
    </p>
    <ul>
      ${targets}
    </ul>
    ${requestButtons(view, CONTRACT_REQUESTS, contract, { query: { test: number } })}
  </li>`;
}

/** With a column for each hour in which anything disconnects. */
function totalsTable(view: View, totals: Totals): Content {
  const { say } = view;
  const hours = HOUR_INDEXES.filter((index) => totals.some(({ kwh }) => kwh[index] !== '0'));
  return titledTable(say('home.totals'), totals, [
    [say('label.day'), ({ day }) => anchor(linkTo('/', { day }), dateOf(view, day))],
    [say('contract-page.tests'), ({ tests }) => tests, 'number'],
    ...hours.map((index): PageColumn<{ kwh: string[] }> => [
      byTheClock(index + 1),
      ({ kwh }) => view.number(present(kwh[index]), 0),
      'number',
    ]),
  ]);
}

/** The CND's first page. */
export async function comingTestsPage({ portal, view, user }: PageCall): Promise<Page> {
  const { say } = view;
  const filter = { day: asked(view, 'day'), search: asked(view, 'search') };
  const { tests, totals } = await comingTestsFor(portal.session, user(), filter, pageAsked(view, TESTS_SHOWN));
  const title = say('home.coming-tests');
  if (totals.length === 0) return { title, body: paragraph(say('home.no-test-is-drawn')) };
  const days = totals.map(({ day: period }): Choice => [period, say('label.period', { period })]);
  return {
    title,
    body: html`<p class="note">${say('home.day-is-secret')}</p>
      ${totalsTable(view, totals.slice(0, DAYS_SHOWN))}${searchForm(view, filterField(view, 'day', say('label.day'), [['', say('list.all')], ...days]))}
      ${tests.total > 0 ? cardList(tests.items.map((test) => testCard(view, test))) : paragraph(say('list.none'))}${pageLinks(view, tests, TESTS_SHOWN)}`,
  };
}
