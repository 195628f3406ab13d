import { html } from 'hono/html';
import type * as v from 'valibot';
import { OPERATOR_ONLY } from '../../app/portal/operator.js';
import { isDecided, wasVerified } from '../../core/timelines/ddv-contract/stage.js';
import { type ContractState, wasNotified } from '../../core/timelines/ddv-contract/state.js';
import { awaitedIn } from '../../core/timelines/ddv-contract/steps/readings.js';
import type { SignalOf } from '../../core/timelines/kinds.js';
import { dayAt } from '../../core/values/calendar/bogota.js';
import type { Day } from '../../core/values/calendar/dates.js';
import { distinct } from '../../core/values/collections.js';
import { aDay, aShortLine, only } from '../api/request-schemas.js';
import { type Choice, dateOf, facts, paragraph } from '../pages/parts.js';
import { AT_A_CONTRACT, type ContractRequest } from './places.js';
import { placed, textOfField } from './request.js';

interface Correction {
  name: 'verify-again' | 'void-test' | 'not-sent' | 'end' | 'annul';
  signal: SignalOf<'ddvContract'>;
  isOpen: NonNullable<ContractRequest['isOpen']>;
  /** The days that it can be about, or `any`. Absent if it names none. */
  days?: ((state: ContractState) => Day[]) | 'any';
  /** Readings that were not sent need none. */
  hasReason?: boolean;
}

const correction = ({ days, hasReason = true, ...own }: Correction): ContractRequest => ({
  ...own,
  kind: 'ddvContract',
  roles: OPERATOR_ONLY,
  body: only<v.ObjectEntries>({ ...(days && { date: aDay }), ...(hasReason && { reason: aShortLine }) }),
  inputs(view, state, entries) {
    const { say } = view;
    const choicesOf = (all: Day[]) =>
      distinct(all)
        .reverse()
        .map((period): Choice => [period, say('label.period', { period })]);
    const day =
      days === 'any'
        ? entries.date('date', say('label.day'))
        : days && entries.select('date', say('label.day'), choicesOf(days(state)));
    return html`${paragraph(`${say(`request-summary.${own.name}`)}.`)}${day}${hasReason && entries.line('reason', say('label.reason'))}`;
  },
  read: ({ say }, entries) => ({
    ...(days && { date: entries.dateIn('date', say('label.day')) }),
    ...(hasReason && { reason: entries.lineIn('reason', say('label.reason')) }),
  }),
  summary: (view, _state, { date, reason }) =>
    facts([
      [view.say('label.day'), days && dateOf(view, textOfField(date))],
      [view.say('label.reason'), hasReason && textOfField(reason)],
    ]),
});

const decidedDays = ({ tests }: ContractState): Day[] => tests.filter(isDecided).map(({ day }) => day);
const verifiedDays = (state: ContractState): Day[] => [
  ...state.tests.filter(wasVerified).map(({ day }) => day),
  ...state.verifiedActivations,
];
const awaitedDays = (state: ContractState): Day[] => awaitedIn(state).map(({ day }) => day);
const onAnyOf = (days: (state: ContractState) => Day[]) => ({
  days,
  isOpen: (state: ContractState) => days(state).length > 0,
});

/** The operator's own, for its slips. */
export const CORRECTIONS = [
  correction({ name: 'verify-again', signal: 'verifyAgain', ...onAnyOf(verifiedDays) }),
  correction({ name: 'void-test', signal: 'voidTest', ...onAnyOf(decidedDays) }),
  correction({ name: 'not-sent', signal: 'notSent', hasReason: false, ...onAnyOf(awaitedDays) }),
  correction({
    name: 'end',
    signal: 'end',
    days: 'any',
    isOpen: ({ cancellation, to }, now) => !cancellation && dayAt(now) < to,
  }),
  correction({
    name: 'annul',
    signal: 'annul',
    isOpen: ({ cancellation, tests, programmes }) =>
      !cancellation && !tests.some(wasNotified) && programmes.length === 0,
  }),
].map((each) => placed(AT_A_CONTRACT, each));
