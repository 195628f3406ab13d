import * as v from 'valibot';
import { calendarFor } from '../../app/portal/calendar.js';
import { contractFor, contractsFor, contractWithProgrammes } from '../../app/portal/contracts.js';
import { deadlinesFor, noticesFor } from '../../app/portal/deadlines.js';
import { frontierFor } from '../../app/portal/frontiers.js';
import { objectionsFor } from '../../app/portal/objections.js';
import { proposalsFor } from '../../app/portal/proposals.js';
import { resultsWithDraws } from '../../app/portal/public-results.js';
import { READS_RUNS } from '../../app/portal/runs.js';
import { CONTRACT_STAGES } from '../../core/timelines/ddv-contract/contract-view.js';
import { sortedBy } from '../../core/values/collections.js';
import { fact } from '../../core/values/facts.js';
import { oneOf, readFields } from '../../core/values/schemas.js';
import { AGENT_ROLES, ROLES } from '../../core/values/users.js';
import { deadlineAsJson } from '../../reports/deadline-json.js';
import { calendarDownload, statementDownload } from '../downloads.js';
import { callerOf, codeIn, numberIn } from '../guards.js';
import { describeApi } from './openapi.js';
import { pageOfList } from './pages-of-lists.js';
import { REQUEST_ROUTES } from './request-routes.js';
import { PAGING, QUERIES } from './request-schemas.js';
import { type ApiRoute, apiRoute } from './route.js';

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
    query: { ...QUERIES.results, ...PAGING },
    answer: 'TestResults',
    async handle({ context, portal, query }) {
      await portal.count('publicResults', callerOf(context, portal));
      const results = await resultsWithDraws(portal.session, query.month);
      return pageOfList(context, query, results, ({ frontier, contract, day }) => [frontier, contract, day].join());
    },
  }),
  apiRoute({
    path: '/contracts',
    summary: fact('api.route.contracts'),
    roles: ROLES,
    query: { ...QUERIES.contracts, ...PAGING },
    answer: 'Contracts',
    async handle({ context, portal, user, query }) {
      const { items: contracts } = await contractsFor(portal.session, user(), { stage: query.stage });
      // Scripts that ask for no page get what 0.2.0 gave: the order of text, and an empty list for an unknown stage.
      if (query.limit === undefined && query.after === undefined)
        return sortedBy(contracts, ({ contract }) => contract);
      readFields(query, { stage: v.optional(oneOf(...CONTRACT_STAGES)) });
      return pageOfList(context, query, contracts, ({ contract }) => contract);
    },
  }),
  apiRoute({
    path: '/contracts/:code',
    summary: fact('api.route.contract'),
    roles: ROLES,
    answer: 'Contract',
    handle: async ({ context, portal, user }) => (await contractFor(portal.session, user(), codeIn(context))).status,
  }),
  apiRoute({
    path: '/contracts/:code/activations',
    summary: fact('api.route.activations'),
    roles: ROLES,
    query: PAGING,
    answer: 'Activations',
    async handle({ context, portal, user, query }) {
      const { programmes } = await contractWithProgrammes(portal.session, user(), codeIn(context));
      return pageOfList(context, query, programmes, ({ date }) => date);
    },
  }),
  apiRoute({
    path: '/proposals',
    summary: fact('api.route.proposals'),
    roles: READS_RUNS,
    query: PAGING,
    answer: 'Proposals',
    handle: async ({ context, portal, user, query }) =>
      pageOfList(context, query, await proposalsFor(portal.session, user()), ({ contract }) => contract),
  }),
  apiRoute({
    path: '/frontiers',
    summary: fact('api.route.frontiers'),
    roles: AGENT_ROLES,
    query: PAGING,
    answer: 'Frontiers',
    async handle({ context, portal, user, query }) {
      const { items } = await portal.heavy('frontiersFor', user(), await portal.today());
      return pageOfList(context, query, items, ({ frontier }) => frontier);
    },
  }),
  apiRoute({
    path: '/frontiers/:code',
    summary: fact('api.route.frontier'),
    roles: READS_RUNS,
    answer: 'Frontier',
    handle: async ({ context, portal, user }) =>
      frontierFor(portal.session, user(), codeIn(context), await portal.today()),
  }),
  apiRoute({
    path: '/objections',
    summary: fact('api.route.objections'),
    roles: READS_RUNS,
    query: PAGING,
    answer: 'Objections',
    handle: async ({ context, portal, user, query }) =>
      pageOfList(context, query, await objectionsFor(portal.session, user()), ({ id }) => id),
  }),
  ...REQUEST_ROUTES,
  apiRoute({
    path: '/deadlines',
    summary: fact('api.route.deadlines'),
    roles: ROLES,
    query: { ...QUERIES.deadlines, ...PAGING },
    answer: 'Deadlines',
    files: ['ics'],
    async handle({ context, portal, user, query }) {
      if (query.format === 'ics')
        return calendarDownload(context, await calendarFor(portal.session, user()), query.lang);
      const { items: deadlines } = await deadlinesFor(portal.session, user());
      return pageOfList(context, query, deadlines, ({ subject, what }) => JSON.stringify([subject, what])).map(
        deadlineAsJson,
      );
    },
  }),
  apiRoute({
    path: '/notices',
    summary: fact('api.route.notices'),
    roles: READS_RUNS,
    query: { ...QUERIES.notices, ...PAGING },
    answer: 'Notices',
    handle: async ({ context, portal, user, query: { subject, last, ...paging } }) =>
      pageOfList(context, paging, await noticesFor(portal.session, user(), { subject, last }), ({ id }) => id),
  }),
  apiRoute({
    path: '/runs',
    summary: fact('api.route.runs'),
    roles: READS_RUNS,
    query: { ...QUERIES.runs, ...PAGING },
    answer: 'Runs',
    async handle({ context, portal, user, query: { period, last, ...paging } }) {
      const { runs } = await portal.heavy('runsFor', user(), { within: period, last });
      return pageOfList(context, paging, runs, ({ run }) => String(run));
    },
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
