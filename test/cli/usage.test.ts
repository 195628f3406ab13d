import { expect, test } from '@jest/globals';
import { firme } from '../support/command.js';

test.each([
  [['settle'], 'missing required argument'],
  [['settle', '2024-13'], 'is not a month'],
  [['calculate', '2024-04', '--input', '.', '--version', 'TX2'], 'A month takes TXR'],
  [['shadow', '2024-04', '--agent', 'A', '--input', '.', '--format', 'csv'], 'that --output writes'],
])('%j is wrong usage', async (args, message) => {
  expect(await firme(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('help and a mistyped option load no library but those of the command line and of numbers', async () => {
  const { status, stderr } = await firme(['settle', '2024-03', '--inptu'], { NODE_DEBUG: 'esm' });
  const loaded = new Set([...stderr.matchAll(/Storing file:.*\/node_modules\/([^/]+)/g)].map(([, name]) => name));
  expect([status, [...loaded].sort()]).toEqual([2, ['commander', 'decimal.js']]);
});
