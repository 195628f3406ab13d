import { expect, test } from '@jest/globals';
import type { ContractStatus } from '../../src/core/timelines/ddv-contract/contract-view.js';
import { present } from '../../src/core/values/collections.js';
import { type Answer, callersAt, servePortal } from '../support/portal.js';
import { marketOn, startSkippingServer } from '../support/skipping-market.js';
import { register } from '../support/timelines.js';

const PATHS = [
  '/contracts',
  '/contracts/FIRST',
  '/contracts/SECOND',
  '/deadlines?format=ics',
  '/deadlines',
  '/notices',
  '/test-results',
];
const PAGES = [
  '/',
  '/deadlines.ics',
  '/contracts/FIRST/tests/1',
  '/contracts/SECOND/tests/2',
  '/contracts/FIRST/declaration',
  ...PATHS.slice(0, 3),
  '/notices',
];

/** Without what differs between any two markets: the moments of requests, and random or hashed ids. */
const comparable = ({ status, text }: Answer): string =>
  `${status} ${text.replace(/\d\d:\d\d(:\d\d(\.\d+)?)?|DTSTAMP:\w+|\d+ (d \d+ h|h \d+ min)|[\w-]{43}|[\da-f]{32}/g, '…')}`;

test("before a notice, an agent's answers are the same whichever day was drawn", async () => {
  const server = await startSkippingServer('2041-02-24 10:00');
  const markets = [await marketOn(server), await marketOn(server)];
  try {
    for (const [index, market] of markets.entries()) {
      await market.startWorker({ newSeed: () => `seed ${index * 2}` });
      await register(market, { contract: 'FIRST', from: '2041-03-05', to: '2041-03-30' });
      await register(market, { contract: 'SECOND', from: '2041-03-01', to: '2041-03-30' });
    }
    // SECOND has failed its first test by silence, and FIRST's is drawn.
    await server.skipTo('2041-03-02 01:00');
    const [one, other] = await Promise.all(
      markets.map(async (market) => {
        const { generator, retailer, cnd } = await callersAt(market, await servePortal(market));
        const requested = await generator.api<{ requestId: string }>('/contracts/SECOND/test-request', {});
        const answers: Answer[] = [requested, await generator.fetch(`/receipts/${requested.json.requestId}`)];
        for (const number of [1, 2])
          answers.push(await generator.api('/contracts/FIRST/declaration', { result: 'passed', test: number }));
        for (const day of ['05', '06', '07', '08'])
          answers.push(
            await generator.api('/contracts/FIRST/activations', { date: `2041-03-${day}`, kwh: Array(24).fill(1) }),
          );
        for (const agent of [generator, retailer])
          for (const path of [...PATHS.map((each) => `/api/v1${each}`), ...PAGES])
            answers.push(await agent.fetch(path));
        const drawn = (await cnd.api<ContractStatus[]>('/contracts')).json.map(({ tests }) => present(tests.at(-1)));
        return {
          answers: answers.map(comparable),
          drawn,
          status: requested.status,
          own: (await generator.api('/contracts/FIRST')).json,
        };
      }),
    );
    expect(one).toMatchObject({
      status: 200,
      own: { stage: 'active', tests: [] },
      drawn: [{ state: 'drawn' }, { state: 'drawn' }],
    });
    expect(one?.drawn.map(({ day }, index) => day === other?.drawn[index]?.day)).toEqual([false, false]);
    expect(one?.answers).toEqual(other?.answers);
  } finally {
    for (const market of markets) await market.close();
    await server.stop();
  }
});
