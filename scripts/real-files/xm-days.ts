import assert from 'node:assert/strict';
import { join } from 'node:path';
import type { Comparison } from '../../src/core/audit/reconcile.js';
import type { RunResult } from '../../src/core/settlement/result.js';
import { decimal } from '../../src/core/values/decimal.js';
import type { Market } from '../../test/support/market.js';

/** The system's RRID by the regulation's formula, calculated apart from Firme to 1 COP, and its difference from XM's. */
const DAYS = [
  { date: '2024-04-29', rrid: '15889730745', percent: '1.06' },
  { date: '2024-04-30', rrid: '15853804069', percent: '-0.51' },
  { date: '2024-05-01', rrid: '14722363287', percent: '0.39' },
];

export async function checkXmDays(folder: string, market: Market): Promise<void> {
  const input = ['--input', join(folder, 'xm-api-2024-04-29')];
  for (const { date, rrid } of DAYS) {
    const [day] = (await market.json<RunResult>('settle', date, ...input)).days;
    assert.ok(day && decimal(day.rrid).minus(rrid).abs().lte(1), `${date} gives ${String(day?.rrid)}, not ${rrid}`);
  }
  const unpublished = await market.run('settle', '2024-05-02', ...input);
  assert.equal(unpublished.status, 1);
  assert.match(unpublished.stderr, /XM had not yet published/);

  const dates = DAYS.map(({ date }) => date);
  const comparisons = await market.json<Comparison[]>('reconcile', ...dates);
  assert.deepEqual(
    comparisons.slice(0, 3).map(({ period, percent }) => [period, percent]),
    DAYS.map(({ date, percent }) => [date, percent]),
  );
  console.log((await market.run('reconcile', ...dates)).stdout);
}
