import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { expect, test } from '@jest/globals';
import { healthOf } from '../../src/app/health/health.js';
import { noticesAbout } from '../../src/app/timelines/notices.js';
import { english } from '../../src/messages/index.js';
import { inWords } from '../../src/messages/speaker.js';
import { eventually } from '../support/command.js';
import { contractFiles } from '../support/ddv-files.js';
import { listenOnLoopback } from '../support/loopback.js';
import { type Market, sessionOn, withMarket } from '../support/market.js';
import { TimelineHandle } from '../support/timelines.js';

/** A frontier that was registered long ago and never updated is withdrawn at once, with a notice. No worker has a webhook yet. */
async function withNotice(market: Market, status: () => number) {
  const received: { key: unknown; body: unknown }[] = [];
  const server = createServer((request, response) => {
    void json(request).then((body) => {
      received.push({ key: request.headers['idempotency-key'], body });
      response.writeHead(status(), { location: '/elsewhere' }).end();
    });
  });
  const address = await listenOnLoopback(server);
  market.onClose(() => Promise.resolve(server.close()));
  await market.import(
    contractFiles({ contract: 'OLD', from: '2024-03-01', to: '2024-03-02', frontierRegisteredOn: '2024-02-20' }),
  );
  const worker = await market.startWorker();
  await new TimelineHandle(market, 'ddvFrontier', 'OLD').start();
  await eventually(() => market.count('notices'));
  await worker.stop();
  await market.startWorker({ webhookUrl: `http://${address}/notices` });
  await eventually(() => received.length > 0);
  return received;
}

test('a notice is posted until the webhook takes it, in both languages and under one key, and holds up nothing', () =>
  withMarket(async (market) => {
    let status = 429;
    const received = await withNotice(market, () => status);
    const another = new TimelineHandle(market, 'ddvPublication', 'results');
    expect(await another.send('publish')).toBe('accepted');
    status = 204;
    await eventually(() => market.count('notice_deliveries'));
    expect([received.length > 1, new Set(received.map(({ key }) => key)).size]).toEqual([true, 1]);
    expect(received[0]?.body).toMatchObject({
      id: received[0]?.key,
      kind: 'frontier',
      recipient: 'COM',
      message: expect.stringContaining('Withdrawn from 2024-03-06'),
      messageEs: expect.stringContaining('Retirada desde el miércoles 6 de marzo de 2024'),
    });
  }));

test.each([302, 404])('an answer of %i is not tried again until the operator repairs it', (refusal) =>
  withMarket(async (market) => {
    let status = refusal;
    const received = await withNotice(market, () => status);
    const session = sessionOn(market);
    await eventually(() => market.count('notice_refusals'));
    const delivery = market.temporal.client.workflow.getHandle(
      market.temporal.id(`notice-${String(received[0]?.key)}`),
    );
    await expect(delivery.result()).rejects.toThrow();
    expect([received.length, await noticesAbout(session, {})]).toMatchObject([
      1,
      [{ delivered: false, refusedWith: refusal }],
    ]);
    expect(inWords(english, (await healthOf(session)).checks)).toContainEqual({
      check: 'notices',
      status: 'warning',
      detail: expect.stringContaining(String(refusal)),
    });
    status = 200;
    await healthOf(session, { repair: true });
    await eventually(() => market.count('notice_deliveries'));
  }),
);
