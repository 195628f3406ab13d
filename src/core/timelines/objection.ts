// An agent objects to a run, the operator answers, and one that is upheld stays open until a later version is published.
import * as v from 'valibot';
import { calendarOf } from '../inputs/inputs.js';
import { dueDayOf } from '../settlement/billing.js';
import { dayAt, endOf, type Instant } from '../values/calendar/bogota.js';
import { addDays, DAY_MS, monthOf } from '../values/calendar/dates.js';
import { Calendar } from '../values/calendar/day-types.js';
import { isInvoice, versionRank } from '../values/calendar/versions.js';
import { present } from '../values/collections.js';
import { fact } from '../values/facts.js';
import { refuse } from '../values/findings.js';
import {
  aLine,
  aWholeNumber,
  fields,
  type Fields,
  oneOf,
  readAs,
  readFields,
  textThat,
  unlessAbsent,
  wanted,
} from '../values/schemas.js';
import type { Event } from './events.js';
import type { Deadline, Timeline, Turn } from './timeline.js';

export const DEFAULT_ANSWER_DAYS = 10;
const REMIND_EVERY_MS = 7 * DAY_MS;
const [aText, aNumber] = [v.string(), v.number()];

const OBJECTION = v.object({
  run: aNumber,
  ...v.entriesFromList(['period', 'version', 'agent', 'figure', 'amount', 'reason', 'by'], aText),
  role: v.picklist(['generator', 'retailer']),
  at: aNumber,
  answerBy: aNumber,
  remindAt: aNumber,
  answer: v.optional(v.object({ result: v.picklist(['upheld', 'rejected']), reason: aText, by: aText, at: aNumber })),
  mendedBy: v.optional(v.object({ run: aNumber, version: aText })),
});
/** It has none if it was refused. */
const STATE = v.object({ id: aText, objection: v.optional(OBJECTION) });

export type Objection = v.InferOutput<typeof OBJECTION>;
export type ObjectionState = v.InferOutput<typeof STATE>;
type ObjectionTurn = Turn<ObjectionState>;

const aRun = aWholeNumber(1, 999_999_999);
const anInstant = v.number(wanted('wanted.time'));
export const AN_AMOUNT = /^-?\d{1,18}(\.\d{1,2})?$/;

const SENT = {
  figure: aLine,
  amount: textThat((text) => AN_AMOUNT.test(text), wanted('wanted.pesos')),
  reason: aLine,
  agent: aLine,
  role: oneOf('generator', 'retailer'),
  by: aLine,
  /** What the portal looked up of the run. */
  of: fields({ run: aRun, period: aLine, version: aLine, publishedAt: anInstant, invoicedAt: unlessAbsent(anInstant) }),
  answerDays: v.nullish(aWholeNumber(1, 365), DEFAULT_ANSWER_DAYS),
};

export interface ObjectedRun {
  version: string;
  publishedAt: Instant;
  /** When its month was invoiced, if it has been. */
  invoicedAt?: Instant;
}

/** Undefined for a monthly summary whose month is not invoiced yet. */
export function objectionsCloseAt(
  calendar: Calendar,
  { version, publishedAt, invoicedAt }: ObjectedRun,
): Instant | undefined {
  if (version === 'TXR') return invoicedAt;
  return endOf(isInvoice(version) ? dueDayOf(calendar, publishedAt) : addDays(dayAt(publishedAt), 1));
}

export const stageOfObjection = ({ answer, mendedBy }: Objection): 'open' | 'upheld' | 'rejected' | 'mended' =>
  mendedBy ? 'mended' : (answer?.result ?? 'open');

const isOpen = (objection?: Objection): objection is Objection =>
  objection !== undefined && ['open', 'upheld'].includes(stageOfObjection(objection));

const objectorOf = ({ agent, role }: Objection) =>
  role === 'generator' ? { agents: [], generators: [agent] } : { agents: [agent] };

/** Whether a run is a later version of the period that was objected to. A month's are later than its days'. */
export const mends = (
  later: Pick<Objection, 'run' | 'period' | 'version'>,
  { run, period, version }: Objection,
): boolean =>
  later.run !== run &&
  [period, monthOf(period)].includes(later.period) &&
  (versionRank(later.version) > versionRank(version) || (later.version === version && later.run > run));

