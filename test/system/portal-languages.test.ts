import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { addUser, type NewUser } from '../../src/app/portal/users.js';
import { CURVE_DAY_TYPES } from '../../src/core/values/calendar/day-type-names.js';
import { distinct, present } from '../../src/core/values/collections.js';
import type { Role } from '../../src/core/values/users.js';
import { REQUESTS } from '../../src/web/requests/all.js';
import { monthFiles, readingsOn } from '../support/ddv-files.js';
import { englishIn } from '../support/english.js';
import { HOURS, hours } from '../support/files.js';
import { sessionOn } from '../support/market.js';
import { type Answer, Caller, meterFiles, servePortal } from '../support/portal.js';
import { openSkippingMarket, type SkippingMarket } from '../support/skipping-market.js';
import { register } from '../support/timelines.js';

let market: SkippingMarket;
let portal: string;
let callers: Record<Role, Caller>;

const TERM = { from: '2041-03-01', to: '2041-03-30' };

// Whatever a user wrote is shown as it is, so these users and their reasons are Spanish.
const USERS: NewUser[] = [
  { name: 'olga', role: 'operator' },
  { name: 'camilo', role: 'cnd' },
  { name: 'gloria', role: 'generator', agent: 'GEN' },
  { name: 'ramiro', role: 'retailer', agent: 'COM' },
];

beforeAll(async () => {
  market = await openSkippingMarket('2041-02-24 10:00');
  await market.startWorker();
  for (const contract of ['C1', 'C2', 'C3']) await register(market, { contract, frontiers: [`F${contract}`], ...TERM });
  await register(market, { contract: 'C4', frontiers: ['FC4', 'FC5'], ...TERM, from: '2041-03-05' });
  await market.import(monthFiles('2041-01', 31));
  await market.import({ ...monthFiles('2041-02', 28), ...meterFiles('FC1') });
  await market.skipTo('2041-03-01 13:00');
  await market.json('settle', '2041-02-10');
  await market.json('settle', '2041-02', '--version', 'TXF');
  for (const contract of ['C1', 'C2']) await market.json('ddv', 'declare', contract, 'passed', '--by', 'gloria');
  await market.import(readingsOn('2041-03-01', { FC1: 130, FC2: 700 }));
  await market.skipTo('2041-03-04 09:00');
  await market.json('ddv', 'publish');
  portal = await servePortal(market);
  const session = sessionOn(market);
  const signedIn = USERS.map(async (user) => [
    user.role,
    await new Caller(portal, (await addUser(session, user)).token).signIn(),
  ]);
  callers = Object.fromEntries(await Promise.all(signedIn)) as typeof callers;
});
afterAll(() => market.close());

/** What a person reads or hears, less what must be typed as it is: code, a file's name, a quoted value, a column. */
const proseOf = (page: string): string =>
  page
    .replace(/<(style|code|textarea)\b.*?<\/\1>|<a [^>]*lang="en">.*?<\/a>/gs, ' ')
    .replace(/<[^>]*?(?:role="(?:img|group)" aria-label="([^"]*)"[^>]*)?>/g, ' $1 ')
    .replace(/&quot;.*?&quot;|\S+\.csv|columna \w+/g, ' ')
    .replace(/\s+/g, ' ')
    // The user who stored the batches above.
    .replace(/(?<=:00 |Por )test\b/g, '');

const faultsIn = (prose: string): string[] => [
  ...englishIn(prose),
  ...(prose.match(/(?<!\w)--[a-z]+|\bfirme [a-z]+ [\d-]|"fact"/g) ?? []),
];

/** Returns the page's prose. */
function inSpanish({ status, text }: Answer, expected = 200): string {
  const prose = proseOf(text);
  expect([status, faultsIn(prose)]).toEqual([expected, []]);
  return prose;
}

