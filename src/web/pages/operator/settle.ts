import { html } from 'hono/html';
import { OPERATOR_ONLY } from '../../../app/portal/operator.js';
import { orFindings } from '../../../app/runs/recalculate.js';
import { isGrave } from '../../../core/audit/suspicions/grave.js';
import { isDay, isMonth } from '../../../core/values/calendar/dates.js';
import { isInvoice, versionFor } from '../../../core/values/calendar/versions.js';
import { refuse } from '../../../core/values/findings.js';
import { aWholeNumber, readFields } from '../../../core/values/schemas.js';
import { partyName } from '../../../reports/statement/tables.js';
import { asked, pageOf } from '../lists.js';
import { type Page, type PageCall, type PageRoute, reasonIn, textIn } from '../page-route.js';
import {
  actionRow,
  alertBox,
  buttonLink,
  facts,
  findingsList,
  hiddenField,
  htmlTable,
  labelled,
  postForm,
  reasonField,
} from '../parts.js';
import type { View } from '../view.js';
import { despiteField, despiteIn } from './adjustment.js';

const AGENTS_SHOWN = 25;

function choicePage(view: View): Page {
  const { say } = view;
  const pick = (name: string, label: string, type: 'month' | 'date', versions: string[]) =>
    html`<form action="/settle" class="card row">
      ${labelled(name, label, html`<input id="${name}" name="period" type="${type}" value="${asked(view, name)}" required />`)}
      ${labelled(
        `${name}-version`,
        say('statement.version'),
        html`<select id="${name}-version" name="version">
          ${versions.map((version) => html`<option>${version}</option>`)}
        </select>`,
      )}
      <button>${say('settle-page.look')}</button>
    </form>`;
  return {
    title: say('settle-page.title'),
    body: html`${pick('month', say('run-page.month'), 'month', ['TXR', 'TXF'])}${pick('day', say('label.day'), 'date', ['TX2', 'TX1'])}`,
  };
}

async function previewPage({ portal, view, user }: PageCall, period: string, version: string): Promise<Page> {
  const { say } = view;
  const title = say('run-page.title', { period, version });
  const preview = await portal.heavy('previewRun', user(), { period, version }).catch(orFindings);
  if (Array.isArray(preview))
    return {
      title,
      status: 422,
      body: html`${alertBox(say('settle-page.cannot'), findingsList(view, preview))}${actionRow(buttonLink('/uploads', say('upload-page.title')))}`,
    };
  const { batch, remuneration, agents, findings, grave } = preview;
  const { shown, links } = pageOf(view, agents, AGENTS_SHOWN);
  const consent = html`${hiddenField('period', period)}${hiddenField('version', version)}${hiddenField('batch', batch)}${grave && despiteField(view)}${actionRow(html`<button>${say('settle-page.publish', { version })}</button>`)}`;
  return {
    title,
    body: html`<p class="card pending">${say(isInvoice(version) ? 'settle-page.for-good' : 'settle-page.not-yet')}</p>
      ${grave && alertBox(say('month-page.grave'), findingsList(view, findings.filter(isGrave)))}
      ${facts([[say('column.remuneration-cop'), view.number(remuneration, 2)]])}
      ${htmlTable(say('statement.balances'), shown, [
        [say('statement.agent'), ({ agent }) => partyName(agent, view)],
        ['COP', ({ amount }) => view.number(amount, 2), 'number'],
      ])}${links}
      ${
        findings.length > 0 &&
        html`<h2>${say('statement.findings')}</h2>
          ${findingsList(view, findings)}`
      }${postForm(view, '/settle', consent)}`,
  };
}

function cancelPage({ view }: PageCall): Page {
  const { say } = view;
  const [period, version] = [asked(view, 'period'), asked(view, 'version')];
  if (!isDay(period) && !isMonth(period)) refuse('bad-period', { period });
  const inputs = html`${hiddenField('period', period)}${hiddenField('version', version)}${reasonField(view)}${actionRow(html`<button>${say('settle-page.cancel')}</button>`)}`;
  return {
    about: say('about.run', { period, version }),
    title: say('settle-page.cancel'),
    body: postForm(view, '/cancel', inputs),
  };
}

const roles = OPERATOR_ONLY;

export const SETTLE_PAGES: PageRoute[] = [
  {
    path: '/settle',
    roles,
    handle(call) {
      const period = asked(call.view, 'period');
      return period
        ? previewPage(call, period, versionFor(period, asked(call.view, 'version') || undefined))
        : choicePage(call.view);
    },
  },
  {
    method: 'POST',
    path: '/settle',
    roles,
    async handle(call) {
      const { context, portal, user, form } = call;
      const period = textIn(form, 'period');
      const { batch } = readFields(
        { batch: Number(textIn(form, 'batch') || NaN) },
        { batch: aWholeNumber(0, 999_999_999) },
      );
      const request = {
        period,
        version: versionFor(period, textIn(form, 'version')),
        previewed: batch,
        despite: despiteIn(call),
      };
      return context.redirect(`/runs/${await portal.heavy('settleFor', user(), request)}`, 303);
    },
  },
  { path: '/cancel', roles, handle: cancelPage },
  {
    method: 'POST',
    path: '/cancel',
    roles,
    async handle({ context, portal, user, form }) {
      await portal.heavy('cancelFor', user(), textIn(form, 'period'), {
        version: textIn(form, 'version') || undefined,
        reason: reasonIn(form),
      });
      return context.redirect('/', 303);
    },
  },
];
