import assert from 'node:assert/strict';
import { join } from 'node:path';
import { decimal } from '../../src/core/decimal.js';
import type { RunResult } from '../../src/core/result.js';
import { type Env, firme, firmeJson } from '../../test/support/command.js';

/** The system's RRID by the regulation's formula, calculated apart from Firme, to 1 COP. */
const DAYS = [
  { date: '2024-04-29', rrid: '15889730745' },
  { date: '2024-04-30', rrid: '15853804069' },
  { date: '2024-05-01', rrid: '14722363287' },
];

export async function checkXmDays(folder: string, env: Env): Promise<void> {
  const input = ['--input', join(folder, 'xm-api-2024-04-29')];
  for (const { date, rrid } of DAYS) {
    const [day] = (await firmeJson<RunResult>(['settle', date, ...input], env)).days;
    assert.ok(day && decimal(day.rrid).minus(rrid).abs().lte(1), `${date} gives ${String(day?.rrid)}, not ${rrid}`);
    console.log(`${date}: RRID ${day.rrid} COP`);
  }
  const unpublished = await firme(['settle', '2024-05-02', ...input], env);
  assert.equal(unpublished.status, 1);
  assert.match(unpublished.stderr, /XM had not yet published/);
  console.log('2024-05-02: refused, as XM had not yet published it');
}
