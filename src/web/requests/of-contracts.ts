import { html } from 'hono/html';
import * as v from 'valibot';
import { orOperator } from '../../app/portal/requests.js';
import { SOME_FRONTIERS } from '../../core/timelines/ddv-contract/requests/declaration.js';
import { awaitsDeclaration, failureIn } from '../../core/timelines/ddv-contract/stage.js';
import {
  codesOf,
  type ContractState,
  type DdvTest,
  everyCodeOf,
  isMovable,
  usableWindows,
  wasNotified,
} from '../../core/timelines/ddv-contract/state.js';
import type { SignalOf } from '../../core/timelines/kinds.js';
import { dayAt } from '../../core/values/calendar/bogota.js';
import { distinct, present } from '../../core/values/collections.js';
import { decimal, sum } from '../../core/values/decimal.js';
import { fact } from '../../core/values/facts.js';
import { HOUR_INDEXES, HOURS_IN_DAY } from '../../core/values/hours.js';
import { type Fields, listOf, oneOf, wanted } from '../../core/values/schemas.js';
import { CND_USUAL_REASON } from '../../messages/en/timelines/notices.js';
import { aDay, aShortLine, aTestNumber, bodyOf, someKwh } from '../api/request-schemas.js';
import { byTheClock, type Choice, type Content, dateOf, facts, hiddenField, paragraph } from '../pages/parts.js';
import type { Html, View } from '../pages/view.js';
import { exactly, testTag } from '../pages/words.js';
import { Entries } from './entries.js';
import { AT_A_CONTRACT, type ContractRequest } from './places.js';
import { placed, textOfField, textsOf } from './request.js';

const testName = ({ say }: View, { number, day }: DdvTest): string => say('label.test-of-day', { number, day });

function testField(view: View, tests: DdvTest[], entries: Entries): Html {
  const [only, other] = tests;
  if (other)
    return entries.radios(
      'test',
      view.say('label.test'),
      tests.map((test) => [String(test.number), testName(view, test)]),
    );
  return only
    ? html`${hiddenField('test', only.number)}
        <p><strong>${testName(view, only)}</strong>: ${codesOf(only).join(', ')}</p>`
    : html``;
}

const testIn = (entries: Entries): Fields => (entries.typed('test') ? { test: Number(entries.typed('test')) } : {});

function testFact(view: View, { tests }: ContractState, { test: number }: Fields): [string, Content] {
  const test = tests.find((each) => each.number === number);
  return [view.say('label.test'), test && testName(view, test)];
}

const PARTLY_FAILED = 'partly-failed';

const declarable = ({ tests }: ContractState): DdvTest[] =>
  tests.filter((test) => awaitsDeclaration(test) || test.stage.is === 'declared' || failureIn(test)?.rest);

export const declaration = placed(AT_A_CONTRACT, {
  name: 'declaration',
  kind: 'ddvContract',
  signal: 'declare',
  roles: orOperator('generator'),
  body: bodyOf({
    result: oneOf('passed', 'failed'),
    frontiers: v.optional(v.pipe(SOME_FRONTIERS, v.description(wanted('api.field.failed-frontiers')))),
    test: aTestNumber,
  }),
  isOpen: ({ tests }, now) =>
    tests.some(
      (test) =>
        wasNotified(test) && !test.activated && now <= test.declareBy && !['cancelled', 'void'].includes(test.stage.is),
    ),
  inputs(view, state, entries) {
    const { say } = view;
    const open = declarable(state);
    const results: Choice[] = [
      ['passed', say('form.passed')],
      ['failed', say('form.failed')],
    ];
    const isOfSeveral = open.some(({ frontiers }) => frontiers.length > 1);
    if (isOfSeveral) results.push([PARTLY_FAILED, say('form.partly-failed')]);
    return html`${testField(view, open, entries)}${entries.radios('result', say('form.what-was-the-result'), results)}${isOfSeveral && entries.checks('frontiers', say('form.if-only-some-which'), distinct(open.flatMap(codesOf)))}`;
  },
  read({ say }, entries) {
    const result = entries.lineIn('result', say('form.result'), fact('form.choose-one'));
    const frontiers = entries.ticked('frontiers');
    if ((result === PARTLY_FAILED) !== frontiers.length > 0)
      entries.refuse('frontiers', say('label.frontiers'), fact('form.tick-if-partly-failed'));
    return result === PARTLY_FAILED
      ? { result: 'failed', frontiers, ...testIn(entries) }
      : { result, ...testIn(entries) };
  },
  summary: (view, state, fields) =>
    facts([
      testFact(view, state, fields),
      [view.say('form.result'), testTag(view, fields.result === 'passed' ? 'passed' : 'failed')],
      [view.say('form.only-at-the-frontiers'), fields.frontiers !== undefined && textsOf(fields.frontiers).join(', ')],
    ]),
});

const testRequest: ContractRequest = {
  name: 'test-request',
  kind: 'ddvContract',
  signal: 'requestTest',
  roles: orOperator('generator'),
  body: bodyOf({}),
  isOpen: (state) => usableWindows(state).length > 0,
  inputs: ({ say }) => paragraph(say('form.test-is-drawn')),
  read: () => ({}),
  summary: ({ say }, { windows }) =>
    facts([[say('label.frontiers'), distinct(windows.flatMap(({ frontiers }) => frontiers)).join(', ')]]),
};

