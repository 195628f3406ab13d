import { expect, test } from '@jest/globals';
import { firme } from '../support/command.js';
import { editedScenario, scenario } from '../support/files.js';
import { withMarket } from '../support/market.js';

test.each([
  [['settle'], 'missing required argument'],
  [['settle', '2024-13'], 'is not a month'],
  [['calculate', '2024-04', '--input', '.', '--version', 'TX2'], 'A month takes TXR'],
  [['shadow', '2024-04', '--agent', 'A', '--input', '.', '--format', 'csv'], 'that --output writes'],
])('%j is wrong usage', async (args, message) => {
  expect(await firme(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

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

test('help and a mistyped option load no library but those of the command line and of numbers', async () => {
  const { status, stderr } = await firme(['settle', '2024-03', '--inptu'], { NODE_DEBUG: 'esm' });
  const loaded = new Set([...stderr.matchAll(/Storing file:.*\/node_modules\/([^/]+)/g)].map(([, name]) => name));
  expect([status, [...loaded].sort()]).toEqual([2, ['commander', 'decimal.js']]);
});
