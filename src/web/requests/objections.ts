import { html } from 'hono/html';
import * as v from 'valibot';
import { objectionFor, runToObjectTo } from '../../app/portal/objections.js';
import { OPERATOR_ONLY } from '../../app/portal/operator.js';
import type { ListedObjection } from '../../app/timelines/objections.js';
import { AN_AMOUNT } from '../../core/timelines/objection.js';
import { fact } from '../../core/values/facts.js';
import { aWholeNumber, oneOf, wanted } from '../../core/values/schemas.js';
import { AGENT_ROLES } from '../../core/values/users.js';
import { aShortLine, only } from '../api/request-schemas.js';
import { codeIn, numberIn } from '../guards.js';
import { type Choice, facts, paragraph } from '../pages/parts.js';
import type { Html, View } from '../pages/view.js';
import { type Place, placed, textOfField } from './request.js';

export const objectionPath = (id: string): string => `/objections/${encodeURIComponent(id)}`;

export const whatIsObjected = (
  view: View,
  { figure, amount, reason }: Pick<ListedObjection, 'figure' | 'amount' | 'reason'>,
): Html =>
  facts([
    [view.say('objections.figure'), figure],
    [view.say('objection.amount'), view.number(amount, 2)],
    [view.say('label.reason'), reason],
  ]);

const AT_A_RUN: Place<Awaited<ReturnType<typeof runToObjectTo>>> = {
  path: () => '/runs/:number/objections',
  keyIn: (context) => String(numberIn(context, 'number')),
  async load({ portal, view }, key) {
    const subject = await runToObjectTo(portal.session, Number(key));
    return { subject, about: view.say('run-page.title', subject), back: `/runs/${key}` };
  },
};

const PESOS = wanted('wanted.pesos');

export const OBJECTION = placed(AT_A_RUN, {
  name: 'objections',
  kind: 'objection',
  signal: 'object',
  roles: AGENT_ROLES,
  body: only({
    figure: aShortLine,
    amount: v.union(
      [v.pipe(v.string(), v.regex(AN_AMOUNT, PESOS)), v.pipe(v.number(), v.safeInteger(PESOS), v.transform(String))],
      PESOS,
    ),
    reason: aShortLine,
  }),
  isOpen: ({ closesAt = Infinity }, now) => now <= closesAt,
  inputs: ({ say }, { closesAt }, entries) =>
    html`${paragraph(say('objection.until', { closesAt }))}${entries.line('figure', say('objections.figure'))}${entries.amount('amount', say('objection.amount'))}${entries.line('reason', say('label.reason'))}`,
  read({ say }, entries) {
    const figure = entries.lineIn('figure', say('objections.figure'));
    const amount = entries.typed('amount').replace(',', '.');
    if (!AN_AMOUNT.test(amount)) entries.refuse('amount', say('objection.amount'), fact('objection.write-pesos'));
    return { figure, amount, reason: entries.lineIn('reason', say('label.reason')) };
  },
  summary: (view, _run, { figure, amount, reason }) =>
    whatIsObjected(view, { figure: textOfField(figure), amount: textOfField(amount), reason: textOfField(reason) }),
});

const AT_AN_OBJECTION: Place<ListedObjection> = {
  path: (name) => `/objections/:code/${name}`,
  keyIn: codeIn,
  load: async ({ portal, view, user }, id) => ({
    subject: await objectionFor(portal.session, user(), id),
    about: view.say('about.objection', { id }),
    back: objectionPath(id),
  }),
};

export const ANSWER_TO_OBJECTION = placed(AT_AN_OBJECTION, {
  name: 'answer',
  kind: 'objection',
  signal: 'answer',
  roles: OPERATOR_ONLY,
  body: only({
    result: oneOf('upheld', 'rejected'),
    reason: aShortLine,
    mendedBy: v.optional(v.pipe(aWholeNumber(1, 999_999_999), v.description(wanted('objection.mended-by')))),
  }),
  isOpen: ({ state }) => state === 'open' || state === 'upheld',
  inputs(view, objection, entries) {
    const { say } = view;
    const results = (['upheld', 'rejected'] as const).map((result): Choice => [
      result,
      say(`word.objection.${result}`),
    ]);
    return html`${whatIsObjected(view, objection)}${entries.radios('result', say('form.result'), results)}${entries.line('reason', say('objection.answer'))}${entries.line('mendedBy', say('objection.mended-by'), { attributes: html`inputmode="numeric"` })}`;
  },
  read: ({ say }, entries) => ({
    result: entries.lineIn('result', say('form.result'), fact('form.choose-one')),
    reason: entries.lineIn('reason', say('objection.answer')),
    ...(entries.typed('mendedBy') && { mendedBy: Number(entries.typed('mendedBy')) }),
  }),
  summary: ({ say }, _objection, { result, reason, mendedBy }) =>
    facts([
      [say('form.result'), say(`word.objection.${result === 'upheld' ? 'upheld' : 'rejected'}`)],
      [say('objection.answer'), textOfField(reason)],
      [say('objection.mended-by'), mendedBy !== undefined && textOfField(mendedBy)],
    ]),
});
