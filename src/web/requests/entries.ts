import { html } from 'hono/html';
import { type Day, isDay } from '../../core/values/calendar/dates.js';
import { type Fact, fact } from '../../core/values/facts.js';
import { type PageCall, textIn } from '../pages/page-route.js';
import { anchor, type Choice, choiceField, inputField, selectField } from '../pages/parts.js';
import type { Html, View } from '../pages/view.js';

/** A form's fields: what was typed in each, or what its link asked for, and what is wrong with it. */
export class Entries {
  private readonly faults = new Map<string, { label: string; why: Fact }>();

  constructor(readonly call: PageCall) {}

  typed(name: string): string {
    return textIn(this.call.form, name) || (this.call.context.req.query(name) ?? '');
  }

  ticked(name: string): string[] {
    return this.call.form.getAll(name).filter((value) => typeof value === 'string');
  }

  /** Reading goes on, so that every fault is told at once. */
  refuse(name: string, label: string, why: Fact): string {
    this.faults.set(name, { label, why });
    return '';
  }

  get isFaulty(): boolean {
    return this.faults.size > 0;
  }

  /** Each fault, as a link to its field. */
  get summary(): Html[] {
    const { say } = this.call.view;
    return [...this.faults].map(
      ([name, { label, why }]) => html`<li>${anchor(`#${name}`, say('bad-field', { label, fault: why }))}</li>`,
    );
  }

  faultOf(name: string): string | undefined {
    const { why } = this.faults.get(name) ?? {};
    return why && this.call.view.say('form.fault', { why });
  }

  line(
    name: string,
    label: string,
    { usual = '', hint, attributes = html`maxlength="500"` }: { usual?: string; hint?: string; attributes?: Html } = {},
  ): Html {
    return inputField(name, label, this.typed(name) || usual, attributes, { hint, fault: this.faultOf(name) });
  }

  amount(name: string, label: string, usual = ''): Html {
    return this.line(name, label, { usual, attributes: html`inputmode="decimal" autocomplete="off"` });
  }

  date(name: string, label: string): Html {
    return this.line(name, label, { attributes: html`type="date"` });
  }

  select(name: string, label: string, choices: Choice[], usual = ''): Html {
    return selectField(name, label, choices, this.typed(name) || usual, { fault: this.faultOf(name) });
  }

  radios(name: string, legend: string, choices: Choice[]): Html {
    return choiceField('radio', name, legend, choices, { chosen: [this.typed(name)], fault: this.faultOf(name) });
  }

  checks(name: string, legend: string, values: string[]): Html {
    const choices = values.map((value): Choice => [value, value]);
    return choiceField('checkbox', name, legend, choices, { chosen: this.ticked(name), fault: this.faultOf(name) });
  }

  lineIn(name: string, label: string, why = fact('form.give-one')): string {
    return this.typed(name) || this.refuse(name, label, why);
  }

  /** Either mark is the decimal one, so `1.250` could be a thousand times off. */
  energyIn(name: string, label: string): string {
    const text = this.typed(name);
    if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return this.refuse(name, label, fact('form.ambiguous', { text }));
    return /^\d{1,18}([.,]\d{1,40})?$/.test(text)
      ? text.replace(',', '.')
      : this.refuse(name, label, fact('form.write-kwh'));
  }

  dateIn(name: string, label: string): Day {
    return isDay(this.typed(name)) ? this.typed(name) : this.refuse(name, label, fact('form.write-date'));
  }
}

/** As `energyIn` takes it back. */
export const asTyped = ({ marks }: View, kwh: string): string =>
  kwh.replace(/^[1-9]\d{0,2}\.\d{3}$/, '$&0').replace('.', marks.decimal);
