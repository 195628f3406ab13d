import { html } from 'hono/html';
import * as v from 'valibot';
import { runToObjectTo } from '../../app/portal/objections.js';
import type { Explanation } from '../../core/audit/explain.js';
import { isAcronym } from '../../core/values/figure-names.js';
import { isEmptySum } from '../../core/values/figure.js';
import { readFields, textThat, wanted } from '../../core/values/schemas.js';
import { AGENT_ROLES } from '../../core/values/users.js';
import { QUERIES } from '../api/request-schemas.js';
import { numberIn } from '../guards.js';
import { OBJECTION } from '../requests/objections.js';
import { pathOfRequest } from '../requests/request.js';
import type { Page, PageCall } from './page-route.js';
import { actionRow, anchor, buttonLink } from './parts.js';
import { type Html, linkTo, type View } from './view.js';

const A_PATH = v.optional(textThat((text) => /^\d{1,6}(\.\d{1,6}){0,99}$/.test(text), wanted('explanation.bad-path')));

const titleOfStep = ({ say }: View, { name, of }: Explanation): string => `${say(name)} · ${say('figure.of', { of })}`;

const valueOfStep = ({ say }: View, { value, unit }: Explanation): string => say('figure.rounded', { value, unit });

function detailsOfStep({ say }: View, { name, formula, note, article, source, folded, withheld }: Explanation): Html {
  const acronym = say(name);
  const lines = [
    isAcronym(acronym) && say('figure.meaning', { name: acronym }),
    formula && !isEmptySum(formula) && `= ${say(formula)}`,
    note && say(note),
    article && say(article),
    source && say('figure.source', source),
    folded === 'market-wide' && say('explanation.of-the-market'),
    withheld && say('explanation.withheld'),
  ];
  return html`${lines.map((line) => line && html`<p class="note">${line}</p>`)}`;
}

/** One level to a page, each step a link to its own. */
export async function explanationPage({ context, portal, view, user }: PageCall): Promise<Page> {
  const { say } = view;
  const run = numberIn(context, 'number');
  const { figure, of, date, path: places } = readFields(context.req.query(), { ...QUERIES.explanation, path: A_PATH });
  const path = places?.split('.').map(Number) ?? [];
  const step = await portal.heavy('explanationFor', user(), run, { name: figure, owner: of, date, path, depth: 1 });

  const linkAt = (to: number[]) =>
    linkTo(`/runs/${run}/explanation`, { figure, of, date, path: to.join('.') || undefined });
  const inputs = step.inputs?.map((input, place) => {
    const name = titleOfStep(view, input);
    return html`<li class="card">
      <p>
        ${input.folded === 'not unfolded' ? anchor(linkAt([...path, place]), name) : name}<br /><strong
          >${valueOfStep(view, input)}</strong
        >
      </p>
      ${detailsOfStep(view, input)}
    </li>`;
  });
  const isObjectable =
    AGENT_ROLES.includes(user().role) &&
    (await portal.now()) <= ((await runToObjectTo(portal.session, run)).closesAt ?? Infinity);
  const objection = linkTo(pathOfRequest(OBJECTION, String(run)), { figure: titleOfStep(view, step) });
  const ways = actionRow(
    isObjectable && buttonLink(objection, say('objection.to-this-figure'), 'second'),
    path.length > 0 && anchor(linkAt(path.slice(0, -1)), say('explanation.up')),
    anchor(`/runs/${run}`, say('explanation.back')),
  );
  return {
    about: say('explanation.title'),
    title: titleOfStep(view, step),
    body: html`<div class="card task">
        <p class="left">${valueOfStep(view, step)}</p>
        ${detailsOfStep(view, step)}
      </div>
      ${
        inputs?.[0] &&
        html`<h2>${say('explanation.inputs')}</h2>
          <ul class="list">
            ${inputs}
          </ul>`
      }${ways}`,
  };
}