function object({ state, inputs, at }: ObjectionTurn, payload: Fields): Event[] {
  const { of, answerDays, ...sent } = readFields(payload, SENT);
  const { run, period, version } = of;
  if (state.objection) refuse('code-taken.objection');
  const calendar = calendarOf(inputs);
  const closedAt = objectionsCloseAt(calendar, of) ?? Infinity;
  if (at > closedAt) refuse('objection-late', { version, period, closedAt });
  const answerBy = endOf(calendar.businessDayAfter(dayAt(at), answerDays));
  state.objection = { ...sent, run, period, version, at, answerBy, remindAt: answerBy };
  const { agent, figure, amount, reason } = sent;
  return [{ fact: 'objection-made', id: state.id, agent, period, version, figure, amount, reason, answerBy }];
}

const LATER_RUN = fields({ run: aRun, period: aLine, version: aLine });

function mend({ state }: ObjectionTurn, later: v.InferOutput<typeof LATER_RUN>): Event[] {
  const objection = present(state.objection);
  const { run, version } = later;
  objection.mendedBy = { run, version };
  return [{ fact: 'objection-mended', ...objectorOf(objection), id: state.id, ...later }];
}

function answer(turn: ObjectionTurn, payload: Fields): Event[] {
  const { state, at } = turn;
  const { id, objection = refuse('no-such-objection') } = state;
  const { mendedBy, ...given } = readFields(payload, {
    result: oneOf('upheld', 'rejected'),
    reason: aLine,
    by: v.nullish(aLine, 'operator'),
    mendedBy: unlessAbsent(LATER_RUN),
  });
  // One that is upheld can still be given the version that had already mended it.
  if (objection.answer && !(mendedBy && isOpen(objection)))
    refuse('already-answered', { id, result: objection.answer.result });
  if (mendedBy && (given.result !== 'upheld' || !mends(mendedBy, objection)))
    refuse('not-a-later-version', { run: mendedBy.run });
  const answered: Event[] = objection.answer
    ? []
    : [
        {
          fact: 'objection-answered',
          ...objectorOf(objection),
          id,
          figure: objection.figure,
          result: given.result,
          reason: given.reason,
        },
      ];
  objection.answer ??= { ...given, at };
  objection.remindAt = at + REMIND_EVERY_MS;
  return [...answered, ...(mendedBy ? mend(turn, mendedBy) : [])];
}

function remind({ state, now }: ObjectionTurn): Event[] {
  const objection = present(state.objection);
  objection.remindAt = now + REMIND_EVERY_MS;
  return [{ fact: 'objection-overdue', id: state.id, isUpheld: objection.answer !== undefined }];
}

function deadlinesOf({ id, objection }: ObjectionState): Deadline[] {
  if (!isOpen(objection)) return [];
  const { agent, period, version, answer: given } = objection;
  return [
    {
      at: given?.at ?? objection.answerBy,
      who: { party: 'operator' },
      subject: fact('about.objection', { id }),
      what: fact(given ? 'due.mend' : 'due.answer', { agent, period, version }),
      otherwise: fact('otherwise.stays-open'),
      request: given ? undefined : { key: id, signal: 'answer' },
    },
  ];
}

export const objectionTimeline: Timeline<ObjectionState> = {
  opening: (id) => ({ open: () => ({ id }) }),
  schema: STATE,
  steps: ({ objection }) =>
    isOpen(objection) ? [{ at: objection.remindAt, name: 'reminder of the objection', make: remind }] : [],
  requests: {
    object: (_state, payload) => ({
      needs: { scope: [() => [{ tables: ['holidays'] }]] },
      make: (turn) => object(turn, payload),
    }),
    answer: (_state, payload) => ({ make: (turn) => answer(turn, payload) }),
    published: ({ objection }, payload) => {
      const later = readAs(LATER_RUN, payload);
      const isMended = isOpen(objection) && objection.answer !== undefined && mends(later, objection);
      return { make: (turn) => (isMended ? mend(turn, later) : []) };
    },
  },
  view: (state) => ({
    stage: state.objection ? stageOfObjection(state.objection) : 'refused',
    summary: fact('about.objection', { id: state.id }),
    labels: { agent: state.objection?.agent },
    deadlines: deadlinesOf(state),
  }),
};
