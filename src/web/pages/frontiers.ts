import { html } from 'hono/html';
import { frontierFor, frontiersFor } from '../../app/portal/frontiers.js';
import { AGENT_ROLES } from '../../core/values/users.js';
import { codeIn } from '../guards.js';
import { baselineTable, baselineUpdate, curveUpdate } from '../requests/of-frontiers.js';
import { asked, pageAsked, pageLinks, searchForm } from './lists.js';
import type { Page, PageCall, PageRoute } from './page-route.js';
import { anchor, dateOf, facts, htmlTable, paragraph, tag } from './parts.js';
import { requestButtons } from './request-buttons.js';
import { frontierPath } from './view.js';

const FRONTIERS_SHOWN = 25;

async function frontiersPage({ portal, view, user }: PageCall): Promise<Page> {
  const { say } = view;
  const [search, today] = [asked(view, 'search'), await portal.today()];
  const page = await frontiersFor(portal.session, user(), today, search, pageAsked(view, FRONTIERS_SHOWN));
  const shown = page.items;
  const table = htmlTable(say('label.frontiers'), shown, [
    [say('label.frontier'), ({ frontier }) => anchor(frontierPath(frontier), frontier)],
    [
      'DDV',
      ({ method, withdrawnOn }) =>
        html`${method && view.say(`word.method.${method}`)} ${withdrawnOn && tag(say('frontier-page.withdrawn'), 'bad')}`,
    ],
    [say('frontier-page.meter'), ({ kind }) => kind && view.say(`word.meter.${kind}`)],
  ]);
  return {
    title: say('label.frontiers'),
    body: html`${searchForm(view)}${shown.length > 0 ? table : paragraph(say('list.none'))}${pageLinks(view, page, FRONTIERS_SHOWN)}`,
  };
}

async function frontierPage({ context, portal, view, user }: PageCall): Promise<Page> {
  const { say } = view;
  const { frontier, method, kind, withdrawnOn, actsForIt, baseline, curves } = await frontierFor(
    portal.session,
    user(),
    codeIn(context),
    await portal.today(),
  );
  const hasCurves = curves && Object.values(curves).flat().some(Boolean);
  const body = html`${facts([
    ['DDV', method && view.say(`word.method.${method}`)],
    [say('frontier-page.meter'), kind && view.say(`word.meter.${kind}`)],
    [say('frontier-page.withdrawn-from'), withdrawnOn && dateOf(view, withdrawnOn)],
  ])}
  ${
    baseline &&
    html`<h2>${say('frontier-page.baseline-lbc')}</h2>
      ${baselineTable(view, [[say('label.in-force'), baseline]])}${actsForIt && requestButtons(view, [baselineUpdate], frontier)}`
  }
  ${
    curves &&
    html`<h2>${say('frontier-page.typical-curves')}</h2>
      ${requestButtons(view, [curveUpdate], frontier)}${hasCurves ? (await import('./plots.js')).curvePlots(view, curves) : paragraph(say('frontier-page.no-curves'))}`
  }`;
  return { about: say('label.frontier'), title: frontier, body };
}

export const FRONTIER_PAGES: PageRoute[] = [
  { path: '/frontiers', roles: AGENT_ROLES, handle: frontiersPage },
  { path: '/frontiers/:code', roles: [...AGENT_ROLES, 'operator'], handle: frontierPage },
];
