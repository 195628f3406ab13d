// The shapes that the API takes, and describes. Whether a request is allowed is the timeline's to judge.
import * as v from 'valibot';
import { LAST_TEST_NUMBER } from '../../core/timelines/ddv-contract/requests/declaration.js';
import { isInstant } from '../../core/values/calendar/bogota.js';
import { isDay, isMonth } from '../../core/values/calendar/dates.js';
import { refuse } from '../../core/values/findings.js';
import { aLine, aWholeNumber, type Fields, oneOf, readAs, wanted } from '../../core/values/schemas.js';
import { LANGUAGES } from '../../messages/speaker.js';
import { FORMATS, TABLE_KEYS } from '../../reports/statement/choices.js';

const written = (pattern: RegExp, message: string, isValid: (text: string) => boolean = () => true) =>
  v.pipe(v.string(message), v.regex(pattern, message), v.check(isValid, message), v.description(message));

const KWH = wanted('wanted.kwh');
export const someKwh = v.union(
  [written(/^\d{1,18}(\.\d{1,40})?$/, KWH), aWholeNumber(0, Number.MAX_SAFE_INTEGER)],
  KWH,
);
export const aDay = written(/^\d{4}-\d\d-\d\d$/, wanted('wanted.date'), isDay);
export const aShortLine = v.pipe(aLine, v.maxLength(500));
export const aTestNumber = v.optional(
  v.pipe(aWholeNumber(1, LAST_TEST_NUMBER), v.description(wanted('api.field.test'))),
);

export const only = <Entries extends v.ObjectEntries>(entries: Entries) =>
  v.strictObject(entries, ({ expected, path }) =>
    wanted(expected === 'never' ? 'wanted.left-out' : path ? 'wanted.given' : 'wanted.json-object'),
  );

export const bodyOf = <Entries extends v.ObjectEntries>(entries: Entries) =>
  only({
    receivedAt: v.optional(written(/^\d{4}-\d\d-\d\dT/, wanted('wanted.time-of-receipt'), isInstant)),
    reason: v.optional(aShortLine),
    ...entries,
  });

export const IDEMPOTENCY_KEY = v.optional(written(/^[ -~]{1,255}$/, wanted('wanted.idempotency-key')));

const count = v.optional(v.pipe(written(/^[1-9]\d{0,5}$/, wanted('wanted.count')), v.transform(Number)));

export const PAGING = { limit: count, after: v.optional(aShortLine) };

export const QUERIES = {
  contracts: { stage: v.optional(aShortLine) },
  results: { month: v.optional(written(/^\d{4}-\d\d$/, wanted('wanted.month-of-results'), isMonth)) },
  deadlines: { format: v.optional(oneOf('json', 'ics'), 'json'), lang: v.optional(oneOf(...LANGUAGES), 'es') },
  notices: { subject: v.optional(aShortLine), last: count },
  runs: { period: v.optional(written(/^\d{4}(-\d\d){0,2}$/, wanted('wanted.any-period'))), last: count },
  statement: {
    format: v.optional(oneOf(...FORMATS), 'json'),
    lang: v.optional(oneOf(...LANGUAGES), 'es'),
    table: v.optional(oneOf(...TABLE_KEYS)),
    agent: v.optional(aShortLine),
  },
  explanation: {
    figure: v.optional(aShortLine),
    of: v.optional(aShortLine),
    date: v.optional(aDay),
    depth: count,
    all: v.optional(oneOf('true', 'false')),
  },
};

export function readBody(schema: v.GenericSchema<unknown, Fields>, json: string): Fields {
  let value: unknown;
  try {
    value = JSON.parse(json.trim() || '{}');
  } catch {
    refuse('bad-request.not-json');
  }
  return readAs(schema, value);
}
