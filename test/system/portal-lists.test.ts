import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { addUser, revokeUser } from '../../src/app/portal/users.js';
import { daysFrom, HOUR_MS } from '../../src/core/values/calendar/dates.js';
import { present } from '../../src/core/values/collections.js';
import { HOURS, hours } from '../support/files.js';
import { Market, sessionOn } from '../support/market.js';
import { Caller, callersAt, type JsonAnswer, meterFiles, servePortal, type UserName } from '../support/portal.js';
import { seedAwaitingDeclaration } from '../support/seeded-contracts.js';
import { ContractHandle } from '../support/timelines.js';

const CODES = Array.from({ length: 30 }, (_, index) => `C${index + 1}`);

let market: Market;
let callers: Record<UserName, Caller>;
let portal: string;

beforeAll(async () => {
  market = await Market.open();
  for (const [index, code] of CODES.entries())
    await seedAwaitingDeclaration(market.database, code, Date.now() + HOUR_MS + index);
  await market.import({
    ...meterFiles('M'),
    'plants.csv': ['plant,agent,dispatch,technology', 'TER,GEN,central,thermal'],
  });
  portal = await servePortal(market);
  callers = await callersAt(market, portal);
});

afterAll(() => market.close());

async function everyPage<Item>(caller: Caller, first: string): Promise<Item[][]> {
  const pages = [];
  for (let path: string | undefined = first; path;) {
    const { json, headers }: JsonAnswer<Item[]> = await caller.api<Item[]>(path);
    pages.push(json);
    path = /^<\/api\/v1(.*)>; rel="next"$/.exec(headers.get('link') ?? '')?.[1];
  }
  return pages;
}

test('a list comes in pages by its links, and whole as before when none is asked for', async () => {
  const { generator } = callers;
  const pages = await everyPage<{ contract: string }>(generator, '/contracts?limit=12&stage=awaiting-declaration');
  expect([pages.map(({ length }) => length), pages.flat().map(({ contract }) => contract)]).toEqual([
    [12, 12, 6],
    CODES,
  ]);
  expect((await everyPage(generator, '/deadlines?limit=29')).map(({ length }) => length)).toEqual([29, 1]);
  expect((await everyPage(generator, '/contracts')).map(({ length }) => length)).toEqual([30]);
  const statuses = [
    '/contracts?stage=nope',
    '/contracts?stage=nope&limit=5',
    '/contracts?after=x',
    '/runs?limit=0',
  ].map(async (path) => (await generator.api(path)).status);
  expect(await Promise.all(statuses)).toEqual([200, 400, 400, 400]);
});

test("pages are searched and in natural order, the CND has totals, and the operator's first says that no worker runs", async () => {
  const { generator, cnd, operator } = callers;
  const listed = async (path: string) =>
    [...(await generator.fetch(path)).text.matchAll(/href="\/contracts\/(C\d+)"/g)].map(([, code]) => code);
  expect([await listed('/contracts?page=2'), await listed('/contracts?search=c3')]).toEqual([
    CODES.slice(25),
    ['C3', 'C30'],
  ]);
  // 30 frontiers of 500 kWh in each of four hours.
  expect((await cnd.fetch('/')).text.match(/>15\.000</g)).toHaveLength(4);
  expect((await operator.fetch('/')).text).toContain('No hay ningún proceso de trabajo en marcha');
});

test("a calendar's address needs no sign-in, is its user's alone, and an empty one is valid", async () => {
  const addressOf = async (caller: Caller) =>
    present(/<code>http[^<]*?(\/calendar\/[^?]+)/.exec((await caller.fetch('/calendar')).text)?.[1]);
  const [own, empty, nobody] = [
    await addressOf(callers.retailer),
    await addressOf(callers.otherRetailer),
    new Caller(portal),
  ];
  expect((await nobody.fetch(own)).text.match(/^SUMMARY:.*Desconexión/gm)).toHaveLength(30);
  expect((await nobody.fetch(empty)).text).toMatch(
    /^BEGIN:VCALENDAR(?![^]*VEVENT)[^]*BEGIN:VTIMEZONE[^]*END:VCALENDAR\r\n$/,
  );
  expect((await nobody.fetch(own.replace(/\d+-/, '1-'))).status).toBe(404);
  await revokeUser(sessionOn(market), 'otherRetailer');
  expect((await nobody.fetch(empty)).status).toBe(404);
});

test('a generator declares several tests in one form, and a colleague opens a receipt that names what is still due', async () => {
  await market.startWorker();
  const chosen = { 'result:1:C1': 'passed', 'result:1:C2': 'failed', 'result:1:C3': '' };
  expect((await callers.generator.submit('/declarations', chosen)).text).toContain('Revise antes de enviar');
  for (let press = 0; press < 2; press++)
    expect((await callers.generator.submit('/declarations/send', { ...chosen, key: 'one' })).status).toBe(303);
  const stories = ['C1', 'C2', 'C3'].map((code) => new ContractHandle(market, code).story());
  expect(await Promise.all(stories)).toEqual(
    ['declared', 'failed', 'notified'].map((state) => `active: first ${state}`),
  );

  const { token } = await addUser(sessionOn(market), { name: 'colleague', role: 'generator', agent: 'GEN' });
  const colleague = await new Caller(portal, token).signIn();
  const sent = (await everyPage<{ requestId: string }>(colleague, '/requests?limit=1')).flat();
  expect(sent).toMatchObject(Array(2).fill({ request: 'declaration', by: 'generator', judged: true, refusal: null }));
  expect((await colleague.fetch(`/receipts/${present(sent[0]).requestId}`)).text).toContain('Contrato DDV C3');
});

test.each([
  ['another table', 'exchange_rates.csv', 'date,cop_per_usd\n2024-03-01,4000', 'solo se pueden enviar lecturas'],
  ['a withdrawal', 'readings.csv', 'frontier,date,withdrawn\nM,2024-03-01,yes', 'solo se pueden enviar lecturas'],
  [
    "another's meter",
    'readings.csv',
    `frontier,date,${HOURS}\nM,2024-03-01,${hours(1)}\nX,2024-03-01,${hours(1)}`,
    'X no es un medidor suyo',
  ],
  [
    'a bad cell',
    'readings.csv',
    `frontier,date,${HOURS}\nM,2024-03-01,${hours(1)}\nM,2024-03-02,${hours(1)}x`,
    'fila 3, columna h24',
  ],
  [
    'too many days',
    'readings.csv',
    [`frontier,date,${HOURS}`, ...daysFrom('2020-01-01', '2022-12-31').map((day) => `M,${day},${hours(1)}`)].join('\n'),
    'de 1 a 1.000',
  ],
])("a retailer's upload with %s is refused whole", async (_, name, content, why) => {
  const { status, text } = await callers.retailer.submit('/readings', { files: new File([content], name) });
  expect([status, text, await market.count('batches')]).toEqual([400, expect.stringContaining(why), 1]);
});

test('and so is one that is too large', async () => {
  expect(
    (await callers.retailer.submit('/readings', { files: new File([' '.repeat(5_000_000)], 'readings.csv') })).status,
  ).toBe(413);
});
