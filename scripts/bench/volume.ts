import { join } from 'node:path';
import pg from 'pg';
import { firme, startService } from '../../test/support/command.js';
import { HOURS, scratchFolder } from '../../test/support/files.js';
import { createDatabase, Market } from '../../test/support/market.js';
import type { OwnServers } from '../../test/support/own-servers.js';
import { MONTH, writeNationalMonth } from './national-month.js';
import { averageByDayType, copyAllOut, copyFileIn, loadMarket } from './plain-sql.js';
import { type Measurement, measuring, megabytesOf, timed } from './timing.js';

async function inFreshWorker(
  market: Market,
  sql: pg.Client,
  workflowType: string,
  input: object,
): Promise<Omit<Measurement, 'baselineSeconds'>> {
  const worker = await startService(['worker'], measuring(market.env));
  const { client, taskQueue, id } = market.temporal;
  const [seconds] = await timed(sql, () =>
    client.workflow.execute(workflowType, { taskQueue, workflowId: id(workflowType), args: [input] }),
  );
  return { seconds, megabytes: megabytesOf(await worker.stop()) };
}

export async function measureVolume(servers: OwnServers, scale: number): Promise<Record<string, Measurement>> {
  const files = writeNationalMonth(scratchFolder(), scale);
  const market = await Market.open(servers.temporal, await createDatabase(servers.postgres));
  const sql = new pg.Client(await createDatabase(servers.postgres));
  await sql.connect();
  try {
    megabytesOf(await firme(['import', files.market], measuring(market.env)));
    const neededRows = await loadMarket(sql, files.market);

    const [copyIn] = await timed(sql, () =>
      copyFileIn(sql, 'month_readings', join(files.readings, 'readings.csv'), [
        'frontier',
        'date',
        ...HOURS.split(','),
      ]),
    );
    const [importSeconds, imported] = await timed(sql, () => firme(['import', files.readings], measuring(market.env)));
    await Promise.all([sql.query('VACUUM ANALYZE'), market.database.pool.query('VACUUM ANALYZE')]);
    const [average] = await timed(sql, () => averageByDayType(sql, 'month_readings'));
    const curves = await inFreshWorker(market, sql, 'calculateCurves', { through: MONTH });
    const [copyOut] = await timed(sql, () => copyAllOut(sql, neededRows));
    const settlement = await inFreshWorker(market, sql, 'settleMonth', { period: MONTH });
    const command = (...args: string[]) => timed(sql, () => firme(args, measuring(market.env)));
    const [previewSeconds, previewed] = await command('import', '--preview', files.corrections);
    const [correctedSeconds, corrected] = await command('settle', MONTH, '--input', files.corrections);
    megabytesOf(corrected);
    return {
      import: { seconds: importSeconds, baselineSeconds: copyIn, megabytes: megabytesOf(imported) },
      curves: { ...curves, baselineSeconds: average },
      settlement: { ...settlement, baselineSeconds: copyOut },
      preview: { seconds: previewSeconds, baselineSeconds: correctedSeconds, megabytes: megabytesOf(previewed) },
    };
  } finally {
    await sql.end();
    await market.close();
  }
}
