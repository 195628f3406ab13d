import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { validate } from '@readme/openapi-parser';
import * as v from 'valibot';
import { CURVE_DAY_TYPES } from '../../src/core/values/calendar/day-type-names.js';
import { distinct } from '../../src/core/values/collections.js';
import { saveWaitingRun } from '../../src/store/runs/waiting-runs.js';
import { ANSWERS } from '../../src/web/api/response-schemas.js';
import { API_ROOT } from '../../src/web/api/route.js';
import { API_ROUTES } from '../../src/web/api/routes.js';
import type { Portal } from '../../src/web/portal.js';
import { createRouter } from '../../src/web/router.js';
import { monthFiles } from '../support/ddv-files.js';
import { HOURS, hours } from '../support/files.js';
import { Caller, callersAt, meterFiles, servePortal, type UserName } from '../support/portal.js';
import { openSkippingMarket, type SkippingMarket } from '../support/skipping-market.js';
import { register } from '../support/timelines.js';

let market: SkippingMarket;
let callers: Record<UserName | 'nobody', Caller>;
let receipt: string;
let objection: string;

const [CONTRACT, FRONTIER] = ['/contracts/RESERVADO', '/frontiers/RESERVADA'];

const PROPOSED = {
  ...{ contract: 'RESERVADO2', plant: 'TER', retailer: 'COM', from: '2041-04-05', to: '2041-04-20', kwhPerDay: '2000' },
  frontiers: [{ frontier: 'RESERVADA', firstHour: 9, hourlyTargetKwh: '500' }],
};
const OBJECTED = { figure: 'F', amount: '5', reason: 'RESERVADO' };

beforeAll(async () => {
  market = await openSkippingMarket('2041-02-24 10:00');
  await market.startWorker();
  await register(market, { contract: 'RESERVADO', frontiers: ['RESERVADA'], from: '2041-03-01', to: '2041-03-30' });
  await market.import({ ...monthFiles('2041-02', 28), ...meterFiles('RESERVADA') });
  await market.skipTo('2041-03-01 13:00');
  await market.json('settle', '2041-02', '--version', 'TXF');
  const portal = await servePortal(market);
  callers = { ...(await callersAt(market, portal)), nobody: new Caller(portal) };
  receipt = (await callers.generator.api<{ requestId: string }>(`${CONTRACT}/declaration`, { result: 'passed' })).json
    .requestId;
  await callers.generator.api('/contracts', PROPOSED);
  objection = (await callers.generator.api<{ id: string }>('/runs/1/objections', OBJECTED)).json.id;
});
afterAll(() => market.close());

/** For the operator, the CND, the generator, the retailer, another generator, another retailer, and nobody. */
type Statuses = [number, number, number, number, number, number, number];

interface Visit {
  path?: string;
  body?: object;
  form?: () => Record<string, string | File>;
  statuses: Statuses;
}

const CURVES = Object.fromEntries(CURVE_DAY_TYPES.map((type) => [type, Array<string>(24).fill('5')]));
const CURVES_AS_TEXT = [`day_type,${HOURS}`, ...CURVE_DAY_TYPES.map((type) => `${type},${hours(5)}`)].join('\n');

const DATED = { date: '2041-02-01', reason: 'a slip' };

