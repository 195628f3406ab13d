import assert from 'node:assert/strict';
import { join } from 'node:path';
import type { Comparison } from '../../src/core/audit/reconcile.js';
import { isGrave } from '../../src/core/audit/suspicions/grave.js';
import { suspicionsOf } from '../../src/core/audit/suspicions/suspicions.js';
import type { RunResult } from '../../src/core/settlement/result.js';
import { addMonths } from '../../src/core/values/calendar/dates.js';
import { present } from '../../src/core/values/collections.js';
import { decimal } from '../../src/core/values/decimal.js';
import type { InWords, SaidFinding } from '../../src/messages/speaker.js';
import { inputsOf } from '../../test/support/calculate.js';
import { folderWith } from '../../test/support/files.js';
import type { Market } from '../../test/support/market.js';

export const DATES = ['2024-04-29', '2024-04-30', '2024-05-01'];

/** The TRM of those days, and the one plant of two resources: XM's files lack both. */
export const CHANGES = {
  'exchange_rates.csv': ['date,cop_per_usd', '2024-04-29,3926.02', '2024-04-30,3873.44', '2024-05-01,3899.07'],
  'plant_resources.csv': ['plant,resource', 'PRG1,PRG2'],
};

/** The system's RRID less XM's own on each day, in COP, calculated apart from Firme. */
export const DIFFERENCES = {
  asPublished: [166_651_604, -81_749_175, 56_708_311],
  'asic-2020': [-172, -32_406_959, 404_742],
  'xm-2024': [-172, 450, 404_742],
};

export async function checkDifferences(
  market: Market,
  expected: number[],
  ...options: string[]
): Promise<SaidFinding[]> {
  const findings = [];
  for (const date of DATES)
    findings.push(...(await market.json<InWords<RunResult>>('settle', date, ...options)).findings);
  assert.deepEqual(
    findings.filter(({ code }) => code === 'suspicious-unit'),
    [],
  );
  const comparisons = await market.json<Comparison[]>('reconcile', ...DATES);
  for (const [index, date] of DATES.entries()) {
    const { difference } = present(comparisons.find(({ figure, period }) => figure === 'rrid' && period === date));
    assert.ok(decimal(difference).minus(present(expected[index])).abs().lte(1), `${date} differs by ${difference}`);
    console.log(
      `${date} ${options.includes('--rules') ? options.join(' ') : 'as published'}: ${difference} COP from XM's`,
    );
  }
  return findings;
}

/** No row of XM's is grave, whether or not its day can be settled. */
export async function checkNothingIsGrave(paths: string[], periods: string[]): Promise<void> {
  const inputs = await inputsOf(...paths);
  for (const period of periods) assert.deepEqual(suspicionsOf(inputs, period).filter(isGrave), [], period);
}

export async function checkXmDays(folder: string, market: Market): Promise<void> {
  await checkNothingIsGrave(
    [join(folder, 'xm-api-2024-04-29')],
    [...DATES, '2024-05-02', '2024-05-03', '2024-04', '2024-05'],
  );
  await checkNothingIsGrave(
    [join(folder, 'xm-api-2023')],
    Array.from({ length: 12 }, (_, index) => addMonths('2023-01', index)),
  );
  await market.startWorker();
  await market.json('import', join(folder, 'xm-api-2024-04-29'));
  const unpublished = await market.run('settle', '2024-05-02');
  assert.equal(unpublished.status, 1);
  assert.match(unpublished.stderr, /XM had not yet published/);

  const warnings = await checkDifferences(market, DIFFERENCES.asPublished);
  for (const date of DATES)
    assert.ok(warnings.some(({ code, message }) => code === 'price-not-converted' && message.includes(date)));
  const { findings } = await market.json<{ findings: SaidFinding[] }>('check', '2024-04-29');
  assert.ok(findings.some(({ code, evidence }) => code === 'possible-plant-resource' && evidence.resource === 'PRG2'));

  await market.json('import', folderWith(CHANGES));
  for (const rules of ['asic-2020', 'xm-2024'] as const)
    await checkDifferences(market, DIFFERENCES[rules], '--rules', rules);
}
