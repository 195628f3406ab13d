import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { createActivities } from '../../src/activities/index.js';
import type { RunRequest } from '../../src/core/settlement/settle.js';
import { dayAt } from '../../src/core/values/calendar/bogota.js';
import { refusalIn } from '../../src/core/workflow-api/refusals.js';
import { askTemporalTime } from '../../src/runtime/temporal/clock.js';
import { scenario } from '../support/files.js';
import { Market } from '../support/market.js';
import { openSkippingMarket } from '../support/skipping-market.js';

let market: Market;
const attempts: string[] = [];

beforeAll(async () => {
  market = await Market.open();
  await market.import(scenario('creg-145'));
  const activities = createActivities(market.database);
  const calculateRun = (request: RunRequest) => {
    attempts.push(request.period);
    if (attempts.length === 1) throw new Error('Connection terminated unexpectedly');
    return activities.calculateRun(request);
  };
  await market.startWorker({ activities: { ...activities, calculateRun } });
});
afterAll(() => market.close());

function settleMonth(name: string, input: unknown): Promise<unknown> {
  const { client, taskQueue, id } = market.temporal;
  return client.workflow.execute('settleMonth', { taskQueue, workflowId: id(name), args: [input] });
}

test('a passing fault is retried, and the input needs only a period', async () => {
  expect(await settleMonth('retried', { period: '2024-04' })).toMatchObject({ run: 1, version: 'TXR' });
  expect(attempts).toEqual(['2024-04', '2024-04']);
});

test('refused input fails at once, with its findings', async () => {
  const refusal = refusalIn(await settleMonth('refused', { period: '2024-05' }).catch((failure: unknown) => failure));
  expect(refusal?.findings).toContainEqual(expect.objectContaining({ code: 'missing-input' }));
  expect(attempts.filter((period) => period === '2024-05')).toHaveLength(1);
});

test.each([undefined, 'april', { period: 4 }])('the input %j fails the workflow', async (input) => {
  const refusal = refusalIn(await settleMonth('mistyped', input).catch((failure: unknown) => failure));
  expect(refusal?.message).toContain('{"period": "2024-04"}');
});

test("asking Temporal's time gives the server's, and does not hold its clock", async () => {
  const market = await openSkippingMarket('2041-03-01 08:00');
  try {
    for (const day of ['2041-03-02', '2041-03-09']) {
      await market.skipTo(`${day} 10:00`);
      expect(dayAt(await askTemporalTime(market.temporal))).toBe(day);
    }
  } finally {
    await market.close();
  }
});
