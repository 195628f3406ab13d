import { html } from 'hono/html';
import { objectionFor, objectionsFor } from '../../app/portal/objections.js';
import { READS_RUNS } from '../../app/portal/runs.js';
import type { ListedObjection } from '../../app/timelines/objections.js';
import { monthOf } from '../../core/values/calendar/dates.js';
import { codeIn } from '../guards.js';
import { ANSWER_TO_OBJECTION, objectionPath, whatIsObjected } from '../requests/objections.js';
import { asked, filterField, found, pageOf, searchForm } from './lists.js';
import type { Page, PageCall, PageRoute } from './page-route.js';
import {
  actionRow,
  anchor,
  buttonLink,
  type Choice,
  dateOf,
  facts,
  htmlTable,
  paragraph,
  tag,
  timeOf,
} from './parts.js';
import { requestButtons } from './request-buttons.js';
import type { Html, View } from './view.js';

const OBJECTIONS_SHOWN = 20;
const STATES = ['open', 'upheld', 'rejected', 'mended'] as const;

const stateTag = ({ say }: View, { state }: ListedObjection): Html =>
  tag(
    say(`word.objection.${state}`),
    ({ open: 'warn', upheld: 'warn', rejected: 'bad', mended: 'ok' } as const)[state],
  );

const runLink = (view: View, { run, period, version }: Pick<ListedObjection, 'run' | 'period' | 'version'>): Html =>
  anchor(`/runs/${run}`, html`${dateOf(view, period)} ${version}`);

async function objectionsPage({ portal, view, user }: PageCall): Promise<Page> {
  const { say } = view;
  const all = (await objectionsFor(portal.session, user())).toReversed();
  const inState = all.filter(({ state }) => state === (asked(view, 'state') || state));
  const { shown, links } = pageOf(
    view,
    found(view, inState, ({ id, agent, period }) => [id, agent, period]),
    OBJECTIONS_SHOWN,
  );
  const table = htmlTable(say('menu.objections'), shown, [
    [say('objection.objection'), ({ id }) => anchor(objectionPath(id), id)],
    [say('label.state'), (objection) => stateTag(view, objection)],
    [say('statement.agent'), ({ agent }) => agent],
    [say('run-page.run'), (objection) => runLink(view, objection)],
    ['COP', ({ amount }) => view.number(amount, 2), 'number'],
  ]);
  const states = STATES.map((state): Choice => [state, say(`word.objection.${state}`)]);
  return {
    title: say('menu.objections'),
    body: html`${user().role !== 'operator' && paragraph(say('objection.how'))}${searchForm(view, filterField(view, 'state', say('label.state'), [['', say('list.all')], ...states]))}${shown.length > 0 ? table : paragraph(say('objections.none'))}${links}`,
  };
}

async function objectionPage({ context, portal, view, user }: PageCall): Promise<Page> {
  const { say } = view;
  const objection = await objectionFor(portal.session, user(), codeIn(context));
  const { id, period, answer, mendedBy, state } = objection;
  const toMend = state === 'upheld' && user().role === 'operator';
  const body = html`${facts([
    [say('label.state'), stateTag(view, objection)],
    [say('run-page.run'), runLink(view, objection)],
    [say('statement.agent'), `${objection.agent} (${objection.by})`],
    [say('receipt.received-on'), timeOf(view, objection.at)],
    [say('objection.answer-by'), !answer && timeOf(view, objection.answerBy)],
  ])}${whatIsObjected(view, objection)}${facts([
    [say('objection.answer'), answer?.reason],
    [say('objection.mended'), mendedBy && anchor(`/runs/${mendedBy.run}`, mendedBy.version)],
  ])}${
    toMend &&
    html`<p class="card pending">${say('objection.to-mend')}</p>
      ${actionRow(buttonLink('/uploads', say('upload-page.title')), anchor(`/months/${monthOf(period)}`, dateOf(view, monthOf(period))))}`
  }
  ${requestButtons(view, [ANSWER_TO_OBJECTION], id, { subject: objection, now: await portal.now() })}`;
  return { title: say('about.objection', { id }), body };
}

export const OBJECTION_PAGES: PageRoute[] = [
  { path: '/objections', roles: READS_RUNS, handle: objectionsPage },
  { path: '/objections/:code', roles: READS_RUNS, handle: objectionPage },
];
