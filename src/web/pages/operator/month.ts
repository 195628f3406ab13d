import { html } from 'hono/html';
import { deadlinesFor } from '../../../app/portal/deadlines.js';
import { OPERATOR_ONLY } from '../../../app/portal/operator.js';
import type { MovedRun } from '../../../core/audit/preview.js';
import { isGrave } from '../../../core/audit/suspicions/grave.js';
import type { Deadline } from '../../../core/timelines/timeline.js';
import { dayAt, type Instant } from '../../../core/values/calendar/bogota.js';
import { addMonths, daysOf, isMonth, type Month } from '../../../core/values/calendar/dates.js';
import { isInvoice } from '../../../core/values/calendar/versions.js';
import { aLine, readFields, unlessAbsent } from '../../../core/values/schemas.js';
import { NEXT_ADJUSTMENT, type WaitingRun } from '../../../core/workflow-api/settlement.js';
import { partyName } from '../../../reports/statement/tables.js';
import { refuseUnknownPath } from '../../guards.js';
import type { Portal } from '../../portal.js';
import { type Page, type PageCall, type PageRoute, textIn } from '../page-route.js';
import {
  actionRow,
  alertBox,
  anchor,
  buttonLink,
  type Content,
  dateOf,
  facts,
  findingsList,
  hiddenField,
  htmlTable,
  inputField,
  paragraph,
  postForm,
  tag,
  timeOf,
  titledTable,
} from '../parts.js';
import { calendarLink, timeLeft } from '../tasks.js';
import { workflowLink } from '../temporal-links.js';
import type { Html, View } from '../view.js';

const DUE_SHOWN = 10;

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

const adjustmentPath = (month: Month): string => `/months/${month}/adjustment`;

export const adjustmentButton = ({ say }: View, month: Month): Html =>
  buttonLink(adjustmentPath(month), say('month-page.review-adjustment', { month }));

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
    ${actionRow(held && version === NEXT_ADJUSTMENT && adjustmentButton(view, period), workflowLink(view, portal, workflowId))}
  </section>`;
}

export async function monthPage({ portal, view, user }: PageCall, asked?: Month): Promise<Page> {
  const { say } = view;
  const now = await portal.now();
  const [{ month, runs, waiting }, deadlines] = await Promise.all([
    portal.heavy('monthAtAGlance', user(), { month: asked, today: dayAt(now) }),
    deadlinesFor(portal.session, user()),
  ]);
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
  const body = html`${actionRow(...neighbours, workflowLink(view, portal))}
    <div class="card">
      ${facts(versions.map((version) => [version, stateOf(month, version)]))}${last?.outdated && isInvoice(last.version) && adjustmentButton(view, month)}
    </div>
    ${
      waiting.length > 0 &&
      html`<h2>${say('month-page.waiting')}</h2>
        ${waiting.map((run) => waitingCard(view, portal, run))}`
    }
    <h2>${say('month-page.due-next')}</h2>
    ${dueTable(view, deadlines.slice(0, DUE_SHOWN), now)}
    ${titledTable(say('month-page.days'), daysOf(month), [
      [say('label.day'), (day) => dateOf(view, day)],
      ['TX1', (day) => stateOf(day, 'TX1')],
      ['TX2', (day) => stateOf(day, 'TX2')],
    ])}`;
  return { about: say('month-page.at-a-glance'), title: say('label.long-period', { period: month }), body };
}

export const gainsTable = (view: View, agents: MovedRun['agents'] = []): Content =>
  agents.length > 0 &&
  htmlTable(view.say('comparison.gains-and-losses'), agents, [
    [view.say('statement.agent'), ({ agent }) => partyName(agent, view)],
    [`${view.say('statement.difference')} (COP)`, ({ difference }) => view.number(difference, 2), 'number'],
  ]);

export const remunerationFacts = (view: View, { remuneration }: Pick<MovedRun, 'remuneration'>): Content =>
  remuneration &&
  facts([
    [view.say('month-page.remuneration-before'), `${view.number(remuneration.before, 2)} COP`],
    [view.say('month-page.after'), `${view.number(remuneration.after, 2)} COP`],
  ]);

function monthIn({ context }: PageCall): Month {
  const month = context.req.param('month') ?? '';
  return isMonth(month) ? month : refuseUnknownPath();
}

async function adjustmentPage(call: PageCall): Promise<Page> {
  const { portal, view, user } = call;
  const [{ say }, month] = [view, monthIn(call)];
  const preview = await portal.heavy('previewAdjustment', user(), month);
  const title = say('month-page.adjustment', { month });
  if (!preview.due)
    return {
      title,
      body: html`<p class="card good">${say('month-page.nothing-to-adjust')}</p>`,
    };
  const { version, previousVersion: previous, inputHash, causes, grave } = preview;
  const agents = preview.agents.filter(({ difference }) => difference !== '0.00');
  const suspicions = preview.findings.filter(isGrave);
  const despite = grave && inputField('despite', say('month-page.despite'), '', html`required maxlength="500"`);
  const approve = html`${hiddenField('inputHash', inputHash)}${despite}${actionRow(html`<button>${say('month-page.approve', { version })}</button>`, anchor(`/months/${month}`, say('label.back')))}`;
  const warning = say('month-page.would-stand', { version, previous });
  return {
    title,
    body: html`<p class="card pending">${warning}</p>
      ${grave && alertBox(say('month-page.grave'), findingsList(view, suspicions))}
      ${remunerationFacts(view, preview)}${gainsTable(view, agents)}
      <h2>${view.say('statement.why')}</h2>
      ${findingsList(view, causes)}${postForm(view, adjustmentPath(month), approve)}`,
  };
}

export const MONTH_PAGES: PageRoute[] = [
  { path: '/months/:month', roles: OPERATOR_ONLY, handle: (call) => monthPage(call, monthIn(call)) },
  { path: '/months/:month/adjustment', roles: OPERATOR_ONLY, handle: adjustmentPage },
  {
    method: 'POST',
    path: '/months/:month/adjustment',
    roles: OPERATOR_ONLY,
    async handle(call) {
      const { despite } = readFields(
        { despite: textIn(call.form, 'despite') || undefined },
        { despite: unlessAbsent(aLine) },
      );
      const consent = { inputHash: textIn(call.form, 'inputHash'), despite };
      const run = await call.portal.heavy('approveAdjustment', call.user(), monthIn(call), consent);
      return call.context.redirect(`/runs/${run}`, 303);
    },
  },
  {
    path: '/deadlines',
    roles: OPERATOR_ONLY,
    handle: async ({ portal, view, user }) => ({
      title: view.say('month-page.deadlines'),
      body: html`${actionRow(calendarLink(view))}${dueTable(view, await deadlinesFor(portal.session, user()), await portal.now())}`,
    }),
  },
];