/** Follows every link, but once only to pages that differ by a date, and to each kind of step of an explanation. */
async function walk(caller: Caller): Promise<string[]> {
  const [queue, seen, faults] = [['/'], new Set<string>(), [] as string[]];
  for (const path of queue) {
    const { status, headers, text } = await caller.fetch(path);
    if (!headers.get('content-type')?.includes('html')) continue;
    faults.push(...(status === 200 ? faultsIn(proseOf(text)) : [String(status)]).map((fault) => `${path} ${fault}`));
    for (const [, href = '', label = ''] of text.matchAll(/<a [^>]*href="(\/[^"]*)"[^>]*>(.*?)<\/a/gs)) {
      const link = href.replaceAll('&amp;', '&');
      const kind = link.includes('path=')
        ? proseOf(label).replace(/·.*/, '')
        : link.replace(/\d{4}-\d\d(-\d\d)?|of=\w+|^\/runs\/\d+(?=\/explanation)/g, '');
      if (!seen.has(kind)) queue.push(link);
      seen.add(kind);
    }
  }
  expect(faults).toEqual([]);
  return queue;
}

const CURVES = [`day_type,${HOURS}`, ...CURVE_DAY_TYPES.map((type) => `${type},${hours(5)}`)].join('\n');
const LBC = Object.fromEntries([0, 1, 2, 3, 4, 5, 6].map((day) => [`kwh${day}`, '24000']));
const reason = 'una tormenta';

const PROPOSED = { plant: 'TER', retailer: 'COM', kwhPerDay: '2000', frontier0: 'FC2', hour0: '9', target0: '500' };
const READINGS = new File([`frontier,date,${HOURS}\nFC2,2041-03-01,${hours(900)}`], 'readings.csv');

const FORMS: [role: Role, path: string, form: Record<string, string | File>, verdict: string][] = [
  ['generator', '/contracts/C3/declaration', { result: 'passed' }, 'No aceptada'],
  ['generator', '/contracts/C1/test-request', {}, 'No aceptada'],
  ['generator', '/contracts/C3/test-request', {}, 'Aceptada'],
  ['generator', '/contracts/C1/activations', { date: '2041-03-20', kwh: '10', first: '9', last: '12' }, '08:00–12:00'],
  ['generator', '/contracts/C1/activations', { date: '2041-03-20', kwh: '900', first: '1', last: '9' }, 'No aceptada'],
  ['cnd', '/contracts/C4/retarget-test', { frontier: 'FC4', kwh: '400', reason }, 'Aceptada'],
  ['cnd', '/contracts/C4/move-test', { date: '2041-03-12', reason }, 'mar 12/03/2041'],
  ['cnd', '/contracts/C4/cancel-test', { reason }, 'Aceptada'],
  ['retailer', '/frontiers/FC1/baseline', LBC, 'Aceptada'],
  ['retailer', '/frontiers/FC1/curve-updates', { from: '2041-03-08', curves: CURVES }, 'Aceptada'],
  ['retailer', '/readings', { files: READINGS }, 'si el operador los aprueba'],
  ['generator', '/proposal', { ...PROPOSED, contract: 'P1', from: '2041-04-05', to: '2041-04-20' }, 'GEN lo propone'],
  ['retailer', '/contracts/P1/refusal', { reason }, 'descartó'],
  ['retailer', '/proposal', { ...PROPOSED, contract: 'P2', from: '2041-04-05', to: '2041-04-20' }, 'COM lo propone'],
  ['generator', '/contracts/P2/confirmation', {}, 'queda registrado'],
  ['generator', '/runs/2/objections', { figure: 'F', amount: '10,5', reason }, 'disputa 10,50 COP'],
  ['operator', '/objections/:id/answer', { result: 'upheld', reason }, 'fue aceptada'],
  [
    'operator',
    '/contracts/C2/declaration',
    { result: 'passed', receivedAt: '2041-03-01T14:00', whyLate: reason },
    '01/03/2041 14:00',
  ],
  ['operator', '/contracts/C1/verify-again', { date: '2041-03-01', reason }, 'Aceptada'],
  ['operator', '/contracts/C2/void-test', { date: '2041-03-01', reason }, 'Aceptada'],
  ['operator', '/contracts/C1/not-sent', { date: '2041-03-01' }, 'No aceptada'],
  ['operator', '/contracts/C1/end', { date: '2041-03-25', reason }, 'Aceptada'],
  ['operator', '/contracts/P2/annul', { reason }, 'Se anula su registro'],
  ['retailer', '/proposal', { ...PROPOSED, contract: 'P3', from: '2041-04-05', to: '2041-04-20' }, 'COM lo propone'],
];

