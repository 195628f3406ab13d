import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import Papa from 'papaparse';
import { publishRun, storeRun } from '../../src/store/runs/write-runs.js';
import { calculate } from '../support/calculate.js';
import { expectedF, openHostileMonth } from '../support/exports.js';
import { scenario } from '../support/files.js';
import { withMarket } from '../support/market.js';

const { market, run, folder, exported } = await openHostileMonth();
afterAll(() => market.close());

const grid = (file: string, delimiter: string) =>
  Papa.parse<string[]>(readFileSync(file, 'utf8').trim(), { delimiter }).data;

test('CSV has Colombian numbers, and no cell that a spreadsheet would run', async () => {
  const rows = grid(await exported('plants.csv'), ';');
  expect(rows.find(([plant]) => plant === "'=1+1")).toEqual(
    expect.arrayContaining([expectedF('TER1').replace('.', ','), run.inputHash]),
  );
});

test("an agent's statements have no other agent's rows", async () => {
  const others = (run.plants ?? [])
    .filter(({ agent }) => agent !== 'AGUA')
    .flatMap(({ plant, agent }) => [plant, agent]);
  for (const name of ['own.json', 'own.html']) {
    const text = readFileSync(await exported(name, '--agent', 'AGUA'), 'utf8');
    expect(text).toContain('HID2');
    expect([...others, 'DDV1F'].filter((code) => text.includes(code))).toEqual([]);
  }
  expect(await market.run('export', '1', '--agent', 'NOBODY')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no agent NOBODY'),
  });
});

test('a run that can no longer be calculated still exports its stored figures, and says which plots it lacks', () =>
  withMarket(async (own) => {
    await own.import(scenario('creg-145'));
    const result = await calculate('2024-04', scenario('creg-145'));
    const stored = await storeRun(own.database, { ...result, rules: 'forgotten' }, 1);
    await publishRun(own.database, { run: stored, batch: 1, at: 0, workflowId: 'w' });
    await own.database.pool.query(`SET session_replication_role = replica;
      DELETE FROM input_rows WHERE kind = 'spot_prices'; RESET session_replication_role`);

    expect(await own.json('export', '1', '--format', 'json')).toMatchObject({ plants: result.plants });
    const file = join(folder, 'old.html');
    const { status, stderr } = await own.run('export', '1', '--output', file, '--lang', 'en');
    expect([status, stderr.match(/plot-left-out/g)?.length]).toEqual([0, 2]);
    expect(readFileSync(file, 'utf8')).toMatch(/129,118,282,194\.09 COP[^]*could not be made[^]*could not be made/);
  }));
