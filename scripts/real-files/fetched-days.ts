import assert from 'node:assert/strict';
import { join } from 'node:path';
import type { FetchReport } from '../../src/app/fetch/fetch-periods.js';
import { inputsOf } from '../../test/support/calculate.js';
import { firmeJson } from '../../test/support/command.js';
import { folderWith, scratchFolder } from '../../test/support/files.js';
import type { Market } from '../../test/support/market.js';
import { type Holdings, MockPublishers, oneByOne } from '../../test/support/publishers.js';
import { CHANGES, checkDifferences, checkNothingIsGrave, DATES, DIFFERENCES } from './xm-days.js';

/** Fetches XM's three real days from mocks that fail now and then, and settles them with only `plant_resources` added. */
export async function checkFetchedDays(holdings: Holdings, market: Market): Promise<void> {
  const mocks = await new MockPublishers(holdings).start();
  const output = join(scratchFolder(), 'fetched');
  mocks.mishap = oneByOne({
    DispoCome: [{ status: 500 }],
    PrecCargConf: [{ body: '<html>Busy</html>' }],
    TRM: [{ status: 503 }],
  });
  try {
    for (const date of DATES) await firmeJson(['fetch', date, '--output', output], mocks.env);
    const { unpublished } = await firmeJson<FetchReport>(['fetch', '2024-05-02', '--output', output], mocks.env);
    assert.ok(
      unpublished.some(({ series, dates }) => series === 'PrecCargConf_Recurso' && dates.includes('2024-05-02')),
    );
    await firmeJson(['fetch', '2024-04-14', '--to', '2024-04-16', '--output', output], mocks.env);
  } finally {
    mocks.stop();
  }
  assert.ok(
    mocks.asked.some(({ offset }) => offset > 0),
    'The TRM came in pages.',
  );
  assert.ok((await inputsOf(output)).get('spot_prices', '', '2024-04-15')?.origin.file.includes('simem'));

  await checkNothingIsGrave([output], [...DATES, '2024-04', '2024-05']);

  await market.startWorker();
  await market.json('import', output, folderWith({ 'plant_resources.csv': CHANGES['plant_resources.csv'] }));
  console.log(`Fetched in ${mocks.asked.length} requests:`);
  for (const rules of ['asic-2020', 'xm-2024'] as const)
    await checkDifferences(market, DIFFERENCES[rules], '--rules', rules);
}
