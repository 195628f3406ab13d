// npm run check:upgrade: each release makes a home and a backup, and today's Firme must open both whole.
import assert from 'node:assert/strict';
import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { RunDiff } from '../../src/core/audit/diff.js';
import { LATEST_REVISION } from '../../src/core/rule-book/names.js';
import type { StoredRun } from '../../src/core/settlement/stored-run.js';
import { dayAt } from '../../src/core/values/calendar/bogota.js';
import { addDays } from '../../src/core/values/calendar/dates.js';
import type { InWords } from '../../src/messages/speaker.js';
import { type Env, firmeJson, startService } from '../../test/support/command.js';
import { contractFiles } from '../../test/support/ddv-files.js';
import { departures } from '../../test/support/expected.js';
import { folderWith, readJson, scenario, scratchFolder } from '../../test/support/files.js';
import { checkRecentMonth, type Firme, invoiceRecentMonth } from './recent-month.js';
import { buildRelease, type Release, RELEASES } from './released-firme.js';

const [MONTH, DAY] = ['2024-03', '2024-03-25'];
const READINGS = [
  ['show', '1'],
  ['show', '2'],
  ['export', '1', '--agent', 'GASN'],
  ['export', '2'],
  ['explain', '1', '--of', 'TER1'],
  ['explain', '2', 'rrid', '--of', 'TER1'],
  ['verify'],
  ['ddv', 'status', 'NEXT'],
];

/** Every value that a release printed, by its path. An explanation's wording is no promise. */
const valuesIn = (value: unknown, path = ''): string[] =>
  typeof value === 'object' && value !== null
    ? Object.entries(value).flatMap(([key, item]) =>
        ['formula', 'note'].includes(key) ? [] : valuesIn(item, `${path}.${key}`),
      )
    : [`${path} ${String(value)}`];

/** Runs commands in a home whose servers stay up meanwhile. */
async function inHome<T>(env: Env, work: (firme: Firme) => Promise<T>): Promise<T> {
  const up = await startService(['up'], env);
  return work((...args) => firmeJson(args, env)).finally(() => up.stop());
}

async function fill(firme: Firme, start: string): Promise<unknown[]> {
  await firme('settle', MONTH, '--version', 'TXF', '--input', scenario('dry-month'));
  await firme('settle', DAY);
  await firme('ddv', 'register', folderWith(contractFiles({ contract: 'NEXT', from: start, to: addDays(start, 9) })));
  return Promise.all(READINGS.map((args) => firme(...args)));
}

async function readAgain(firme: Firme, printed: unknown[], start: string): Promise<void> {
  for (const [index, args] of READINGS.entries()) {
    const now = new Set(valuesIn(await firme(...args)));
    assert.deepEqual(
      valuesIn(printed[index]).filter((line) => !now.has(line)),
      [],
      args.join(' '),
    );
  }
  assert.ok((await firme<{ judged: boolean }>('ddv', 'activate', 'NEXT', start, '--kwh', '10')).judged);
  assert.ok((await firme<{ healthy: boolean }>('doctor')).healthy);
}

async function adjustAgain(firme: Firme, { revision: own }: Release): Promise<void> {
  const summary = async (...args: string[]) => {
    const { run, version, rules, revision } = await firme<StoredRun>(...args);
    return `run ${run}, ${version}, ${rules} ${revision}`;
  };
  const invoice = `run 1, TXF, creg-098-2018 ${own}`;
  assert.equal(await summary('settle', MONTH, '--version', 'TXF', '--input', scenario('dry-month')), invoice);
  assert.equal(await summary('adjust', MONTH), invoice);
  assert.equal(await summary('settle', DAY), `run 3, TX2, asic-2020 ${LATEST_REVISION}`);
  assert.match((await firme<InWords<RunDiff>>('diff', '2', '3')).otherCauses.join(), /revision/);
  // An adjustment for a corrected row keeps the invoice's rules, until it is told otherwise.
  const rate = (value: string) =>
    firme('import', folderWith({ 'exchange_rates.csv': ['date,cop_per_usd', `2024-03-31,${value}`] }));
  await rate('4000');
  assert.equal(await summary('adjust', MONTH), `run 4, TX3, creg-098-2018 ${own}`);
  await rate('4262.82');
  assert.equal(await summary('adjust', MONTH, '--revision', '3'), 'run 5, TX4, creg-098-2018 3');
  assert.equal(await summary('adjust', MONTH, '--rules', 'asic-2020'), 'run 6, TX5, asic-2020 3');
  const corrected = readJson('test/scenarios/dry-month/expected-revision-3.json') as object;
  assert.deepEqual(departures({ ...corrected, version: 'TX5' }, await firme('show', MONTH)), []);
  assert.equal(await summary('settle', MONTH, '--version', 'TXF'), invoice);
  assert.ok((await firme<{ verified: boolean }>('verify')).verified);
}

for (const released of RELEASES) {
  const { release, commit } = released;
  const scratch = (process.env.FIRME_TEST_SCRATCH = scratchFolder());
  const [home, restored, backup] = [join(scratch, 'home'), join(scratch, 'restored'), join(scratch, 'backup.tgz')];
  const old = { FIRME_HOME: home, FIRME_TEST_MAIN: buildRelease(commit) };
  const start = addDays(dayAt(Date.now()), 20);
  try {
    const printed = await inHome(old, (firme) => fill(firme, start));
    await firmeJson(['backup', backup], old);
    const stock = await firmeJson<{ takenAt: string; next: object }>(['restore', backup], { FIRME_HOME: restored });
    assert.ok(Math.abs(Date.parse(stock.takenAt) - statSync(backup).mtimeMs) < 60_000, stock.takenAt);
    assert.deepEqual(departures({ run: 3, invoices: [{ period: MONTH, version: 'TX3' }] }, stock.next), []);
    await inHome({ FIRME_HOME: restored }, (firme) => readAgain(firme, printed, start));
    await inHome({ FIRME_HOME: home }, async (firme) => {
      await readAgain(firme, printed, start);
      await adjustAgain(firme, released);
    });
    const recent = { FIRME_HOME: join(scratch, 'recent') };
    await inHome({ ...old, ...recent }, invoiceRecentMonth);
    await inHome(recent, (firme) => checkRecentMonth(firme, recent, released));
    console.log(`A home and a backup of ${release} open whole, and a month of 2026 that it invoiced keeps its rules.`);
  } finally {
    delete process.env.FIRME_TEST_SCRATCH;
    rmSync(scratch, { recursive: true, force: true });
  }
}
