import { expect, test } from '@jest/globals';
import { recordRestore, warningAfterRestore } from '../../src/store/restores.js';
import { publishRun, storeRun } from '../../src/store/runs/write-runs.js';
import { calculate } from '../support/calculate.js';
import { scenario } from '../support/files.js';
import { withMarket } from '../support/market.js';

const at = (clock: string) => Date.parse(`${clock}:00-05:00`);

test("a month's first invoice or adjustment after a restore is warned of, and no other run", () =>
  withMarket(async ({ database }) => {
    const result = await calculate('2024-04', scenario('creg-145'));
    const publish = async (version: string) => {
      const run = await storeRun(database, { ...result, version }, 0);
      await publishRun(database, { run, batch: 0, at: at('2024-05-10T11:00'), workflowId: 'w' });
    };
    const isWarned = async (period: string, version: string) =>
      (await warningAfterRestore(database, period, version)).length > 0;
    await publish('TXF');
    expect(await isWarned('2024-04', 'TX3')).toBe(false);

    await recordRestore(database, at('2024-05-11T08:00'), at('2024-06-20T09:30'));
    expect(await warningAfterRestore(database, '2024-04', 'TX3')).toMatchObject([
      {
        code: 'may-be-issued',
        evidence: { version: 'TX3', takenAt: '2024-05-11 08:00', restoredAt: '2024-06-20 09:30' },
      },
    ]);
    expect(await isWarned('2024-05', 'TXF')).toBe(true);
    // One that the backup has, two that can be replaced, and a month that was not over.
    for (const [period, version] of [
      ['2024-04', 'TXF'],
      ['2024-05', 'TXR'],
      ['2024-05-12', 'TX2'],
      ['2024-06', 'TXF'],
    ] as const)
      expect(await isWarned(period, version)).toBe(false);

    await publish('TX3');
    expect([await isWarned('2024-04', 'TX4'), await isWarned('2024-05', 'TXF')]).toEqual([false, true]);
    await recordRestore(database, at('2024-06-21T08:00'), at('2024-06-22T08:00'));
    expect(await isWarned('2024-04', 'TX4')).toBe(true);
  }));