/** With the status of its verdict. The test is declared by now, so the CND cannot change it. */
const REQUESTS: [
  path: string,
  role: 'generator' | 'cnd' | 'retailer' | 'representative' | 'operator',
  verdict: number,
  body: object,
  form: Record<string, string>,
][] = [
  ['/contracts/:code/declaration', 'generator', 200, { result: 'passed' }, { result: 'passed' }],
  ['/contracts/:code/test-request', 'generator', 422, {}, {}],
  [
    '/contracts/:code/activations',
    'generator',
    200,
    { date: '2041-03-20', kwh: Array(24).fill(10) },
    { date: '2041-03-20', kwh: '10,5', first: '1', last: '4' },
  ],
  ['/contracts/:code/move-test', 'cnd', 422, { date: '2041-03-09' }, { date: '2041-03-09', reason: 'a storm' }],
  ['/contracts/:code/cancel-test', 'cnd', 422, {}, { reason: 'a storm' }],
  [
    '/contracts/:code/retarget-test',
    'cnd',
    422,
    { frontier: 'F', kwh: '1' },
    { frontier: 'F', kwh: '1', reason: 'a storm' },
  ],
  [
    '/frontiers/:code/baseline',
    'retailer',
    200,
    { kwh: Array(7).fill('24000') },
    Object.fromEntries([0, 1, 2, 3, 4, 5, 6].map((day) => [`kwh${day}`, '24000'])),
  ],
  [
    '/frontiers/:code/curve-updates',
    'representative',
    200,
    { from: '2041-03-05', curves: CURVES },
    { from: '2041-03-05', curves: CURVES_AS_TEXT },
  ],
  ['/contracts/:code/verify-again', 'operator', 422, DATED, DATED],
  ['/contracts/:code/void-test', 'operator', 422, DATED, DATED],
  ['/contracts/:code/not-sent', 'operator', 422, { date: DATED.date }, DATED],
  ['/contracts/:code/end', 'operator', 422, DATED, DATED],
  ['/contracts/:code/annul', 'operator', 422, { reason: 'a slip' }, DATED],
  [
    '/objections/:code/answer',
    'operator',
    422,
    { result: 'upheld', reason: 'so', mendedBy: 1 },
    { result: 'upheld', reason: 'so' },
  ],
];

/** Any agent can represent a meter. This one is the retailer's. */
function onlyFor(role: string, done: number, ofNobody: number): Statuses {
  const [generators, retailers] = ['generator', 'retailer'].map((own) =>
    [own, 'representative'].includes(role) ? 404 : 403,
  ) as [number, number];
  return [
    done,
    role === 'cnd' ? done : 403,
    role === 'generator' ? done : generators,
    retailers === 404 ? done : 403,
    generators,
    retailers,
    ofNobody,
  ];
}

const PUBLIC: Statuses = [200, 200, 200, 200, 200, 200, 200];
const ofAll = (nobody: number): Statuses => [200, 200, 200, 200, 200, 200, nobody];
const ofParties = (nobody: number): Statuses => [200, 200, 200, 200, 404, 404, nobody];
const notOfCnd = (nobody: number): Statuses => [200, 403, 200, 200, 200, 200, nobody];

const READING = { frontier: 'MEDIDOR', date: '2041-02-27', kwh: Array(24).fill(1) };
const A_READINGS_FILE = () => ({
  files: new File([`frontier,date,${HOURS}\nMEDIDOR,2041-02-27,${hours(1)}`], 'readings.csv'),
});
const TO_PROPOSAL = '/contracts/RESERVADO2';

/** A request that only agents make, with the statuses of the two generators' and the two retailers' steps. */
function ofAgents(
  pattern: string,
  visit: Omit<Visit, 'statuses'> & { route?: string },
  steps: Record<'api' | 'form' | 'review' | 'send', number[]>,
): Record<string, Visit[]> {
  const { path, body = {}, form, route = pattern } = visit;
  const statuses = (own: number[], nobody: number) => [403, 403, ...own, nobody] as Statuses;
  return {
    [`POST /api/v1${route}`]: [{ path: path && `/api/v1${path}`, body, statuses: statuses(steps.api, 401) }],
    [`GET ${pattern}`]: [{ path, statuses: statuses(steps.form, 303) }],
    [`POST ${pattern}`]: [{ path, form, statuses: statuses(steps.review, 401) }],
    [`POST ${pattern}/send`]: [
      {
        path: path && `${path}/send`,
        form: () => ({ fields: JSON.stringify(body) }),
        statuses: statuses(steps.send, 401),
      },
    ],
  };
}

const forAll = (status: number) => Array<number>(4).fill(status);
const forParties = (status: number) => [status, status, 404, 404];
const forRetailers = (status: number) => [403, status, 403, status];
const NOT_THIS_ONE = { proposal: 9, reason: 'no' };

