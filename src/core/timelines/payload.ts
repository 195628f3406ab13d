import { type Day, isDay } from '../values/calendar/dates.js';
import { decimal } from '../values/decimal.js';
import { refuse } from '../values/findings.js';

/** A request's fields. They may have been typed into the Temporal UI, so each is checked as it is read. */
export type Payload = Record<string, unknown>;

const refuseField = (name: string, wanted: string): never =>
  refuse('bad-request', `"${name}" must be ${wanted}.`, { field: name });

export function textField(payload: Payload, name: string): string {
  const value = payload[name];
  const isText = typeof value === 'string' && /^[^\p{Cc}\p{Cs}]{1,500}$/u.test(value);
  return isText ? value : refuseField(name, 'one line of text, of up to 500 characters');
}

export function dayField(payload: Payload, name: string): Day {
  const value = payload[name];
  return typeof value === 'string' && isDay(value) ? value : refuseField(name, 'a date such as "2024-04-29"');
}

export function choiceField<const C extends string>(payload: Payload, name: string, ...choices: C[]): C {
  return (
    choices.find((choice) => choice === payload[name]) ??
    refuseField(name, choices.map((choice) => `"${choice}"`).join(' or '))
  );
}

export function integerField(payload: Payload, name: string, min: number, max: number): number | undefined {
  const value = payload[name] ?? undefined;
  if (value === undefined || (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max))
    return value;
  return refuseField(name, `a whole number from ${min} to ${max}`);
}

function quantity(value: unknown, name: string): string {
  const text = Number.isSafeInteger(value) ? String(value) : value;
  const isQuantity = typeof text === 'string' && /^\d{1,18}(\.\d{1,40})?$/.test(text);
  return isQuantity ? decimal(text).toFixed() : refuseField(name, 'kWh as text, zero or more, such as "1250.5"');
}

export const quantityField = (payload: Payload, name: string): string => quantity(payload[name], name);

export function quantitiesField(payload: Payload, name: string, count: number): string[] {
  const values = payload[name];
  if (!Array.isArray(values) || values.length !== count) return refuseField(name, `a list of ${count} values`);
  return values.map((value, index) => quantity(value, `${name}[${index}]`));
}

export const asPayload = (value: unknown): Payload =>
  typeof value === 'object' && value !== null ? (value as Payload) : {};
