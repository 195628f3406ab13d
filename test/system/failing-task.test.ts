import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import type { Connection } from '@temporalio/client';
import { HOUR_MS } from '../../src/core/values/calendar/dates.js';
import { freePort, LOOPBACK } from '../../src/runtime/ports.js';
import { eventually, startService } from '../support/command.js';
import { contractFiles, monthFiles } from '../support/ddv-files.js';
import { scratchFolder } from '../support/files.js';
import { createDatabase, Market } from '../support/market.js';
import { Caller } from '../support/portal.js';
import { seedAwaitingDeclaration } from '../support/seeded-contracts.js';
import { ContractHandle } from '../support/timelines.js';

test('with a search attribute missing, commands end and say why, monitors see it, and doctor mends it', async () => {
  const metricsPort = await freePort();
  const DATABASE_URL = await createDatabase();
  const env = { FIRME_HOME: join(scratchFolder(), 'home'), DATABASE_URL, TEMPORAL_TASK_QUEUE: DATABASE_URL.slice(-8) };
  const up = await startService(['up'], { ...env, FIRME_METRICS_PORT: String(metricsPort) });
  const market = await Market.open(up.addresses.temporal, DATABASE_URL);
  const monitor = new Caller(up.addresses.portal);
  const metrics = async () => (await fetch(`http://${LOOPBACK}:${metricsPort}/metrics`)).text();
  try {
    await market.import({ ...contractFiles(), ...monthFiles('2024-03', 31) });
    expect(await monitor.api('/health')).toMatchObject({ status: 200, json: { healthy: true } });
    const { connection } = market.temporal.client;
    const { operatorService } = connection as typeof connection & Pick<Connection, 'operatorService'>;
    await operatorService.removeSearchAttributes({ namespace: 'default', searchAttributes: ['FirmeStage'] });
    await seedAwaitingDeclaration(market.database, 'C', Date.now() + HOUR_MS);

    const [declared, settled] = await Promise.all([
      market.run('ddv', 'declare', 'C', 'passed'),
      market.run('settle', '2024-03', '--version', 'TXF'),
    ]);
    expect(declared).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('not yet judged'),
      stderr: expect.stringMatching(/ddv-contract-C keeps failing.*FirmeStage/),
    });
    expect(settled).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/is cancelled[^]*keeps failing.*FirmeStage/),
    });
    expect(await market.run('doctor')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/attributes +failed.*FirmeStage[^]*tasks +failed.*ddv-contract-C.*--repair/),
    });
    const seen = await monitor.api('/health');
    expect([seen.status, seen.text.includes('ddv-contract')]).toEqual([503, false]);
    await eventually(async () => /^firme_health\{.*check="tasks".*\} 2$/m.test(await metrics()), 'the metric');

    await market.database.pool.query(`UPDATE timelines SET state = '{}'`);
    expect((await market.run('doctor', '--repair')).stdout).toMatch(/Added FirmeStage[^]*Rebuilt 1 .*ddv-contract-C/);
    await eventually(async () => (await new ContractHandle(market, 'C').story()) === 'active: first declared');
    await eventually(async () => (await monitor.api('/health')).status === 200, 'health');
    expect(await market.count('publications')).toBe(0);
  } finally {
    await market.close();
    await up.stop();
  }
});
