// The API's answers. Its description is made from these, and `apiRoute` holds each route's type to them.
import * as v from 'valibot';
import { PLANT_DAY_FIGURES, PLANT_ENERGY, PLANT_MONEY, UNCOVERED_COSTS } from '../../core/settlement/result.js';
import { CURVE_DAY_TYPES } from '../../core/values/calendar/day-type-names.js';
import { wanted } from '../../core/values/schemas.js';

const text = v.string();
const orNull = v.nullable(text);
const maybe = v.optional(text);
const whole = v.pipe(v.number(), v.integer());

const texts = <Name extends string>(...names: Name[]) =>
  Object.fromEntries(names.map((name) => [name, text])) as Record<Name, typeof text>;

const rows = <Entries extends v.ObjectEntries>(entries: Entries) => v.array(v.object(entries));

const findings = rows({
  ...texts('code', 'message'),
  severity: v.picklist(['error', 'warning', 'info']),
  evidence: v.record(text, v.union([text, v.number()])),
});

const contract = {
  ...texts('contract', 'stage', 'plant', 'generator', 'retailer', 'from', 'to'),
  state: v.picklist(['active', 'ended', 'cancelled']),
  amendments: rows({
    ...texts('from', 'kwhPerDay'),
    frontiers: rows({ ...texts('frontier', 'hourlyTargetKwh'), firstHour: whole }),
  }),
  penalisedFrom: v.array(text),
  cancellation: v.nullable(v.object(texts('at', 'reason'))),
  tests: rows({
    number: whole,
    ...texts('kind', 'day', 'noticeAt', 'endsAt', 'declareBy', 'state'),
    activated: v.boolean(),
    frontiers: v.array(text),
    failedFrontiers: v.array(text),
    reason: orNull,
  }),
  requestWindows: rows({ ...texts('kind', 'opensAt', 'closesAt'), frontiers: v.array(text) }),
};

const runHeader = {
  run: whole,
  revision: whole,
  batch: whole,
  ...texts('period', 'version', 'rules', 'inputHash', 'publishedAt', 'workflowId'),
};

const partsOfBalance = { ...texts('f', 'deviations'), responseCharge: maybe };

const run = {
  ...runHeader,
  days: rows({
    ...texts('date', 'rrid', 'highestSpotPrice', 'activationPrice', 'scarcityPrice'),
    scarcity: v.boolean(),
    deltaINational: maybe,
    deltaIInternational: maybe,
    fa: maybe,
  }),
  plantDays: rows(texts('plant', 'agent', 'date', ...PLANT_DAY_FIGURES)),
  deviations: rows(texts('party', 'date', 'amount')),
  spotPrices: rows({ ...texts('date', 'market', 'price'), hour: whole }),
  uncoveredCosts: rows(texts('plant', 'date', ...UNCOVERED_COSTS)),
  ddvFrontiers: rows(texts('frontier', 'contract', 'plant', 'retailer', 'date', 'ddvv')),
  demandResponse: v.optional(rows(texts('retailer', 'date', 'rdv'))),
  plants: v.optional(rows(texts('plant', 'agent', ...PLANT_MONEY, ...PLANT_ENERGY))),
  retailers: v.optional(rows(texts('retailer', 'rdv', 'charge'))),
  totals: v.optional(v.object(texts('rrt', 'cere', 'ddvv', 'f'))),
  adjustment: v.optional(
    v.object({
      ...texts('previousVersion', 'total'),
      plants: rows(texts('plant', 'agent', 'difference')),
      agents: rows({ ...texts('agent', 'difference'), ...partsOfBalance }),
    }),
  ),
  findings,
};

const step = v.object({
  ...texts('name', 'of', 'value', 'unit'),
  formula: maybe,
  article: maybe,
  note: maybe,
  source: v.optional(v.object({ ...texts('table', 'file'), row: whole, batch: v.optional(whole), joined: maybe })),
  folded: v.optional(v.picklist(['shown above', 'market-wide', 'not unfolded'])),
  withheld: v.optional(v.pipe(v.literal(true), v.description(wanted('api.field.withheld')))),
});

