import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import Papa from 'papaparse';
import type { RunResult } from '../../src/core/settlement/result.js';
import { publishRun, storeRun } from '../../src/store/runs/write-runs.js';
import { launchBrowser } from '../support/browser.js';
import { calculate } from '../support/calculate.js';
import { editedScenario, readJson, scenario, scratchFolder } from '../support/files.js';
import { Market, withMarket } from '../support/market.js';

const HOSTILE = { TER1: '=1+1', TER2: '<script>', HID1: "'; drop table" };
const expected = readJson('test/scenarios/dry-month/expected.json') as RunResult;
const folder = scratchFolder();
let market: Market;
let run: RunResult;

beforeAll(async () => {
  market = await Market.open();
  const rename = (text: string) =>
    text.replace(/\b(TER1|TER2|HID1)\b/g, (code) => HOSTILE[code as keyof typeof HOSTILE]);
  const input = editedScenario(
    'dry-month',
    Object.fromEntries(readdirSync(scenario('dry-month')).map((file) => [file, rename])),
  );
  run = await market.json('settle', '2024-03', '--input', input);
});
afterAll(() => market.close());

const exported = async (name: string, ...options: string[]) =>
  (await market.json<{ file: string }>('export', '1', '--output', join(folder, name), ...options)).file;
const fOf = (plant: string) => expected.plants?.find((row) => row.plant === plant)?.f ?? '';
const grid = (file: string, delimiter: string) =>
  Papa.parse<string[]>(readFileSync(file, 'utf8').trim(), { delimiter }).data;

test('the page leads with who pays, needs no network, and keeps names as text', async () => {
  const browser = await launchBrowser();
  market.onClose(() => browser.close());
  const page = await browser.newPage({ offline: true });
  const requested: string[] = [];
  page.on('request', (request) => void requested.push(request.url()));
  const url = pathToFileURL(await exported('page.html')).href;
  await page.goto(url);
  expect(requested).toEqual([url]);
  expect(await page.locator('h2').first().innerText()).toBe('Quién paga y quién recibe');
  expect(await page.locator('header').innerText()).toMatch(
    new RegExp(`2024-03[^]*TXR[^]*creg-098-2018[^]*${run.inputHash}`),
  );
  expect(await page.locator('body').innerText()).toContain('94.468.542.818,16 COP');
  expect(await page.locator('figcaption').allInnerTexts()).toEqual(
    expect.arrayContaining([...Object.values(HOSTILE), 'DDV1F1 (LBC)']),
  );
  expect(await page.locator('script').count()).toBe(0);
  expect(await page.locator('svg').count()).toBe((await page.locator('figcaption').count()) + 1);
});

test('the workbook opens in LibreOffice with real numbers and dates, and no formula', async () => {
  // Text cells come out quoted, and numbers and dates bare.
  const filter = 'csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,true,true,false,false,false,-1';
  const profile = `-env:UserInstallation=${pathToFileURL(scratchFolder()).href}`;
  await promisify(execFile)('soffice', [
    profile,
    '--headless',
    '--convert-to',
    filter,
    '--outdir',
    folder,
    await exported('book.xlsx', '--lang', 'en'),
  ]);
  const sheet = (name: string) => readFileSync(join(folder, `book-${name}.csv`), 'utf8');
  expect(sheet('Summary')).toContain(run.inputHash);
  expect(
    sheet('Plants')
      .split('\n')
      .find((line) => line.startsWith('"=1+1",')),
  ).toContain(`,${fOf('TER1')},`);
  expect(sheet('Daily detail').split('\n')[1]).toMatch(/^[\d/-]+,"'; drop table",/);
  expect(sheet('Findings')).toContain('ddv-reading-not-sent');
});

test('CSV has Colombian numbers, and no cell that a spreadsheet would run', async () => {
  const rows = grid(await exported('plants.csv'), ';');
  expect(rows.find(([plant]) => plant === "'=1+1")).toEqual(
    expect.arrayContaining([fOf('TER1').replace('.', ','), run.inputHash]),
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
