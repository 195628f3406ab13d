import { connect, createServer, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { revokeUser } from '../../src/app/portal/users.js';
import { HOUR_MS } from '../../src/core/values/calendar/dates.js';
import { present } from '../../src/core/values/collections.js';
import type { SaidFinding } from '../../src/messages/speaker.js';
import { LOOPBACK } from '../../src/runtime/ports.js';
import { listenOnLoopback } from '../support/loopback.js';
import { type Market, SERVERS, sessionOn, withMarket } from '../support/market.js';
import { Caller, callersAt, servePortal } from '../support/portal.js';
import { seedAwaitingDeclaration } from '../support/seeded-contracts.js';
import { ContractHandle } from '../support/timelines.js';

const PASSED = { result: 'passed' };

async function awaitingDeclaration(market: Market, contract: string, declareBy: number): Promise<ContractHandle> {
  await seedAwaitingDeclaration(market.database, contract, declareBy);
  const handle = new ContractHandle(market, contract);
  await handle.start();
  return handle;
}

const declarationsOf = async (handle: ContractHandle) =>
  (await handle.events()).filter(({ action }) => action === 'declare');

test('with no worker a declaration gets 202, is later judged as in time, and counts once under its user', () =>
  withMarket(async (market) => {
    const { generator } = await callersAt(market, await servePortal(market));
    const declareBy = Date.now() + 5000;
    const handle = await awaitingDeclaration(market, 'C', declareBy);
    const declare = (body: object = PASSED) =>
      generator.api<{ requestId: string }>('/contracts/C/declaration', body, { 'idempotency-key': 'one' });
    const [first, twin] = await Promise.all([declare(), declare()]);
    expect([first, twin]).toMatchObject([
      { status: 202, json: { judged: false } },
      { status: 202, json: first.json },
    ]);
    expect((await generator.fetch(`/receipts/${first.json.requestId}`)).text).toContain('Quedó guardada');

    await sleep(declareBy + 200 - Date.now());
    await market.startWorker();
    expect(await declare()).toMatchObject({
      status: 200,
      json: { judged: true, by: 'generator', requestId: first.json.requestId },
    });
    expect(await declare({ result: 'failed' })).toMatchObject({
      status: 422,
      json: { findings: [{ code: 'idempotency-key-reused' }] },
    });
    expect(await generator.api('/contracts/C/declaration', { result: 'failed' })).toMatchObject({
      status: 422,
      json: { findings: [{ code: 'already-declared' }] },
    });
    expect(await declarationsOf(handle)).toMatchObject([
      { actor: 'generator', refusal: null },
      { refusal: 'already-declared' },
    ]);
  }));

test('with Temporal down a request gets 503 and no receipt, and it is taken once Temporal is back', () =>
  withMarket(async (market) => {
    const link = { isUp: false, sockets: new Set<Socket>() };
    const relay = createServer((socket) => {
      const upstream = connect(Number(SERVERS.temporal.split(':')[1]), LOOPBACK);
      for (const each of [socket, upstream]) link.sockets.add(each.on('error', () => undefined).unref());
      if (link.isUp) socket.pipe(upstream).pipe(socket);
      else socket.destroy();
    });
    const { generator } = await callersAt(
      market,
      await servePortal(market, { TEMPORAL_ADDRESS: await listenOnLoopback(relay.unref()) }),
    );
    const handle = await awaitingDeclaration(market, 'C', Date.now() + HOUR_MS);
    await market.startWorker();
    const declare = () => generator.api('/contracts/C/declaration', PASSED, { 'idempotency-key': 'one' });
    const [byApi, byPage, home] = await Promise.all([
      declare(),
      generator.submit('/contracts/C/declaration/send', { fields: JSON.stringify(PASSED) }),
      generator.fetch('/'),
    ]);
    expect([byApi.status, byApi.json]).toMatchObject([503, { findings: [{ code: 'temporal-unreachable' }] }]);
    expect([byPage.status, byPage.text]).toEqual([503, expect.stringContaining('No se recibió')]);
    expect([home.status, await market.count('receipts'), await declarationsOf(handle)]).toEqual([200, 0, []]);

    link.isUp = true;
    expect(await declare()).toMatchObject({ status: 200 });
    link.isUp = false;
    for (const socket of link.sockets) socket.destroy();
    expect(await generator.api('/contracts/C/test-request', {})).toMatchObject({ status: 503 });
  }));

test("bad input is refused with its cause, forms from elsewhere are not taken, and users' text stays text", () =>
  withMarket(async (market) => {
    const portal = await servePortal(market);
    const { generator, operator, cnd } = await callersAt(market, portal);
    const code = '<b>"/C&';
    const path = `/contracts/${encodeURIComponent(code)}`;
    const handle = await awaitingDeclaration(market, code, Date.now() + HOUR_MS);
    await market.startWorker();
    const refusalOf = async (body: string, to = `${path}/declaration`) => {
      const { status, text } = await generator.fetch(`/api/v1${to}`, { method: 'POST', body });
      return `${status} ${(JSON.parse(text) as { findings: SaidFinding[] }).findings[0]?.message ?? ''}`;
    };
    expect(await refusalOf('{"result":')).toBe('400 The body is not JSON.');
    expect(await refusalOf('{}')).toBe('400 "result" must be given.');
    expect(await refusalOf('{"result": "maybe"}')).toBe('400 "result" must be "passed" or "failed".');
    expect(await refusalOf('{"result": "passed", "by": "operator"}')).toBe('400 "by" must be left out.');
    expect(await refusalOf('{"result": "passed", "receivedAt": "2024-04-29T21:30:00-05:00", "reason": "x"}')).toMatch(
      /^403 Only the operator/,
    );
    expect(await refusalOf('{"date": "2041-02-30", "kwh": []}', `${path}/activations`)).toMatch(
      /^400 "date" must be a date/,
    );
    expect(await refusalOf('{}', '/contracts/%00/test-request')).toMatch(/^400 /);
    expect(await refusalOf('{}', '/nothing')).toMatch(/^404 /);
    // The larger one is still being sent when it is refused.
    for (const bytes of [300_000, 30_000_000])
      expect(await refusalOf(' '.repeat(bytes))).toBe('413 This takes at most 262,144 bytes.');
    expect(
      (await generator.submit(`${path}/activations`, { date: '2041-03-09', kwh: '1.250', first: '1', last: '2' })).text,
    ).toContain('es ambiguo');
    const bad = await operator.submit('/uploads', {
      files: new File(['date,cop_per_usd\n2041-03-01,<i>'], '../exchange_rates.csv'),
    });
    expect([bad.status, bad.text]).toEqual([
      422,
      expect.stringContaining('>exchange_rates.csv, fila 2, columna cop_per_usd: la celda &quot;&lt;i&gt;'),
    ]);

    const send = (fields: object, headers?: Record<string, string>) =>
      generator.submit(`${path}/declaration/send`, { fields: JSON.stringify(PASSED), ...fields }, headers);
    const forged = [
      await send({ formToken: '' }),
      await send({ formToken: cnd.formToken }),
      await send({}, { origin: 'http://elsewhere.test' }),
      await send({}, { 'sec-fetch-site': 'same-site' }),
    ];
    expect([forged.map(({ status }) => status), await declarationsOf(handle)]).toEqual([[403, 403, 403, 403], []]);
    expect(
      (await generator.submit('/sign-in', { token: present(generator.token), next: '//elsewhere.test' })).headers.get(
        'location',
      ),
    ).toBe('/');

    expect(await cnd.api(`${path}/cancel-test`, { reason: '<script>alert(1)</script>' })).toMatchObject({
      status: 200,
    });
    for (const page of ['/', path, '/notices']) {
      const { text } = await generator.fetch(page);
      expect([text.includes('&lt;script&gt;alert'), /<script|<b>/.test(text)]).toEqual([true, false]);
    }

    const stranger = new Caller(portal, 'firme_wrong');
    const attempts = [];
    for (let attempt = 0; attempt < 11; attempt++) attempts.push(await stranger.api('/contracts'));
    expect(attempts.map(({ status }) => status)).toEqual([...Array<number>(10).fill(401), 429]);
    expect([
      Number(attempts.at(-1)?.headers.get('retry-after')) > 0,
      (await generator.api('/contracts')).status,
    ]).toEqual([true, 200]);
    await revokeUser(sessionOn(market), 'generator');
    expect((await generator.fetch('/')).status).toBe(303);
  }));
