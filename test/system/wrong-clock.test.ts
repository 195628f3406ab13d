import { resolve } from 'node:path';
import { expect, test } from '@jest/globals';
import { eventually, startService } from '../support/command.js';
import { withMarket } from '../support/market.js';
import { seedAwaitingDeclaration } from '../support/seeded-contracts.js';
import { ContractHandle } from '../support/timelines.js';

const HOUR_MS = 3_600_000;

test.each([
  [72, 'ahead'],
  [-72, 'behind'],
])("a worker whose clock is %i hours off judges by Temporal's, and doctor says that it is %s", (hours, way) =>
  withMarket(async (market) => {
    const worker = await startService(['worker'], {
      ...market.env,
      NODE_OPTIONS: `--import=${JSON.stringify(resolve('test/support/shifted-clock.js'))}`,
      FIRME_TEST_CLOCK_MS: String(hours * HOUR_MS),
    });
    market.onClose(() => worker.stop());
    const [open, overdue] = [new ContractHandle(market, 'OPEN'), new ContractHandle(market, 'OVERDUE')];
    await seedAwaitingDeclaration(market.database, 'OPEN', Date.now() + HOUR_MS);
    await seedAwaitingDeclaration(market.database, 'OVERDUE', Date.now() + 1000);
    await Promise.all([open.start(), overdue.start()]);
    await eventually(async () => (await overdue.lastTest()).state === 'failed');
    expect(await open.send('declare', { result: 'passed' })).toBe('accepted');
    const { rows } = await market.database.pool.query(
      'SELECT FROM timeline_events WHERE abs(extract(epoch FROM at - now())) > 600',
    );
    expect(rows).toEqual([]);

    const { checks } = await market.json<{ checks: { check: string }[] }>('doctor');
    expect(checks.find(({ check }) => check === 'clocks')).toMatchObject({
      status: 'warning',
      detail: expect.stringMatching(new RegExp(`the worker on .* is 259(19|20)\\d s ${way}`)),
    });
  }),
);
