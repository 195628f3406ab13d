import { html } from 'hono/html';
import * as v from 'valibot';
import type { Explanation } from '../../core/audit/explain.js';
import { readFields, textThat } from '../../core/values/schemas.js';
import { QUERIES } from '../api/request-schemas.js';
import { numberIn } from '../guards.js';
import type { Page, PageCall } from './page-route.js';
import { actionRow, anchor, inEnglish } from './parts.js';
import { type Html, linkTo, type View } from './view.js';
import { exactly } from './words.js';

const A_PATH = v.optional(textThat((text) => /^\d{1,6}(\.\d{1,6}){0,99}$/.test(text), 'places such as 0.2.1'));

const valueOfStep = (view: View, { value, unit }: Explanation): string =>
  `${exactly(view, value)}${unit === 'ratio' ? '' : ` ${unit}`}`;

function detailsOfStep({ t }: View, { formula, note, article, source, folded, withheld }: Explanation): Html {
  const lines = [
    formula && formula !== 'none' && inEnglish(`= ${formula}`),
    note && inEnglish(note),
    article,
    source &&
      `${source.file}, ${t('fila', 'row')} ${source.row}${source.batch ? ` (${t('lote', 'batch')} ${source.batch})` : ''}`,
    folded === 'market-wide' &&
      t(
        'Total del mercado: sus partes son de varios agentes.',
        "A total of the market: its parts are several agents'.",
      ),
    withheld && t('Se omiten las cifras de otro agente.', "Another agent's figures are left out."),
  ];
  return html`${lines.map((line) => line && html`<p class="note">${line}</p>`)}`;
}

/** One level to a page, each step a link to its own. */
export async function explanationPage({ context, portal, view, user }: PageCall): Promise<Page> {
  const { t } = view;
  const run = numberIn(context, 'number');
  const { figure, of, date, path: places } = readFields(context.req.query(), { ...QUERIES.explanation, path: A_PATH });
  const path = places?.split('.').map(Number) ?? [];
  const step = await portal.heavy('explanationFor', user(), run, { name: figure, owner: of, date, path, depth: 1 });
  const linkAt = (to: number[]) =>
    linkTo(`/runs/${run}/explanation`, { figure, of, date, path: to.join('.') || undefined });
  const inputs = step.inputs?.map((input, place) => {
    const name = html`${inEnglish(input.name)} · ${input.of}`;
    return html`<li class="card">
      <p>
        ${input.folded === 'not unfolded' ? anchor(linkAt([...path, place]), name) : name}<br /><strong
          >${valueOfStep(view, input)}</strong
        >
      </p>
      ${detailsOfStep(view, input)}
    </li>`;
  });
  const ways = actionRow(
    path.length > 0 && anchor(linkAt(path.slice(0, -1)), t('Subir un paso', 'Up one step')),
    anchor(`/runs/${run}`, t('Volver a la liquidación', 'Back to the statement')),
  );
  return {
    about: t('Explicación', 'Explanation'),
    title: `${step.name} · ${step.of}`,
    body: html`<div class="card task">
        <p class="left">${valueOfStep(view, step)}</p>
        ${detailsOfStep(view, step)}
      </div>
      ${
        inputs?.[0] &&
        html`<h2>${t('De dónde sale', 'Where it comes from')}</h2>
          <ul class="list">
            ${inputs}
          </ul>`
      }${ways}`,
  };
}
