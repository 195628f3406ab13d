import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { strFromU8, unzipSync } from 'fflate';
import type { SplitDifference } from '../../src/core/audit/split-difference.js';
import type { StoredRun } from '../../src/core/settlement/stored-run.js';
import { comparisonPage } from '../../src/reports/comparison/as-page.js';
import { wordingIn } from '../../src/reports/statement/language.js';
import { departures } from '../support/expected.js';
import { foldersOf, readJson, scratchFolder } from '../support/files.js';
import { Market } from '../support/market.js';

const RULES = ['--rules', 'creg-101-097-2026', '--revision', '2'];
const market = await Market.open();
afterAll(() => market.close());
await market.startWorker();
const folder = scratchFolder();
const known = (file: string) => readJson(`test/scenarios/rules-2026/${file}`);

async function written(name: string, ...args: string[]): Promise<string> {
  const file = join(folder, name);
  await market.json(...args, '--output', file);
  const bytes = readFileSync(file);
  return name.endsWith('.xlsx')
    ? Object.values(unzipSync(bytes))
        .map((part) => strFromU8(part))
        .join()
    : bytes.toString();
}

test('a month that was invoiced under 2018 is compared with 2026, moved to it, verified and sent to a retailer', async () => {
  const inputs = foldersOf('rules-2026').flatMap((path) => ['--input', path]);
  await market.json('settle', '2024-03', '--version', 'TXF', '--revision', '2', ...inputs);

  const compare = ['calculate', '2024-03', ...RULES, '--compare', '1', '--overlay'];
  expect((await market.run(...compare)).stdout).toMatch(
    /From run 1 to this calculation[^]*Party +Obligations' demand +Seller's cover +Collection +Deviations +Difference/,
  );
  const page = await written('change.html', ...compare);
  expect([page.match(/<svg/g)?.length, page]).toEqual([
    5,
    expect.stringMatching(/reconstrucción[^]*Quién gana y quién pierde[^]*COM1/),
  ]);
  for (const name of ['own.csv', 'own.xlsx', 'own.html', 'own.json']) {
    const text = await written(name, ...compare, '--agent', 'COM1', '--lang', 'en');
    expect([text.includes('reconstruction'), text.includes('COM1'), /GASN|COM2/.test(text)]).toEqual([
      true,
      true,
      false,
    ]);
  }

  const adjusted = await market.json<StoredRun>('adjust', '2024-03', ...RULES, '--by', 'the analyst');
  expect(adjusted.findings).toContainEqual(
    expect.objectContaining({ code: 'adjustment-approved', evidence: { by: 'the analyst' } }),
  );

  expect(departures(known('expected.json'), { ...adjusted, version: 'TXR' })).toEqual([]);
  const { agents } = JSON.parse(await written('change.json', ...compare)) as SplitDifference;
  const differences = (rows: { agent: string; difference: string }[] = []) =>
    Object.fromEntries(rows.map((row) => [row.agent, row.difference]));
  expect([differences(adjusted.adjustment?.agents), adjusted.adjustment?.total]).toEqual([differences(agents), '0.00']);
  expect(departures(known('expected-2024-03-07.json'), await market.json('settle', '2024-03-07', ...RULES))).toEqual(
    [],
  );
  expect(await market.json('verify')).toMatchObject({ verified: true });

  for (const name of ['sent.csv', 'sent.xlsx', 'sent.html', 'sent.json']) {
    const text = await written(name, 'export', '2024-03', '--agent', 'COM2', '--lang', 'en');
    expect(text).toMatch(/468,?777,?730\.25/);
    expect([text.includes('reconstruction'), /GASN|COM1|the analyst/.test(text)]).toEqual([true, false]);
  }
  expect(await written('sent-es.html', 'export', '2024-03', '--agent', 'COM2')).toMatch(
    /Respuesta de la demanda[^]*<h2>Desviaciones/,
  );
});

test("a party's code stays text in the comparison's plot", () => {
  const identity = { period: '2024-03', version: 'TXR', rules: 'r', revision: 2, inputHash: 'h' };
  const agents = [{ agent: '<script>"&', before: '0.00', after: '5.00', difference: '5.00' }];
  const page = comparisonPage(
    { before: identity, after: identity, agents, steps: [{ changes: ['inputs'], agents }], findings: [] },
    wordingIn('en'),
  );
  expect([page.includes('<script'), page.includes('&lt;script')]).toEqual([false, true]);
});
