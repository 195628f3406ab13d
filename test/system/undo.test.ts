import { expect, test } from '@jest/globals';
import { describeBatch, undoBatch } from '../../src/app/inputs/batches.js';
import { currentRows } from '../../src/app/inputs/list-rows.js';
import { orFindings } from '../../src/app/runs/recalculate.js';
import { settlePeriod } from '../../src/app/settlement/settle-period.js';
import { batchOf } from '../../src/core/inputs/batch.js';
import { madeBy, rowOf } from '../../src/core/inputs/rows.js';
import { present } from '../../src/core/values/collections.js';
import type { Refusal } from '../../src/core/values/findings.js';
import { importBatch } from '../../src/store/inputs/import-batch.js';
import { calculate } from '../support/calculate.js';
import { contractFiles, monthFiles } from '../support/ddv-files.js';
import { type Files, HOURS, hours } from '../support/files.js';
import { BY_A_TEST, sessionOn, withMarket } from '../support/market.js';
import { seededRandom, shuffled } from '../support/random.js';

const BY = { by: 'ana', reason: 'a slip' };
const rate = (value: number, day = 10) => ({ 'exchange_rates.csv': ['date,cop_per_usd', `2041-03-${day},${value}`] });

test('an undo is refused over a later correction, twice, or of what a timeline wrote, and can itself be undone', () =>
  withMarket(async (market) => {
    const session = sessionOn(market);
    const undo = (batch: number) =>
      undoBatch(session, batch, BY).then(
        async () => (await currentRows(session, 'exchange_rates', {})).map(({ cells }) => cells.cop_per_usd).join(),
        (thrown: unknown) => (thrown as Refusal).findings[0]?.code,
      );
    for (const files of [rate(4000), rate(4100), rate(4200, 11)]) await market.import(files);
    const outcomes = [];
    // The undos that are stored become batches 4, 5, 6 and 7.
    for (const batch of [1, 2, 2, 4, 1, 2, 1, 99]) outcomes.push(await undo(batch));
    expect(outcomes).toEqual([
      'corrected-since',
      '4000,4200',
      'already-undone',
      '4100,4200',
      'corrected-since',
      '4000,4200',
      '4200',
      'no-such-batch',
    ]);

    const row = rowOf('ddv_bars', { commercial_frontier: 'C', date: '2041-03-02' }, madeBy('the check'));
    await importBatch(market.database, batchOf('the check', [row]), { ...BY_A_TEST, timeline: 'ddv-bar-check' });
    expect(await undo(8)).toBe('written-by-timeline');
  }));

const MONTH = {
  ...monthFiles('2041-03', 31),
  ...contractFiles({ contract: 'DDV1', from: '2041-03-01', to: '2041-03-30' }),
};

/** Few keys, so that batches often correct and withdraw each other's rows. */
function randomBatch(random: () => number): Files {
  const pick = (count: number) => Math.floor(random() * count);
  const day = `2041-03-1${pick(2)}`;
  const choices: [string, string, string, string, string][] = [
    ['availability', 'plant,date', `TER,${day}`, HOURS, hours(100 + pick(300))],
    ['oef_sales', 'plant,date', `TER,${day}`, 'kwh', String(pick(500))],
    ['plant_agents', 'plant,from', `TER,${day}`, 'agent', `A${pick(2)}`],
    ['ddv_cancellations', 'contract', 'DDV1', 'cancelled_on', day],
    [
      'backup_contracts',
      'contract',
      'R',
      'seller,buyer,registered_at,from,to,kwh_per_day',
      `HID,TER,${day},2041-03-01,2041-03-31,${pick(700)}`,
    ],
  ];
  return Object.fromEntries(
    shuffled(choices, random)
      .slice(0, 1 + pick(2))
      .map(([table, keyColumns, key, columns, values]) => [
        `${table}.csv`,
        table !== 'availability' && pick(4) === 0
          ? [`${keyColumns},withdrawn`, `${key},yes`]
          : [`${keyColumns},${columns}`, `${key},${values}`],
      ]),
  );
}

test.each([1, 2, 3, 4])('after the imports and undos of seed %i, settling gives what the rows that remain do', (seed) =>
  withMarket(async (market) => {
    const [session, random] = [sessionOn(market), seededRandom(seed)];
    await market.startWorker();
    await market.import(MONTH);
    // The model: each import's changing files, and whether it stands. An undo turns over the import that it leads back to.
    const imports: { files: Files; stands: boolean }[] = [];
    const importOf = new Map<number, (typeof imports)[number]>();
    let undos = 0;
    for (let step = 0; step < 24; step++) {
      const [target] = shuffled([...importOf].slice(-4), random);
      if (target && random() < 0.45) {
        const outcome = await undoBatch(session, target[0], BY).catch(orFindings);
        if (Array.isArray(outcome)) continue;
        target[1].stands = !target[1].stands;
        importOf.set(present(outcome.batch), target[1]);
        undos++;
      } else {
        const files = randomBatch(random);
        const { batch } = await market.import(files);
        if (batch === null) continue;
        const tables = (await describeBatch(session, batch)).counts.map(({ table }) => `${table}.csv`);
        imports.push({
          files: Object.fromEntries(Object.entries(files).filter(([name]) => tables.includes(name))),
          stands: true,
        });
        importOf.set(batch, present(imports.at(-1)));
      }
      if (step % 8 !== 7) continue;
      const remaining = imports.filter(({ stands }) => stands).map(({ files }) => files);
      expect(await settlePeriod(session, { period: '2041-03', version: 'TXR' })).toMatchObject({
        ...(await calculate('2041-03', MONTH, ...remaining)),
      });
    }
    expect(undos).toBeGreaterThan(0);
  }),
);