test('the forms below are of every request', () => {
  expect(distinct(FORMS.map(([, path]) => path.replace(/.*\//, '')))).toEqual(
    distinct(REQUESTS.map(({ name }) => name)),
  );
});

test.each(FORMS)('the %s reviews and sends %s, and its receipt is Spanish', async (role, pattern, form, verdict) => {
  const path = pattern.replace(':id', (await callers.operator.api<{ id: string }[]>('/objections')).json[0]?.id ?? '');
  const review = await callers[role].submit(path, form);
  inSpanish(review);
  const fields = /name="fields" value="([^"]*)"/.exec(review.text)?.[1]?.replaceAll('&quot;', '"') ?? '';
  const { headers } = await callers[role].submit(`${path}/send`, { fields });
  expect(inSpanish(await callers[role].fetch(present(headers.get('location'))))).toContain(verdict);
});

test("a form's faults and every problem are Spanish", async () => {
  const { generator, retailer } = callers;
  expect(inSpanish(await generator.submit('/contracts/C1/declaration'), 400)).toContain('Resultado: elija uno.');
  inSpanish(await generator.submit('/contracts/C1/activations', { date: 'ayer' }), 400);
  inSpanish(await retailer.submit('/frontiers/FC1/curve-updates', { from: '2041-03-08', curves: `${CURVES}x` }), 400);
  inSpanish(await generator.submit('/contracts/C1/declaration/send', { fields: '{' }), 400);
  inSpanish(await generator.submit('/sign-out', { formToken: '' }), 403);
  inSpanish(await generator.submit('/sign-out', { more: 'x'.repeat(300_000) }), 413);
  expect(inSpanish(await generator.fetch('/uploads'), 403)).toContain(
    'Esto es para el operador, y no para un generador.',
  );
  for (const path of [
    '/nada',
    '/contracts/C9',
    '/contracts/C1/tests/9',
    '/runs/9',
    '/receipts/9',
    '/runs/2/explanation?figure=x',
  ])
    inSpanish(await generator.fetch(path), 404);
  inSpanish(await generator.fetch('/runs?month=ayer'), 400);
  inSpanish(await retailer.fetch('/frontiers/F9'), 404);
  const nobody = new Caller(portal);
  inSpanish(await nobody.fetch('/sign-in'));
  inSpanish(await nobody.submit('/sign-in', { token: 'x' }), 401);
  inSpanish(await nobody.submit('/sign-out'), 401);
});

const upload = (name: string, ...lines: string[]) =>
  callers.operator.submit('/uploads', { files: new File([lines.join('\n')], name) });

test("an upload's faults are Spanish, and name the form's fields and no flag", async () => {
  expect(inSpanish(await upload('exchange_rates.csv', 'date,cop_per_usd', '2041-03-01,x'), 422)).toContain('fila 2');
  inSpanish(await upload('exchange_rates.csv', 'date;cop_per_usd', '2041-03-01;4.000'), 422);
  inSpanish(await upload('exchange_rates.csv', 'date,cop_per_usd', '03/04/2041,4000'), 422);
  inSpanish(await callers.operator.submit('/uploads'), 422);
});

test('a correction is previewed, imported and approved in Spanish', async () => {
  const { operator } = callers;
  const preview = await upload('availability.csv', `plant,date,${HOURS}`, `TER,2041-02-10,${hours(500)}`);
  expect(inSpanish(preview)).toContain('dom 10/02/2041');
  inSpanish(await operator.submit(present(/action="(\/uploads\/[^"]+)"/.exec(preview.text)?.[1]), { reason }));
  const path = '/months/2041-02/adjustment';
  const adjustment = await operator.fetch(path);
  inSpanish(adjustment);
  inSpanish(await operator.submit(path, { inputHash: 'x' }), 422);
  const inputHash = present(/name="inputHash" value="(\w+)"/.exec(adjustment.text)?.[1]);
  expect((await operator.submit(path, { inputHash })).status).toBe(303);
});

test.each<[Role, string[]]>([
  ['operator', ['/deadlines', '/uploads', '/contracts/C2/tests/1', '/runs/3', '/contracts/C4/move-test']],
  ['cnd', ['/contracts/C4', '/test-results']],
  ['generator', ['/notices', '/runs/3/explanation?figure=balance&of=GEN', '/runs/2/statement?format=html&lang=es']],
  ['retailer', ['/frontiers/FC1/baseline', '/frontiers/FC1/curve-updates']],
])('every page that the %s can reach is Spanish', async (role, among) => {
  expect(await walk(callers[role])).toEqual(expect.arrayContaining(among));
});

const asking = (language: string, path: string, body?: object) =>
  callers.generator.fetch(`/api/v1${path}`, {
    headers: { 'accept-language': language },
    ...(body && { method: 'POST', body: JSON.stringify(body) }),
  });

test.each([
  ['', 'en'],
  ['*', 'en'],
  ['fr', 'en'],
  ['es', 'es'],
  ['ES-co', 'es'],
  ['en-US,es;q=0.9', 'en'],
  ['fr, en;q=0.3, es-419;q=0.8', 'es'],
  ['es;q=0', 'en'],
])('the API answers "Accept-Language: %s" in %s', async (asked, language) => {
  for (const path of ['/contracts', '/nada']) {
    const { headers } = await asking(asked, path);
    expect([headers.get('content-language'), headers.get('vary')]).toEqual([language, 'Accept-Language']);
  }
  expect((await asking(asked, '/nada')).text).toContain(
    language === 'es' ? 'No hay nada en esta dirección.' : 'There is nothing at this address.',
  );
});

const SAID = ['message', 'reason', 'subject', 'what', 'otherwise', 'name', 'formula', 'note', 'article'];

/** An answer's messages, and all the rest of it. */
function split({ text }: Answer): [string[], unknown] {
  const messages: string[] = [];
  const rest: unknown = JSON.parse(text, (key, value: unknown) =>
    SAID.includes(key) && typeof value === 'string' ? void messages.push(value) : value,
  );
  return [messages, rest];
}

test.each<{ path: string; body?: object }>([
  { path: '/contracts/C2' },
  { path: '/deadlines' },
  { path: '/notices' },
  { path: '/runs/3' },
  { path: '/runs/3/statement' },
  { path: '/runs/2/explanation?figure=balance&of=GEN&all=true' },
  { path: '/runs/2/explanation?figure=ODEFR' },
  { path: '/contracts/C1/declaration', body: { result: 'x', by: 'x', test: 0 } },
])("only the messages of the API's $path change with the language", async ({ path, body }) => {
  const [[spanish, ofSpanish], [english, ofEnglish]] = [
    split(await asking('es-CO', path, body)),
    split(await asking('en', path, body)),
  ];
  expect(ofSpanish).toEqual(ofEnglish);
  expect(spanish).not.toEqual(english);
  expect(spanish.flatMap((message) => faultsIn(proseOf(message.replaceAll('"', '&quot;'))))).toEqual([]);
  expect(english.filter((message) => /(?<!\w)--[a-z]/.test(message))).toEqual([]);
});

test("a rule's refusal keeps its code in Spanish, and has its numbers", async () => {
  const { status, text } = await asking('es', '/contracts/C1/activations', {
    date: '2041-03-21',
    kwh: Array(24).fill(100),
  });
  expect([status, text]).toEqual([
    422,
    expect.stringMatching(/"code":"above-contract".*"message":"[^"]*2\.400[^"]*2\.000/),
  ]);
});
