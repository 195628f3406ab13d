import { html } from 'hono/html';
import { OPERATOR_ONLY } from '../../../app/portal/operator.js';
import type { MovedRun } from '../../../core/audit/preview.js';
import { isGrave } from '../../../core/audit/suspicions/grave.js';
import { isMonth, type Month } from '../../../core/values/calendar/dates.js';
import { aLine, readFields, unlessAbsent } from '../../../core/values/schemas.js';
import { partyName } from '../../../reports/statement/tables.js';
import { refuseUnknownPath } from '../../guards.js';
import { type Page, type PageCall, type PageRoute, textIn } from '../page-route.js';
import {
  actionRow,
  alertBox,
  anchor,
  buttonLink,
  type Content,
  facts,
  findingsList,
  hiddenField,
  htmlTable,
  inputField,
  postForm,
} from '../parts.js';
import type { Html, View } from '../view.js';

const adjustmentPath = (month: Month): string => `/months/${month}/adjustment`;

export const adjustmentButton = ({ say }: View, month: Month): Html =>
  buttonLink(adjustmentPath(month), say('month-page.review-adjustment', { month }));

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

export function monthIn({ context }: PageCall): Month {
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
  const despite = grave && despiteField(view);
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

export const despiteField = ({ say }: View): Html =>
  inputField('despite', say('month-page.despite'), '', html`required maxlength="500"`);

export const despiteIn = ({ form }: PageCall): string | undefined =>
  readFields({ despite: textIn(form, 'despite') || undefined }, { despite: unlessAbsent(aLine) }).despite;

export const ADJUSTMENT_PAGES: PageRoute[] = [
  { path: '/months/:month/adjustment', roles: OPERATOR_ONLY, handle: adjustmentPage },
  {
    method: 'POST',
    path: '/months/:month/adjustment',
    roles: OPERATOR_ONLY,
    async handle(call) {
      const consent = { inputHash: textIn(call.form, 'inputHash'), despite: despiteIn(call) };
      const run = await call.portal.heavy('approveAdjustment', call.user(), monthIn(call), consent);
      return call.context.redirect(`/runs/${run}`, 303);
    },
  },
];
