import { randomUUID } from 'node:crypto';
import { html } from 'hono/html';
import { testsToDeclareFor } from '../../../app/portal/contracts.js';
import { sendFor, TEMPORAL_UNREACHABLE } from '../../../app/portal/requests.js';
import { orFindings } from '../../../app/runs/recalculate.js';
import { firstItems } from '../../../core/values/paging.js';
import { declaration } from '../../requests/of-contracts.js';
import { pathOfRequest } from '../../requests/request.js';
import { type Page, type PageCall, type PageRoute, textIn } from '../page-route.js';
import {
  actionRow,
  alertBox,
  anchor,
  type Choice,
  findingsList,
  hiddenField,
  htmlTable,
  paragraph,
  postForm,
  timeOf,
} from '../parts.js';
import type { Html } from '../view.js';
import { testTag } from '../words.js';

// A generator declares many tests in one form. Each is still a request of its own, with its own receipt.

const AT_ONCE = 25;
const PATH = '/declarations';

/** A test's field is named by its number and its contract. */
const chosenIn = (form: FormData) =>
  [...form]
    .flatMap(([name, result]) => {
      const [, number, contract] = /^result:(\d{1,4}):(.+)$/s.exec(name) ?? [];
      return contract && (result === 'passed' || result === 'failed')
        ? [{ name, contract, test: Number(number), result }]
        : [];
    })
    .slice(0, AT_ONCE) as { name: string; contract: string; test: number; result: 'passed' | 'failed' }[];

async function formPage({ portal, view, user, form }: PageCall, fault?: string): Promise<Page> {
  const { say } = view;
  const now = await portal.now();
  const { items: tests, total } = await testsToDeclareFor(portal.session, user(), now, firstItems(AT_ONCE));
  const title = say('declarations.title');
  if (tests.length === 0) return { title, body: html`<p class="card good">${say('declarations.none')}</p>` };
  const results: Choice[] = [
    ['', say('declarations.later')],
    ...(['passed', 'failed'] as const).map((each): Choice => [each, say(`word.test.${each}`)]),
  ];
  const table = htmlTable(title, tests, [
    [say('label.contract'), ({ contract }) => anchor(pathOfRequest(declaration, contract), contract)],
    [
      say('form.result'),
      ({ contract, number }) => {
        const name = `result:${number}:${contract}`;
        return html`<select
          name="${name}"
          aria-label="${say('form.result')} ${contract} ${say('label.test-number', { number })}"
          class="short"
        >
          ${results.map(([value, text]) => html`<option value="${value}" ${value === textIn(form, name) && 'selected'}>${text}</option>`)}
        </select>`;
      },
    ],
    [say('label.by'), ({ declareBy }) => timeOf(view, declareBy)],
    [say('label.test'), ({ number, day }) => say('label.test-of-day', { number, day })],
  ]);
  const more = total > AT_ONCE && paragraph(say('declarations.more', { count: total - AT_ONCE }));
  const inputs = html`${paragraph(say('declarations.hint'))}${table}${more}${actionRow(html`<button>${say('form.review')}</button>`)}`;
  return {
    title,
    status: fault ? 400 : 200,
    body: html`${fault && alertBox(say('form.has-faults'), paragraph(fault))}${postForm(view, PATH, inputs)}`,
  };
}

function reviewPage({ view, form }: PageCall, key: string, alert?: Html): Page {
  const { say } = view;
  const chosen = chosenIn(form);
  const table = htmlTable(say('declarations.title'), chosen, [
    [say('label.contract'), ({ contract }) => contract],
    [say('label.test'), ({ test }) => test],
    [say('form.result'), ({ result }) => testTag(view, result)],
  ]);
  const buttons = actionRow(
    html`<button>${say('form.send')}</button>`,
    html`<button class="second" formaction="${PATH}" name="change" value="it">${say('form.change-it')}</button>`,
  );
  return {
    title: say('form.review-before-sending'),
    body: html`${alert}
      <p class="card pending">${say('form.not-sent-yet')}</p>
      ${table}${postForm(view, `${PATH}/send`, html`${hiddenField('key', key)}${chosen.map(({ name, result }) => hiddenField(name, result))}${buttons}`)}`,
  };
}

async function sendStep(call: PageCall): Promise<Page | Response> {
  const { context, portal, view, user, form } = call;
  const key = textIn(form, 'key') || randomUUID();
  await portal.count('requests', user().id);
  const outcomes = await Promise.all(
    chosenIn(form).map(({ name, contract, test, result }) =>
      sendFor(
        portal.session,
        user(),
        { type: declaration, key: contract, fields: { result, test } },
        { idempotencyKey: `${key} ${name}`, today: portal.today },
      ).then(() => [], orFindings),
    ),
  );
  const faults = outcomes.flat();
  if (faults.length === 0) return context.redirect('/receipts', 303);
  // Those that were received keep their keys, so sending all again repeats none.
  return {
    ...reviewPage(call, key, alertBox(view.say('form.not-received'), findingsList(view, faults.slice(0, 1)))),
    status: faults[0]?.code === TEMPORAL_UNREACHABLE ? 503 : 422,
  };
}

const roles = ['generator'] as const;

export const DECLARATION_PAGES: PageRoute[] = [
  { path: PATH, roles, handle: (call) => formPage(call) },
  {
    method: 'POST',
    path: PATH,
    roles,
    handle(call) {
      if (call.form.has('change')) return formPage(call);
      return chosenIn(call.form).length > 0
        ? reviewPage(call, randomUUID())
        : formPage(call, call.view.say('declarations.choose-one'));
    },
  },
  { method: 'POST', path: `${PATH}/send`, roles, handle: sendStep },
];