type Step = v.InferOutput<typeof step> & { inputs?: Step[] };

const Explanation: v.GenericSchema<Step> = v.object({
  ...step.entries,
  inputs: v.optional(v.array(v.lazy(() => Explanation))),
});

const sent = {
  ...texts('requestId', 'request', 'subject', 'by', 'message'),
  body: v.pipe(
    v.custom<object>(() => true),
    v.description(wanted('api.field.body')),
  ),
  judged: v.boolean(),
  receivedAt: maybe,
  refusal: orNull,
  pending: v.optional(v.boolean()),
};

const frontier = { frontier: text, method: maybe, kind: maybe, actsForIt: v.boolean(), withdrawnOn: maybe };

export const ANSWERS = {
  Problem: v.object({ findings }),
  Description: v.looseObject({ openapi: text }),
  Receipt: v.object({
    ...texts('requestId', 'by', 'message'),
    id: v.optional(v.pipe(text, v.description(wanted('api.field.objection')))),
    judged: v.boolean(),
    receivedAt: maybe,
    pending: v.optional(v.boolean()),
  }),
  Request: v.object(sent),
  Requests: rows(sent),
  Activations: rows({ ...texts('date', 'totalKwh'), kwh: v.array(text) }),
  Proposals: rows({
    ...texts('contract', 'plant', 'generator', 'retailer', 'from', 'to', 'kwhPerDay', 'proposedBy', 'stage'),
    number: whole,
    frontiers: rows({ ...texts('frontier', 'hourlyTargetKwh'), firstHour: whole, kwhPerDay: maybe }),
  }),
  Frontiers: rows(frontier),
  Frontier: v.object({
    ...frontier,
    baseline: v.optional(v.array(text)),
    curves: v.optional(v.object(v.entriesFromList(CURVE_DAY_TYPES, v.array(text)))),
  }),
  Objections: rows({
    ...texts('id', 'period', 'version', 'agent', 'figure', 'amount', 'reason', 'by', 'state', 'at', 'answerBy'),
    run: whole,
    answer: v.nullable(v.object(texts('result', 'reason', 'at'))),
    mendedBy: v.nullable(v.object({ run: whole, version: text })),
  }),
  Contracts: rows(contract),
  Contract: v.object({
    ...contract,
    history: rows({ ...texts('at', 'by', 'action', 'message'), refusal: orNull, messageEs: v.optional(orNull) }),
  }),
  Deadlines: rows({
    ...texts('at', 'subject', 'what', 'who', 'otherwise'),
    es: v.object(texts('subject', 'what', 'otherwise')),
  }),
  Notices: rows({
    ...texts('id', 'at', 'subject', 'kind', 'recipient', 'message'),
    messageEs: orNull,
    delivered: v.boolean(),
    refusedWith: v.nullable(whole),
  }),
  Runs: rows({ ...runHeader, remuneration: text, cere: maybe, outdated: v.boolean() }),
  Run: v.object(run),
  Statement: v.object({
    ...run,
    agent: maybe,
    dueOn: maybe,
    supersededBy: v.optional(v.object({ run: whole, version: text })),
    balances: rows({ ...texts('party', 'net'), ...partsOfBalance }),
  }),
  Explanation,
  Health: v.object({
    healthy: v.boolean(),
    checks: rows({ check: text, status: v.picklist(['ok', 'warning', 'failed']) }),
  }),
  TestResults: rows({
    ...texts('frontier', 'contract', 'day', 'outcome'),
    verifiedKwh: orNull,
    targetKwh: orNull,
    corrected: v.boolean(),
    draw: v.nullable(v.object({ ...texts('seed', 'day'), candidates: v.array(text), movedTo: orNull })),
  }),
};

export type AnswerName = keyof typeof ANSWERS;

export type Answer<Name extends AnswerName> = v.InferOutput<(typeof ANSWERS)[Name]>;
