import { expect, test } from '@jest/globals';
import { settlePeriod } from '../../src/app/settlement/settle-period.js';
import type { BatchSummary } from '../../src/core/inputs/batch.js';
import { contractFiles, monthFiles } from '../support/ddv-files.js';
import { folderWith, HOURS, hours } from '../support/files.js';
import { sessionOn, withMarket } from '../support/market.js';

test('a correction is previewed, checked, imported, listed and taken back', () =>
  withMarket(async (market) => {
    await market.startWorker();
    await market.import({ ...monthFiles('2041-03', 31), ...contractFiles() });
    for (const [period, version] of [
      ['2041-03', 'TXR'],
      ['2041-03-05', 'TX2'],
    ] as const) {
      if (period.length > 7) await market.import(monthFiles('2041-02', 28));
      await settlePeriod(sessionOn(market), { period, version });
    }
    const correction = folderWith({
      'availability.csv': [`plant,date,${HOURS}`, `TER,2041-03-20,${hours((hour) => (hour === 3 ? 400 : 300))}`],
      'oef_sales.csv': ['plant,date,kwh', 'TER,2041-03-21,50'],
      'exchange_rates.csv': ['date,withdrawn', '2041-03-02,yes'],
    });
    const stored = await market.count('input_rows');

    // 100 kWh more of availability and 50 of OEFV, at 100 COP.
    const changes = [
      { table: 'availability', change: 'changed', cells: [{ column: 'h3', before: '300', after: '400' }] },
      { table: 'exchange_rates', change: 'withdrawn' },
      { table: 'oef_sales', change: 'added' },
    ];
    const agents = [
      { agent: 'GEN', difference: '15000.00' },
      { agent: 'RIO', difference: '-15000.00' },
    ];
    expect(await market.json('import', '--preview', correction)).toMatchObject({
      batch: null,
      changes,
      runs: [{ period: '2041-03', effect: 'moves', agents }],
    });
    const slip = folderWith({ 'oef_sales.csv': ['plant,date,kwh', 'TRE,2041-03-21,50'] });
    expect((await market.run('import', '--preview', slip)).stdout).toMatch(
      /TXR \(run 1\): refused[^]*Did you mean TER/,
    );
    expect(await market.json('check', '2041-03', '--input', correction, '--overlay')).toMatchObject({ ready: true });
    expect(await market.count('input_rows')).toBe(stored);

    await market.json('import', correction, '--by', 'ana', '--reason', 'meter audit');
    expect(await market.json('imports', '3')).toMatchObject({ by: 'ana', reason: 'meter audit', rows: 3, changes });
    expect((await market.run('undo', '3')).status).toBe(2);
    expect(await market.json('undo', '3', '--reason', 'wrong month')).toMatchObject({ batch: 4, rowsStored: 3 });
    expect((await market.json<BatchSummary[]>('imports')).at(-1)).toMatchObject({
      batch: 4,
      reason: 'wrong month',
      undoes: 3,
      at: expect.stringMatching(/-05:00$/),
    });
    expect(await market.json('runs')).toMatchObject([{ outdated: false }, { outdated: false }]);
  }));
