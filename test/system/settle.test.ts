import { expect, test } from '@jest/globals';
import { editedScenario, scenario } from '../support/files.js';
import { withMarket } from '../support/market.js';

test('a missing day of availability names the plant and the date, and publishes nothing', () =>
  withMarket(async (market) => {
    const input = editedScenario('creg-145', { 'availability.csv': (text) => text.replace(/^B,2024-04-17.*\n/m, '') });
    const { status, stderr } = await market.run('settle', '2024-04', '--input', input);
    expect(status).toBe(1);
    expect(stderr).toContain('availability.csv has no row for plant B on 2024-04-17');
    expect(await market.count('runs')).toBe(0);
  }));

test('settling twice stores one batch and one run, which show prints', () =>
  withMarket(async (market) => {
    await market.startWorker();
    const first = await market.json('settle', '2024-04', '--input', scenario('creg-145'));
    expect(await market.json('settle', '2024-04', '--input', scenario('creg-145'))).toEqual(first);
    expect(await Promise.all(['batches', 'runs', 'publications'].map((table) => market.count(table)))).toEqual([
      1, 1, 1,
    ]);
    expect(await market.json('show', '2024-04')).toEqual(first);
    expect(await market.json('runs')).toMatchObject([{ run: 1, period: '2024-04', version: 'TXR' }]);
  }));
