// Valibot, because workflows check their input too: each one loads its modules anew, which takes zod some 8 ms.
import * as v from 'valibot';
import { isDay } from './calendar/dates.js';
import { decimal } from './decimal.js';
import { fact, type Fact, type FactCode, isFact, type ValuesOf, verbatim } from './facts.js';
import { error, Refusal } from './findings.js';
import { isLine } from './lines.js';

/** What a value must be, as a schema's message. Valibot takes only text there, so it is the fact's JSON. */
export const wanted = <Code extends FactCode>(code: Code, ...values: ValuesOf<Code>): string =>
  JSON.stringify(fact(code, ...values));

const wantedIn = ({ message }: v.BaseIssue<unknown>): Fact =>
  message.startsWith('{') ? (JSON.parse(message) as Fact) : verbatim(message);

export const textThat = (isValid: (text: string) => boolean, message: string) =>
  v.pipe(v.string(message), v.check(isValid, message));

export const aLine = textThat(isLine, wanted('wanted.line'));

export const aDate = textThat(isDay, wanted('wanted.date'));

/** One that Firme stored. */
export const aFact = v.custom<Fact>(isFact);

export const oneOf = <const Choices extends readonly string[]>(...choices: Choices) =>
  v.picklist(choices, wanted('wanted.one-of', { choices }));

export function aWholeNumber(min: number, max: number) {
  const message = wanted('wanted.whole-number', { min, max });
  return v.pipe(v.number(message), v.integer(message), v.minValue(min, message), v.maxValue(max, message));
}

/** A field that may be left out. JSON that was typed by hand often has null for that. */
export const unlessAbsent = <Schema extends v.GenericSchema>(schema: Schema) =>
  v.optional(
    v.pipe(
      v.nullable(schema),
      v.transform((value) => value ?? undefined),
    ),
  );

const KWH = wanted('wanted.kwh');

// A JSON number is taken only if it is whole: a fraction has been through a double.
export const anEnergy = v.pipe(
  v.unknown(),
  v.transform((value) => (Number.isSafeInteger(value) ? String(value) : value)),
  v.string(KWH),
  v.regex(/^\d{1,18}(\.\d{1,40})?$/, KWH),
  v.transform((text) => decimal(text).toFixed()),
);

export function listOf<Schema extends v.GenericSchema>(count: number, schema: Schema) {
  const message = wanted('wanted.list', { count });
  return v.pipe(v.array(schema, message), v.length(count, message));
}

export type Fields = Record<string, unknown>;

export const asFields = (value: unknown): Fields =>
  typeof value === 'object' && value !== null ? (value as Fields) : {};

/** An object whose absent fields are judged by their own schemas, so that each fault says what is wanted. */
export const fields = <Entries extends v.ObjectEntries>(entries: Entries) =>
  v.pipe(
    v.unknown(),
    v.transform((value) => Object.fromEntries(Object.keys(entries).map((name) => [name, asFields(value)[name]]))),
    v.object(entries),
  );

const pathOf = ({ path }: v.BaseIssue<unknown>): string =>
  (path ?? [])
    .map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
    .join('')
    .slice(1);

/** No fault repeats a value, which may be a secret. */
export function readAs<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  code = 'bad-request',
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortPipeEarly: true });
  if (result.success) return result.output;
  throw new Refusal(
    result.issues.map((issue) => ({
      ...error('bad-request.field', { field: pathOf(issue), wanted: wantedIn(issue) }),
      code,
    })),
  );
}

/** The named fields of a request, or of the settings. */
export const readFields = <Entries extends v.ObjectEntries>(
  value: unknown,
  entries: Entries,
  code?: string,
): v.InferOutput<v.ObjectSchema<Entries, undefined>> => readAs(fields(entries), value, code);

export const parseJson = <Schema extends v.GenericSchema>(schema: Schema, text: string): v.InferOutput<Schema> =>
  v.parse(schema, JSON.parse(text));