const VISITS: Record<string, Visit[]> = {
  // First, since these repeat to each caller the codes that it sends in the visits below.
  'GET /api/v1/requests': [{ statuses: ofAll(401) }],
  'GET /receipts': [{ statuses: ofAll(303) }],
  ...ofAgents(
    '/readings',
    { body: { readings: [READING] }, form: A_READINGS_FILE },
    { api: forRetailers(403), form: forRetailers(200), review: forRetailers(400), send: forRetailers(303) },
  ),
  ...ofAgents(
    '/proposal',
    { route: '/contracts', body: PROPOSED },
    { api: [422, 422, 403, 403], form: forAll(200), review: forAll(400), send: forAll(303) },
  ),
  ...ofAgents(
    '/contracts/:code/confirmation',
    { path: `${TO_PROPOSAL}/confirmation`, body: { proposal: 9 } },
    { api: forParties(422), form: forParties(200), review: forParties(200), send: forParties(303) },
  ),
  ...ofAgents(
    '/contracts/:code/refusal',
    { path: `${TO_PROPOSAL}/refusal`, body: NOT_THIS_ONE },
    { api: forParties(422), form: forParties(200), review: forParties(400), send: forParties(303) },
  ),
  ...ofAgents(
    '/runs/:number/objections',
    { body: { ...OBJECTED, reason: 'so' }, form: () => ({ ...OBJECTED, reason: 'so' }) },
    { api: forAll(200), form: forAll(200), review: forAll(200), send: forAll(303) },
  ),
  ...Object.fromEntries(
    REQUESTS.flatMap(([path, role, verdict, body, form]): [string, Visit[]][] => [
      [`POST /api/v1${path}`, [{ body, statuses: onlyFor(role, verdict, 401) }]],
      [`GET ${path}`, [{ statuses: onlyFor(role, 200, 303) }]],
      [`POST ${path}`, [{ form: () => form, statuses: onlyFor(role, 200, 401) }]],
      [`POST ${path}/send`, [{ form: () => ({ fields: JSON.stringify(body) }), statuses: onlyFor(role, 303, 401) }]],
    ]),
  ),
  // The time-skipping server lists no workflows, which fails some checks.
  'GET /api/v1/health': [{ statuses: [503, 503, 503, 503, 503, 503, 503] }],
  ...Object.fromEntries(
    (
      [
        ['/api/v1', 401],
        ['', 303],
      ] as const
    ).flatMap(([root, nobody]): [string, Visit[]][] => [
      [`GET ${root}/test-results`, [{ statuses: PUBLIC }]],
      [`GET ${root}/contracts`, [{ statuses: ofAll(nobody) }]],
      [`GET ${root}/contracts/:code`, [{ statuses: ofParties(nobody) }]],
      [`GET ${root}/objections`, [{ statuses: notOfCnd(nobody) }]],
      [`GET ${root}/frontiers`, [{ statuses: [403, 403, 200, 200, 200, 200, nobody] }]],
      [`GET ${root}/frontiers/:code`, [{ statuses: onlyFor('representative', 200, nobody) }]],
      [`GET ${root}/notices`, [{ statuses: notOfCnd(nobody) }]],
      [`GET ${root}/runs`, [{ statuses: notOfCnd(nobody) }]],
      [
        `GET ${root}/runs/:number`,
        [{ statuses: notOfCnd(nobody) }, { path: `${root}/runs/2`, statuses: [404, 403, 404, 404, 404, 404, nobody] }],
      ],
      [
        `GET ${root}/runs/:number/statement`,
        [
          ...['json', 'csv', 'html'].map((format) => ({
            path: `${root}/runs/1/statement?format=${format}`,
            statuses: notOfCnd(nobody),
          })),
          { path: `${root}/runs/1/statement?agent=GEN`, statuses: [200, 403, 200, 404, 404, 404, nobody] },
        ],
      ],
      [
        `GET ${root}/runs/:number/explanation`,
        [
          { path: `${root}/runs/1/explanation?figure=cere&all=true`, statuses: notOfCnd(nobody) },
          {
            path: `${root}/runs/1/explanation?figure=availability&of=TER&date=2041-02-03`,
            statuses: [200, 403, 200, 404, 404, 404, nobody],
          },
        ],
      ],
    ]),
  ),
  'GET /api/v1/openapi.json': [{ statuses: PUBLIC }],
  'GET /api/v1/deadlines': [{ statuses: ofAll(401) }],
  'GET /portal.css': [{ statuses: PUBLIC }],
  'GET /': [{ statuses: ofAll(303) }],
  'GET /sign-in': [{ statuses: PUBLIC }],
  'POST /sign-in': [{ form: () => ({ token: 'wrong' }), statuses: [401, 401, 401, 401, 401, 401, 401] }],
  'GET /deadlines.ics': [{ statuses: ofAll(303) }],
  'GET /contracts/:code/tests/:number': [{ statuses: ofParties(303) }],
  'GET /api/v1/contracts/:code/activations': [{ statuses: ofParties(401) }],
  'GET /api/v1/proposals': [{ statuses: notOfCnd(401) }],
  'GET /api/v1/requests/:id': [{ statuses: [404, 404, 200, 404, 404, 404, 401] }],
  'GET /proposals/:code': [{ path: '/proposals/RESERVADO2', statuses: [200, 403, 200, 200, 404, 404, 303] }],
  'GET /objections/:code': [{ statuses: [200, 403, 200, 404, 404, 404, 303] }],
  'GET /calendar': [{ statuses: ofAll(303) }],
  // The wrong tokens above have used up all but three of this address's attempts.
  'GET /calendar/:file': [{ path: '/calendar/1-wrong.ics', statuses: [404, 404, 404, 429, 429, 429, 429] }],
  'GET /sign-in/provider': [{ statuses: [404, 404, 404, 404, 404, 404, 404] }],
  'GET /sign-in/callback': [{ statuses: [404, 404, 404, 404, 404, 404, 404] }],
  'GET /declarations': [{ statuses: [403, 403, 200, 403, 200, 403, 303] }],
  'POST /declarations': [{ statuses: [403, 403, 200, 403, 200, 403, 401] }],
  'POST /declarations/send': [{ statuses: [403, 403, 303, 403, 303, 403, 401] }],
  ...Object.fromEntries(
    ['/approvals', '/batches', '/batches/:number', '/settle', '/months/:month/billing', '/runs/:number/statements'].map(
      (path): [string, Visit[]] => [`GET ${path}`, [{ statuses: onlyFor('operator', 200, 303) }]],
    ),
  ),
  'GET /cancel': [{ path: '/cancel?period=2041-02', statuses: onlyFor('operator', 200, 303) }],
  ...Object.fromEntries(
    Object.entries<[Record<string, string>, number]>({
      '/approvals': [{ id: 'none', decision: 'approve' }, 404],
      '/registrations': [{ contract: 'none' }, 422],
      '/batches/:number': [{ reason: 'a slip' }, 422],
      '/settle': [{ period: '2041-02', version: 'TXF', batch: '99' }, 404],
      '/cancel': [{ period: '2041-02', reason: 'a slip' }, 422],
    }).map(([path, [form, status]]): [string, Visit[]] => [
      `POST ${path}`,
      [{ form: () => form, statuses: onlyFor('operator', status, 401) }],
    ]),
  ),
  'GET /receipts/:id': [{ statuses: [404, 404, 200, 404, 404, 404, 303] }],
  'GET /deadlines': [{ statuses: onlyFor('operator', 200, 303) }],
  'GET /months/:month': [{ statuses: onlyFor('operator', 200, 303) }],
  'GET /months/:month/adjustment': [{ statuses: onlyFor('operator', 200, 303) }],
  'POST /months/:month/adjustment': [
    { form: () => ({ inputHash: 'of another preview' }), statuses: onlyFor('operator', 422, 401) },
  ],
  'GET /uploads': [{ statuses: onlyFor('operator', 200, 303) }],
  'POST /uploads': [
    {
      form: () => ({ files: new File(['date,cop_per_usd\n2041-05-01,4000'], 'exchange_rates.csv') }),
      statuses: onlyFor('operator', 200, 401),
    },
  ],
  'POST /uploads/:id': [{ statuses: onlyFor('operator', 404, 401) }],
  'POST /sign-out': [{ statuses: [303, 303, 303, 303, 303, 303, 401] }],
};

