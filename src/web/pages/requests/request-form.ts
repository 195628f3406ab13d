import { html } from 'hono/html';
import { type Day, isDay } from '../../../core/values/calendar/dates.js';
import { refuse } from '../../../core/values/findings.js';
import type { Fields } from '../../../core/values/schemas.js';
import { type PageCall, textIn } from '../page-route.js';
import { inputField } from '../parts.js';
import type { Html, View } from '../view.js';

/** What differs from one request's pages to another's. `Subject` is its contract or its frontier. */
export interface RequestForm<Subject> {
  hasFiles?: boolean;
  /** `typed` gives what was entered in a field, or what the link asked for. */
  inputs(view: View, subject: Subject, typed: (name: string) => string): Html;
  /** Throws a `Refusal` in the page's language. */
  read(call: PageCall): Fields | Promise<Fields>;
  summary(view: View, subject: Subject, fields: Fields): Html | Promise<Html>;
}

export const BAD_FIELD = 'bad-field';

export const refuseField = (label: string, fault: string): never => refuse(BAD_FIELD, `${label}: ${fault}.`);

export const energyField = (name: string, label: string, value: string): Html =>
  inputField(name, label, value, html`inputmode="decimal" autocomplete="off"`);

export const dateField = (name: string, label: string, value: string): Html =>
  inputField(name, label, value, html`type="date"`);

/** Either mark is the decimal one, so `1.250` could be a thousand times off. */
export function energyIn({ view: { t }, form }: PageCall, name: string, label: string): string {
  const text = textIn(form, name);
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(text))
    refuseField(
      label,
      t(
        `"${text}" es ambiguo. Escríbalo sin separador de miles, o agregue un cero a sus decimales`,
        `"${text}" is ambiguous. Write it with no mark for thousands, or add a zero to its decimals`,
      ),
    );
  if (!/^\d{1,18}([.,]\d{1,40})?$/.test(text))
    refuseField(
      label,
      t(
        'escriba los kWh sin separador de miles, como 1250,5',
        'write the kWh with no mark for thousands, such as 1250.5',
      ),
    );
  return text.replace(',', '.');
}

/** As `energyIn` takes it back. */
export const asTyped = ({ t }: View, kwh: string): string =>
  kwh.replace(/^[1-9]\d{0,2}\.\d{3}$/, '$&0').replace('.', t(',', '.'));

export function dateIn({ view: { t }, form }: PageCall, name: string, label: string): Day {
  const text = textIn(form, name);
  return isDay(text)
    ? text
    : refuseField(label, t('escriba una fecha como 2027-04-29', 'write a date such as 2027-04-29'));
}

/** The fields have passed the API's schema by now. */
export const textsOf = (value: unknown): string[] => [value].flat().map(String);
export const textOfField = (value: unknown): string => textsOf(value).join();
