import { html } from 'hono/html';
import * as v from 'valibot';
import { MOST_METER_DAYS, type Reading } from '../../core/timelines/sent-readings.js';
import { present, sortedBy } from '../../core/values/collections.js';
import { decimal, sum } from '../../core/values/decimal.js';
import { fact } from '../../core/values/facts.js';
import { HOURS_IN_DAY } from '../../core/values/hours.js';
import { type Fields, listOf, oneOf, readFields, wanted } from '../../core/values/schemas.js';
import { METER_UNITS } from '../../formats/records/units.js';
import { aDay, aShortLine, only, someKwh } from '../api/request-schemas.js';
import { MAX_READINGS_BYTES } from '../limits.js';
import { filesIn, type PageCall } from '../pages/page-route.js';
import { type Choice, dateOf, htmlTable, invalidity, labelled, paragraph } from '../pages/parts.js';
import { frontierCard } from '../pages/test.js';
import type { Html, View } from '../pages/view.js';
import { exactly } from '../pages/words.js';
import { UPLOAD_OPTIONS } from '../uploads.js';
import { Entries } from './entries.js';
import { type Place, placed } from './request.js';

const DAYS_SHOWN = 20;
const TESTS_SHOWN = 10;
const MOST_FILES = 20;

const OPTIONS = {
  ...UPLOAD_OPTIONS,
  frontier: v.optional(aShortLine),
  stamps: v.optional(oneOf('start', 'end')),
  unit: v.optional(oneOf(...METER_UNITS)),
  values: v.optional(oneOf('intervals', 'running-total')),
};

const AT_A_RETAILER: Place<PageCall> = {
  path: () => '/readings',
  keyIn: (_context, user) => present(user.agent),
  load: (call) => Promise.resolve({ subject: call, back: '/' }),
};

function optionFields(view: View, entries: Entries): Html {
  const { say } = view;
  const select = (name: keyof typeof OPTIONS, label: string, ...choices: Choice[]) =>
    entries.select(name, label, [['', say('upload-page.as-the-file-shows')], ...choices]);
  return html`<details ${entries.call.context.req.method === 'POST' && 'open'}>
    <summary>${say('upload-page.if-a-file-is-ambiguous')}</summary>
    ${entries.line('frontier', say('label.frontier'), { hint: say('readings.frontier-hint') })}
    ${select('decimal', say('upload-page.decimal-mark'), ['comma', say('upload-page.comma')], ['point', say('upload-page.point')])}
    ${select('dateOrder', say('upload-page.order-of-dates'), ['day-first', say('upload-page.day-first')], ['month-first', say('upload-page.month-first')])}
    ${select('stamps', say('readings.stamps'), ['start', say('readings.stamps-start')], ['end', say('readings.stamps-end')])}
    ${select('unit', say('readings.unit'), ...METER_UNITS.map((unit): Choice => [unit, unit]))}
    ${select('values', say('readings.values'), ['intervals', say('readings.intervals')], ['running-total', say('readings.running-total')])}
  </details>`;
}

const readingsIn = ({ readings }: Fields): Reading[] =>
  (readings as Reading[]).map((each) => ({
    ...each,
    kwh: each.kwh.map((kwh) => (kwh === null ? null : decimal(kwh).toFixed())),
  }));

function daysTable(view: View, readings: Reading[]): Html {
  const { say } = view;
  const latest = sortedBy(readings, ({ date }) => date).reverse();
  const measured = ({ kwh }: Reading) => kwh.filter((value) => value !== null);
  return html`${htmlTable(say('readings.days'), latest.slice(0, DAYS_SHOWN), [
    [say('frontier-page.meter'), ({ frontier }) => frontier],
    [say('label.day'), ({ date }) => dateOf(view, date)],
    [say('label.hours'), (reading) => measured(reading).length, 'number'],
    ['kWh', (reading) => view.number(sum(measured(reading).map(decimal)).toFixed(), 2), 'number'],
  ])}${latest.length > DAYS_SHOWN && paragraph(say('label.and-more', { count: latest.length - DAYS_SHOWN }))}`;
}

/** Each test and programme of those days, as these readings would leave it. */
async function outlook({ portal, view, user }: PageCall, readings: Reading[]): Promise<Html> {
  const { say } = view;
  const { late, tests, programmes } = await portal.heavy('outlookOfReadings', user(), readings, await portal.now());
  const ofFrontiers = tests.flatMap(({ frontiers, ...test }) => frontiers.map((own) => ({ ...test, own })));
  const worstFirst = ofFrontiers.toSorted(
    (a, b) => Number(a.own.verdict?.reached ?? 0) - Number(b.own.verdict?.reached ?? 0),
  );
  const cards = worstFirst.slice(0, TESTS_SHOWN).map(
    async ({ contract, number, day, own }) =>
      html`<p><strong>${contract} · ${say('label.test-of-day', { number, day })}</strong></p>
        ${await frontierCard(view, own, false)}`,
  );
  const ofProgrammes = programmes.map(({ contract, day, kwh, verifiedKwh }) =>
    paragraph(
      say('readings.programme', {
        contract,
        day,
        kwh: exactly(view, kwh),
        verified: verifiedKwh && view.number(verifiedKwh, 2),
      }),
    ),
  );
  const more = worstFirst.length - TESTS_SHOWN;
  return html`${late > 0 && paragraph(html`<strong>${say('readings.will-wait', { count: late })}</strong>`)}${await Promise.all(cards)}${more > 0 && paragraph(say('label.and-more', { count: more }))}${ofProgrammes}`;
}

export const READINGS = placed(AT_A_RETAILER, {
  name: 'readings',
  kind: 'sentReadings',
  signal: 'sendReadings',
  roles: ['retailer'],
  body: only({
    readings: v.pipe(
      v.array(
        only({ frontier: aShortLine, date: aDay, kwh: listOf(HOURS_IN_DAY, v.nullable(someKwh)) }),
        wanted('wanted.readings', { most: MOST_METER_DAYS }),
      ),
      v.minLength(1, wanted('wanted.readings', { most: MOST_METER_DAYS })),
      v.maxLength(MOST_METER_DAYS, wanted('wanted.readings', { most: MOST_METER_DAYS })),
    ),
  }),
  maxBytes: MAX_READINGS_BYTES,
  inputs(view, _call, entries) {
    const { say } = view;
    const fault = entries.faultOf('files');
    const hint = say('readings.hint', {
      megabytes: MAX_READINGS_BYTES / 2 ** 20,
      files: MOST_FILES,
      most: MOST_METER_DAYS,
    });
    return html`${paragraph(say('readings.when'))}${labelled('files', say('upload-page.files'), html`<input id="files" name="files" type="file" multiple ${invalidity('files', fault)} />`, { hint, fault })}${optionFields(view, entries)}`;
  },
  async read({ say }, entries, { portal, form, user }) {
    const files = filesIn(form, 'files');
    if (files.length === 0 || files.length > MOST_FILES)
      return {
        readings: entries.refuse(
          'files',
          say('upload-page.files'),
          fact('readings.choose-files', { most: MOST_FILES }),
        ),
      };
    const typed = Object.fromEntries(Object.keys(OPTIONS).map((name) => [name, entries.typed(name) || undefined]));
    const { id, upload } = await portal.uploads.save(user(), files, readFields(typed, OPTIONS));
    return {
      readings: await portal.heavy('readUploadedReadings', user(), upload).finally(() => portal.uploads.remove(id)),
    };
  },
  summary: async (view, call, fields, isSent) =>
    html`${!isSent && (await outlook(call, readingsIn(fields)))}${daysTable(view, readingsIn(fields))}`,
});
