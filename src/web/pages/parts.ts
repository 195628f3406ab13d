import { html } from 'hono/html';
import { type Instant, toIso } from '../../core/values/calendar/bogota.js';
import { type Finding, isError } from '../../core/values/findings.js';
import type { Html, View } from './view.js';

export type Content = Html | string | number | false | null | undefined;

export type PageColumn<Row> = [title: string, cell: (row: Row) => Content, kind?: 'number'];

/** It scrolls sideways on a phone, so a keyboard must be able to reach it. */
export const htmlTable = <Row>(label: string, rows: readonly Row[], columns: PageColumn<NoInfer<Row>>[]): Html =>
  html`<div class="table" role="group" aria-label="${label}" tabindex="0">
    <table>
      <thead>
        <tr>
          ${columns.map(([title, , kind]) => html`<th scope="col" class="${kind}">${title}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (row) =>
            html`<tr>
              ${columns.map(([, cell, kind]) => html`<td class="${kind}">${cell(row)}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;

/** Left out if it has no rows. */
export const titledTable = <Row>(title: string, rows: readonly Row[], columns: PageColumn<NoInfer<Row>>[]): Content =>
  rows.length > 0 &&
  html`<h2>${title}</h2>
    ${htmlTable(title, rows, columns)}`;

export const facts = (pairs: [string, Content][]): Html =>
  html`<dl>
    ${pairs.map(
      ([name, value]) =>
        value &&
        html`<div>
          <dt>${name}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;

export const anchor = (href: string, text: Content): Html => html`<a href="${href}">${text}</a>`;

export const buttonLink = (href: string, text: string, kind: 'first' | 'second' = 'first'): Html =>
  html`<a class="button ${kind}" href="${href}">${text}</a>`;

export const actionRow = (...actions: Content[]): Html => html`<div class="actions">${actions}</div>`;

export const paragraph = (text: Content): Html => html`<p>${text}</p>`;

export const tag = (text: string, tone?: 'ok' | 'warn' | 'bad'): Html => html`<span class="tag ${tone}">${text}</span>`;

/** A day with its weekday, or a month. */
export const dateOf = ({ say }: View, period: string): Html =>
  html`<time datetime="${period}">${say('label.period', { period })}</time>`;

export function timeOf({ say }: View, at: Instant | string, { toTheSecond = false } = {}): Html {
  const iso = toIso(typeof at === 'string' ? Date.parse(at) : at);
  const text = `${say('label.period', { period: iso.slice(0, 10) })} ${iso.slice(11, toTheSecond ? 19 : 16)}`;
  return html`<time datetime="${iso}">${text}</time>`;
}

/** When one of a day's hours, from 1 to 24, begins. */
export const startOfHour = (hour: number): string => `${String(hour - 1).padStart(2, '0')}:00`;

/** Hours 9 to 12 are `08:00–12:00`. */
export const byTheClock = (first: number, last = first): string => `${startOfHour(first)}–${startOfHour(last + 1)}`;

export const postForm = ({ formToken }: View, action: string, content: Html, { hasFiles = false } = {}): Html =>
  html`<form method="post" action="${action}" ${hasFiles && html`enctype="multipart/form-data"`}>
    ${hiddenField('formToken', formToken)}${content}
  </form>`;

export const hiddenField = (name: string, value: string | number): Html =>
  html`<input type="hidden" name="${name}" value="${value}" />`;

export interface FieldNotes {
  hint?: string;
  fault?: string;
}

const faultAt = (name: string, fault?: string): Content =>
  fault && html`<p class="fault" id="${name}-fault">${fault}</p>`;

/** For a control's tag, so that a screen reader says its fault with it. */
export const invalidity = (name: string, fault?: string): Content =>
  fault && html`aria-invalid="true" aria-describedby="${name}-fault"`;

export const labelled = (name: string, label: string, control: Html, { hint, fault }: FieldNotes = {}): Html =>
  html`<div class="field ${fault && 'faulty'}">
    <label for="${name}">${label}</label>${hint && html`<p class="note">${hint}</p>`}${faultAt(name, fault)}${control}
  </div>`;

export const inputField = (
  name: string,
  label: string,
  value: string,
  attributes: Html,
  notes: FieldNotes = {},
): Html =>
  labelled(
    name,
    label,
    html`<input id="${name}" name="${name}" value="${value}" ${attributes} ${invalidity(name, notes.fault)} />`,
    notes,
  );

export type Choice = [value: string, label: string];

export const selectField = (
  name: string,
  label: string,
  choices: Choice[],
  chosen = '',
  notes: FieldNotes = {},
): Html =>
  labelled(
    name,
    label,
    html`<select id="${name}" name="${name}" ${invalidity(name, notes.fault)}>
      ${choices.map(([value, text]) => html`<option value="${value}" ${value === chosen && 'selected'}>${text}</option>`)}
    </select>`,
    notes,
  );

export const choiceField = (
  type: 'radio' | 'checkbox',
  name: string,
  legend: string,
  choices: Choice[],
  { chosen, fault }: { chosen: string[]; fault?: string },
): Html =>
  html`<fieldset id="${name}" class="${fault && 'faulty'}" ${fault && html`aria-describedby="${name}-fault"`}>
    <legend>${legend}</legend>
    ${faultAt(name, fault)}
    ${choices.map(([value, text]) => html`<label class="choice"><input type="${type}" name="${name}" value="${value}" ${chosen.includes(value) && 'checked'} />${text}</label>`)}
  </fieldset>`;

/** A reason is asked for in many of the operator's forms, and some pages have several. */
export const reasonField = ({ say }: View, id = 'reason', { isRequired = true } = {}): Html =>
  labelled(
    id,
    say('label.reason'),
    html`<input id="${id}" name="reason" maxlength="500" ${isRequired && 'required'} />`,
  );

export const cardList = (cards: Html[]): Html =>
  html`<ul class="list">
    ${cards}
  </ul>`;

export const alertBox = (title: string, content: Content): Html =>
  html`<div class="card alert" role="alert">
    <h2>${title}</h2>
    ${content}
  </div>`;

const MAX_FINDINGS_SHOWN = 50;

export function findingsList(view: View, findings: Finding[]): Html {
  const worstFirst = [...findings.filter(isError), ...findings.filter((finding) => !isError(finding))];
  const more = findings.length - MAX_FINDINGS_SHOWN;
  return html`<ul>
    ${worstFirst.slice(0, MAX_FINDINGS_SHOWN).map((finding) => html`<li>${view.say(finding.fact)}</li>`)}${more > 0 && html`<li>${view.say('label.and-more', { count: more })}</li>`}
  </ul>`;
}
