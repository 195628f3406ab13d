import { contractFor, contractsFor } from '../../app/portal/contracts.js';
import { deadlinesFor, noticesFor } from '../../app/portal/deadlines.js';
import { resultsWithDraws } from '../../app/portal/public-results.js';
import { rolesThatRequest, sendFor } from '../../app/portal/requests.js';
import { READS_RUNS } from '../../app/portal/runs.js';
import { refusalAsFinding } from '../../app/timelines/requests.js';
import { fact } from '../../core/values/facts.js';
import { readFields } from '../../core/values/schemas.js';
import { NOT_THE_AGENT, ROLES } from '../../core/values/users.js';
import { inWords } from '../../messages/speaker.js';
import { deadlineAsJson } from '../../reports/deadline-json.js';
import { calendarDownload, statementDownload } from '../downloads.js';
import { callerOf, codeIn, numberIn } from '../guards.js';
import { REQUESTS } from '../requests/all.js';
import { pathOfRequest, type PortalRequest } from '../requests/request.js';
import { describeApi } from './openapi.js';
import { IDEMPOTENCY_KEY, QUERIES } from './request-schemas.js';
import { type ApiRoute, apiRoute } from './route.js';

const requestRoute = (type: PortalRequest): ApiRoute =>
  apiRoute({
    path: pathOfRequest(type),
    summary: fact(`request-summary.${type.name}`),
    roles: rolesThatRequest(type),
    body: type.body,
    answer: 'Receipt',
    async handle({ context, portal: { session, count, today }, say, user, body }) {
      const header = { 'Idempotency-Key': context.req.header('idempotency-key') };
      const { 'Idempotency-Key': idempotencyKey } = readFields(header, { 'Idempotency-Key': IDEMPOTENCY_KEY });
      await count('requests', user().id);
      const { requestId, by, verdict } = await sendFor(
        session,
        user(),
        { type, key: codeIn(context), fields: body },
        { idempotencyKey, today },
      );
      if (!verdict) {
        context.status(202);
        return { requestId, judged: false, by, message: fact('api.received') };
      }
      const { receivedAt, refusal, message, pending } = verdict;
      // Whatever else its code, a timeline's refusal is a rule's.
      const status = refusal === NOT_THE_AGENT ? 403 : 422;
      return refusal
        ? context.json(
            inWords(say, { findings: [refusalAsFinding(refusal, message, { receivedAt, requestId })] }),
            status,
          )
        : { requestId, judged: true, by, receivedAt, message, pending };
    },
  });

export const API_ROUTES: ApiRoute[] = [
  apiRoute({
    path: '/openapi.json',
    summary: fact('api.route.description'),
    answer: 'Description',
    handle: () => Promise.resolve(describeApi(API_ROUTES)),
  }),
  apiRoute({
    path: '/health',
    summary: fact('api.route.health'),
    answer: 'Health',
    async handle({ context, portal }) {
      const health = await portal.health();
      if (!health.healthy) context.status(503);
      return health;
    },
  }),
  apiRoute({
    path: '/test-results',
    summary: fact('api.route.test-results'),
    query: QUERIES.results,
    answer: 'TestResults',
    async handle({ context, portal, query }) {
      await portal.count('publicResults', callerOf(context, portal));
      return (await resultsWithDraws(portal.session, query.month)).results;
    },
  }),
  apiRoute({
    path: '/contracts',
    summary: fact('api.route.contracts'),
    roles: ROLES,
    query: QUERIES.contracts,
    answer: 'Contracts',
    handle: ({ portal, user, query }) => contractsFor(portal.session, user(), query),
  }),
  apiRoute({
    path: '/contracts/:code',
    summary: fact('api.route.contract'),
    roles: ROLES,
    answer: 'Contract',
    handle: async ({ context, portal, user }) => (await contractFor(portal.session, user(), codeIn(context))).status,
  }),
  ...REQUESTS.map(requestRoute),
  apiRoute({
    path: '/deadlines',
    summary: fact('api.route.deadlines'),
    roles: ROLES,
    query: QUERIES.deadlines,
    answer: 'Deadlines',
    files: ['ics'],
    async handle({ context, portal, user, query }) {
      const deadlines = await deadlinesFor(portal.session, user());
      return query.format === 'ics' ? calendarDownload(context, deadlines, query.lang) : deadlines.map(deadlineAsJson);
    },
  }),
  apiRoute({
    path: '/notices',
    summary: fact('api.route.notices'),
    roles: READS_RUNS,
    query: QUERIES.notices,
    answer: 'Notices',
    handle: ({ portal, user, query }) => noticesFor(portal.session, user(), query),
  }),
  apiRoute({
    path: '/runs',
    summary: fact('api.route.runs'),
    roles: READS_RUNS,
    query: QUERIES.runs,
    answer: 'Runs',
    handle: async ({ portal, user, query: { period, last } }) =>
      (await portal.heavy('runsFor', user(), { within: period, last })).runs,
  }),
  apiRoute({
    path: '/runs/:number',
    summary: fact('api.route.run'),
    roles: READS_RUNS,
    answer: 'Run',
    handle: async ({ context, portal, user }) =>
      (await portal.heavy('statementOfRunFor', user(), numberIn(context, 'number'))).run,
  }),
  apiRoute({
    path: '/runs/:number/statement',
    summary: fact('api.route.statement'),
    roles: READS_RUNS,
    query: QUERIES.statement,
    answer: 'Statement',
    files: ['csv', 'xlsx', 'html'],
    handle: ({ context, portal, say, user, query }) => statementDownload(context, portal, user(), query, say.language),
  }),
  apiRoute({
    path: '/runs/:number/explanation',
    summary: fact('api.route.explanation'),
    roles: READS_RUNS,
    query: QUERIES.explanation,
    answer: 'Explanation',
    handle: ({ context, portal, user, query: { figure, of, date, depth, all } }) =>
      portal.heavy('explanationFor', user(), numberIn(context, 'number'), {
        name: figure,
        owner: of,
        date,
        depth,
        all: all === 'true',
      }),
  }),
];
