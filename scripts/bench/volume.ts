import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { addUser } from '../../src/app/portal/users.js';
import { present } from '../../src/core/values/collections.js';
import { HOUR_COLUMNS } from '../../src/core/values/hours.js';
import { firme, startService } from '../../test/support/command.js';
import { scratchFolder } from '../../test/support/files.js';
import { createDatabase, Market, sessionOn } from '../../test/support/market.js';
import type { OwnServers } from '../../test/support/own-servers.js';
import { Caller } from '../../test/support/portal.js';
import { MONTH, writeNationalMonth } from './national-month.js';
import { addFiveMonths, averageByDayType, copyAllOut, copyAsStored, copyFileIn, loadMarket } from './plain-sql.js';
import { inFreshWorker, type Measurement, measuring, megabytesOf, middleOf, succeeded, timed } from './timing.js';

/** A market, and beside it a database for the baselines. */
async function withBaselines<T>(servers: OwnServers, work: (market: Market, sql: pg.Client) => Promise<T>): Promise<T> {
  const market = await Market.open(servers.temporal, await createDatabase(servers.postgres));
  const sql = new pg.Client(await createDatabase(servers.postgres));
  await sql.connect();
  try {
    return await work(market, sql);
  } finally {
    await sql.end();
    await market.close();
  }
}

const READINGS = ['frontier', 'date', ...HOUR_COLUMNS];

const tidy = (market: Market, sql: pg.Client) =>
  Promise.all([sql, market.database.pool].map((each) => each.query('VACUUM ANALYZE')));

async function measureCommand(market: Market, sql: pg.Client, ...args: string[]) {
  const [seconds, outcome] = await timed(sql, () => firme(args, measuring(market.env)));
  return { seconds, megabytes: megabytesOf(outcome) };
}

/** The same file with every day's first hour changed. */
function corrected(path: string, turn: number, folder: string): string {
  const copy = join(folder, 'readings.csv');
  writeFileSync(copy, readFileSync(path, 'latin1').replace(/(-\d\d),/g, `$1,${turn}`), 'latin1');
  return copy;
}

/** From a generator's request to its page, in a portal that has explained nothing yet. */
async function measureFirstClick(market: Market, sql: pg.Client, agent: string, plant: string) {
  const { token } = await addUser(sessionOn(market), { name: 'analyst', role: 'generator', agent });
  const portal = await startService(['serve', '--port', '0'], measuring(market.env));
  const analyst = await new Caller(portal.addresses.portal, token).signIn();
  const [seconds, { status }] = await timed(sql, () => analyst.fetch(`/runs/1/explanation?of=${plant}`));
  const megabytes = megabytesOf(await portal.stop());
  assert.equal(status, 200);
  return { seconds, megabytes };
}

async function measureSettlement(market: Market, sql: pg.Client, files: { market: string; corrections: string }) {
  const neededRows = await loadMarket(sql, files.market);
  await tidy(market, sql);
  // The baseline is short, so its median is taken.
  const copiesOut = [];
  for (let turn = 0; turn < 3; turn++) copiesOut.push((await timed(sql, () => copyAllOut(sql, neededRows)))[0]);
  const settlement = await inFreshWorker(market, sql, 'settleMonth', { period: MONTH });
  const verify = await measureCommand(market, sql, 'verify', MONTH);
  const toVerify = { baselineSeconds: verify.seconds, baselineMegabytes: verify.megabytes };
  const explain = (owner: string) => measureCommand(market, sql, 'explain', MONTH, '--of', owner);
  const explanations = {
    "a plant's explanation, to verify": { ...(await explain('PL00001')), ...toVerify },
    "an agent's, to verify": { ...(await explain('AG1')), ...toVerify },
    "the portal's first click, to verify": { ...(await measureFirstClick(market, sql, 'AG1', 'PL00001')), ...toVerify },
  };
  const preview = await measureCommand(market, sql, 'import', '--preview', files.corrections);
  const { seconds } = await measureCommand(market, sql, 'settle', MONTH, '--input', files.corrections);
  return {
    settlement: { ...settlement, baselineSeconds: middleOf(copiesOut) },
    ...explanations,
    preview: { ...preview, baselineSeconds: seconds },
  };
}

export const measureVolume = (servers: OwnServers, scale: number): Promise<Record<string, Measurement>> =>
  withBaselines(servers, async (market, sql) => {
    const files = writeNationalMonth(scratchFolder(), scale);
    const readings = join(files.readings, 'readings.csv');
    succeeded(await market.run('import', files.market));
    const [asNumerics] = await timed(sql, () => copyFileIn(sql, 'month_readings', readings, READINGS));
    const imported = await measureCommand(market, sql, 'import', readings);
    const [asStored] = await timed(sql, await copyAsStored(sql, market.database, join(scratchFolder(), 'stored.tsv')));
    const ofSettlement = await measureSettlement(market, sql, files);
    return {
      'import, to COPY as numerics': { ...imported, baselineSeconds: asNumerics },
      'import, to COPY as stored': { ...imported, baselineSeconds: asStored },
      ...ofSettlement,
    };
  });

const CORRECTIONS = 10;

/** Every reading of the month, corrected again and again. */
export const measureCorrections = (servers: OwnServers, scale: number): Promise<Record<string, Measurement>> =>
  withBaselines(servers, async (market, sql) => {
    const folder = scratchFolder();
    const readings = join(writeNationalMonth(scratchFolder(), scale).readings, 'readings.csv');
    const imported = await measureCommand(market, sql, 'import', readings);
    const turns = [];
    for (let turn = 1; turn <= CORRECTIONS; turn++)
      turns.push(await measureCommand(market, sql, 'import', corrected(readings, turn, folder)));
    const [first, last] = [present(turns[0]), present(turns.at(-1))];
    const megabytes = Math.max(...turns.map((turn) => turn.megabytes));
    return {
      'first correction, to the import': {
        ...first,
        baselineSeconds: imported.seconds,
        baselineMegabytes: imported.megabytes,
      },
      'tenth, to the first, and the highest peak': {
        ...last,
        megabytes,
        baselineSeconds: first.seconds,
        baselineMegabytes: first.megabytes,
      },
    };
  });

export const measureCurves = (servers: OwnServers, scale: number): Promise<Record<string, Measurement>> =>
  withBaselines(servers, async (market, sql) => {
    const files = writeNationalMonth(scratchFolder(), scale);
    await Promise.all([
      market
        .run('import', join(files.market, 'frontiers.csv'), files.readings)
        .then(succeeded)
        .then(() => addFiveMonths(market.database.pool, 'stored')),
      copyFileIn(sql, 'month_readings', join(files.readings, 'readings.csv'), READINGS).then(() =>
        addFiveMonths(sql, 'plain'),
      ),
    ]);
    await tidy(market, sql);
    const [baselineSeconds] = await timed(sql, () => averageByDayType(sql, 'month_readings'));
    return {
      'curves of six months': {
        ...(await inFreshWorker(market, sql, 'calculateCurves', { through: MONTH })),
        baselineSeconds,
      },
    };
  });