export const HOUR_CHOICES = HOUR_INDEXES.map((index): Choice => [String(index + 1), byTheClock(index + 1)]);

/** Such as `08:00–12:00, 18:00–20:00`. */
export function hoursUsedIn(kwh: string[]): string {
  const isUsed = (index: number) => !decimal(kwh[index] ?? 0).isZero();
  const ends = HOUR_INDEXES.filter((index) => isUsed(index) && !isUsed(index + 1));
  return HOUR_INDEXES.filter((index) => isUsed(index) && !isUsed(index - 1))
    .map((first, span) => byTheClock(first + 1, present(ends[span]) + 1))
    .join(', ');
}

const activations: ContractRequest = {
  name: 'activations',
  kind: 'ddvContract',
  signal: 'activate',
  roles: orOperator('generator'),
  body: bodyOf({ date: aDay, kwh: listOf(HOURS_IN_DAY, someKwh) }),
  isOpen: ({ cancellation, to }, now) => !cancellation && dayAt(now) <= to,
  inputs: ({ say }, _state, entries) =>
    html`${entries.date('date', say('label.day'))}${entries.amount('kwh', say('form.kwh-in-each-hour'))}${entries.select('first', say('form.first-hour'), HOUR_CHOICES)}${entries.select('last', say('form.last-hour'), HOUR_CHOICES, '24')}`,
  read({ say }, entries) {
    const [date, kwh] = [entries.dateIn('date', say('label.day')), entries.energyIn('kwh', 'kWh')];
    const [first, last] = [Number(entries.typed('first')), Number(entries.typed('last'))];
    if (!(first >= 1 && first <= last)) entries.refuse('last', say('form.last-hour'), fact('form.before-the-first'));
    return { date, kwh: HOUR_INDEXES.map((index) => (index + 1 >= first && index + 1 <= last ? kwh : '0')) };
  },
  summary(view, { programmes }, fields, isSent) {
    const { say } = view;
    const hours = textsOf(fields.kwh);
    const former = isSent ? undefined : programmes.find(({ date }) => date === fields.date);
    return html`${facts([
      [say('label.day'), dateOf(view, textOfField(fields.date))],
      [say('label.hours'), hoursUsedIn(hours)],
      [say('form.day-total'), `${exactly(view, sum(hours.map(decimal)).toFixed())} kWh`],
    ])}${former && paragraph(html`<strong>${say('form.replaces-programme', { hours: hoursUsedIn(former.kwh), kwh: exactly(view, former.totalKwh) })}</strong>`)}`;
  },
};

/** Each of the CND's three names a test and gives a reason. */
const ofCnd = (
  own: Pick<ContractRequest, 'name'> & { signal: SignalOf<'ddvContract'> } & Partial<
      Pick<ContractRequest, 'inputs'>
    > & {
      entries?: v.ObjectEntries;
      read?: (view: View, entries: Entries) => Fields;
      facts?: (view: View, fields: Fields) => [string, Content][];
    },
): ContractRequest => ({
  name: own.name,
  kind: 'ddvContract',
  signal: own.signal,
  roles: orOperator('cnd'),
  body: bodyOf({ ...own.entries, test: aTestNumber, reason: v.optional(aShortLine, CND_USUAL_REASON) }),
  isOpen: (state) => state.tests.some((test) => isMovable(state, test)),
  inputs(view, state, entries) {
    const open = state.tests.filter((test) => isMovable(state, test));
    return html`${testField(view, open, entries)}${own.inputs?.(view, state, entries)}${entries.line('reason', view.say('label.reason'))}`;
  },
  read: (view, entries) => ({
    ...testIn(entries),
    ...own.read?.(view, entries),
    reason: entries.lineIn('reason', view.say('label.reason')),
  }),
  summary: (view, state, fields) =>
    facts([
      testFact(view, state, fields),
      ...(own.facts?.(view, fields) ?? []),
      [view.say('label.reason'), textOfField(fields.reason)],
    ]),
});

const newDay = ({ say }: View) => say('form.new-day');
const newTarget = ({ say }: View) => say('form.new-hourly-target-kwh');

const OF_CND = [
  ofCnd({
    name: 'move-test',
    signal: 'moveTest',
    entries: { date: aDay },
    inputs: (view, _state, entries) => entries.date('date', newDay(view)),
    read: (view, entries) => ({ date: entries.dateIn('date', newDay(view)) }),
    facts: (view, { date }) => [[newDay(view), dateOf(view, textOfField(date))]],
  }),
  ofCnd({ name: 'cancel-test', signal: 'cancelTest' }),
  ofCnd({
    name: 'retarget-test',
    signal: 'retargetTest',
    entries: { frontier: aShortLine, kwh: someKwh },
    inputs: (view, state, entries) =>
      html`${entries.select(
        'frontier',
        view.say('label.frontier'),
        everyCodeOf(state).map((code) => [code, code]),
      )}${entries.amount('kwh', newTarget(view))}`,
    read: (view, entries) => ({ frontier: entries.typed('frontier'), kwh: entries.energyIn('kwh', newTarget(view)) }),
    facts: (view, { frontier, kwh }) => [
      [view.say('label.frontier'), textOfField(frontier)],
      [newTarget(view), exactly(view, textOfField(kwh))],
    ],
  }),
];

export const CONTRACT_REQUESTS = [
  declaration,
  ...[testRequest, activations, ...OF_CND].map((each) => placed(AT_A_CONTRACT, each)),
];