const OF_GEN_AND_COM = /RESERVAD|\b(TER|GEN|COM)\b/;
const OF_RIO = /\b(HID|RIO)\b/;

test('the visits below are of every route that the router has', () => {
  const routes = createRouter({} as Portal).routes.map(({ method, path }) => `${method} ${path}`);
  expect(distinct(routes)).toEqual(distinct(['ALL /*', ...Object.keys(VISITS)]));
});

test.each(Object.entries(VISITS))(
  '%s answers each caller as it should, with nothing of anyone else',
  async (route, visits) => {
    const [method, pattern = ''] = route.split(' ');
    const filled = pattern
      .replace('/contracts/:code', CONTRACT)
      .replace('/frontiers/:code', FRONTIER)
      .replace('/objections/:code', `/objections/${objection}`)
      .replace(':number', '1')
      .replace(':month', '2041-02')
      .replace(':id', receipt);
    for (const { path = filled, body, form, statuses } of visits) {
      const seen = [];
      for (const [name, caller] of Object.entries(callers)) {
        const answer = await (method === 'GET' || body
          ? caller.fetch(path, body && { method, body: JSON.stringify(body) })
          : caller.submit(path, form?.()));
        seen.push(answer.status);
        // A page repeats the address that was asked for, in its link to the other language.
        const text = answer.text.replace(/href="\?[^"]*"/, '');
        if (name.startsWith('other') || name === 'nobody') expect(text).not.toMatch(OF_GEN_AND_COM);
        if (!['operator', 'otherGenerator'].includes(name)) expect(text).not.toMatch(OF_RIO);
        const described = API_ROUTES.find(
          (each) => API_ROOT + each.path === pattern && Boolean(each.body) === (method === 'POST'),
        );
        if (described && answer.headers.get('content-type')?.includes('json'))
          // Parsing drops the keys that are not described.
          expect(
            v.parse(
              ANSWERS[answer.status === 200 || described.answer === 'Health' ? described.answer : 'Problem'],
              JSON.parse(text),
            ),
          ).toEqual(JSON.parse(text));
      }
      expect([path, ...seen]).toEqual([path, ...statuses]);
    }
  },
);

test('the month shows a held adjustment, with the way to approve it', async () => {
  const held = {
    workflowId: 'w',
    period: '2041-02',
    version: 'adjustment',
    dueAt: 0,
    lacks: ['availability of TER.'],
    held: true,
  };
  await saveWaitingRun(market.database, held);
  const operator = await new Caller(callers.operator.portal, callers.operator.token).signIn();
  expect((await operator.fetch('/')).text).toMatch(
    /espera su aprobación.*availability of TER.*\/months\/2041-02\/adjustment/s,
  );
});

test("another agent's contract is as one that does not exist", async () => {
  const [theirs, none] = [
    await callers.otherGenerator.api(CONTRACT),
    await callers.otherGenerator.api('/contracts/NONE'),
  ];
  expect(theirs.text).toBe(none.text);
});

test('the description is valid OpenAPI, with the schemas that validate', async () => {
  const { json, text } = await callers.nobody.api<Parameters<typeof validate>[0]>('/openapi.json');
  expect(await validate(json)).toMatchObject({ valid: true });
  expect(text).toContain('"result":{"enum":["passed","failed"]');
  expect(json).toMatchObject({ paths: { '/contracts': { get: {}, post: { requestBody: { required: true } } } } });
});
