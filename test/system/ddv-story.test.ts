import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import type { StoredRun } from '../../src/core/settlement/stored-run.js';
import type { ContractStatus } from '../../src/core/timelines/ddv-contract/contract-view.js';
import { eventually } from '../support/command.js';
import { contractFiles, monthFiles } from '../support/ddv-files.js';
import { folderWith, scratchFolder } from '../support/files.js';
import { openSkippingMarket, startGuardedService } from '../support/skipping-market.js';

test('silence and no request cancel a contract, and its invoiced month is adjusted', async () => {
  const market = await openSkippingMarket('2041-03-25 10:00');
  const up = await startGuardedService('up', market.env);
  try {
    // 2041-03-29 is a Friday, and so the only day of the contract's first week.
    const files = {
      ...monthFiles('2041-03', 31),
      ...contractFiles({ contract: 'DDV1', from: '2041-03-29', to: '2041-04-27' }),
    };
    await market.json('ddv', 'register', folderWith(files));
    const declareBy = '2041-03-30T00:00:00-05:00';
    expect(await market.json('ddv', 'status', 'DDV1')).toMatchObject({
      state: 'active',
      tests: [{ kind: 'first', day: '2041-03-29', declareBy, state: 'drawn' }],
    });
    const calendar = join(scratchFolder(), 'due.ics');
    expect(await market.json('deadlines', '--ical', calendar)).toMatchObject([
      { at: '2041-03-29T08:00:00-05:00', what: expect.stringContaining('Draw') },
      { at: declareBy, who: 'generator GEN' },
    ]);
    expect(readFileSync(calendar, 'utf8')).toContain('DTSTART:20410330T050000Z');
    expect(await market.json('ddv', 'audit-draw', 'DDV1')).toMatchObject([{ recomputed: '2041-03-29' }]);
    expect(await market.json('ddv', 'publish')).toEqual([]);

    await market.skipTo('2041-04-05 10:00');
    const late = await market.run('ddv', 'declare', 'DDV1', 'passed');
    expect(late).toMatchObject({ status: 1, stderr: expect.stringMatching(/art\. 5.*request a test between/) });
    // TER earns its cover at 100 COP/kWh, and pays nothing: it generates nothing and disconnected nothing.
    const fOfTer = (run: StoredRun) => run.plants?.find(({ plant }) => plant === 'TER')?.f;
    const invoice = await market.json<StoredRun>('settle', '2041-03', '--version', 'TXF');
    expect(fOfTer(invoice)).toBe(`${(31 * 7200 + 3 * 2000) * 100}.00`);

    await market.skipTo('2041-04-09 01:00');
    expect((await market.json<ContractStatus>('ddv', 'status', 'DDV1')).state).toBe('cancelled');
    await eventually(async () => (await market.json<unknown[]>('runs')).length === 2, 'the adjustment');
    const adjustment = await market.json<StoredRun>('show', '2041-03/TX3');
    expect(fOfTer(adjustment)).toBe(`${31 * 7200 * 100}.00`);
    expect(adjustment.adjustment).toMatchObject({
      agents: [
        { agent: 'GEN', difference: '-600000.00' },
        { agent: 'RIO', difference: '600000.00' },
      ],
      total: '0.00',
    });
    expect(await market.json('show', '2041-03/TXF')).toEqual(invoice);
    expect(await market.json('adjust', '2041-03')).toEqual(adjustment);
    expect(await market.run('settle', '2041-03', '--version', 'TXF')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--version TX4'),
    });
    expect(await market.json('ddv', 'publish')).toMatchObject([{ frontier: 'DDV1', outcome: 'failed' }]);
    expect(await market.json('history', 'DDV1')).toContainEqual(
      expect.objectContaining({ action: 'declare', refusal: 'declaration-late' }),
    );
    expect(await market.json('notices', '--agent', 'COM')).toMatchObject(
      ['test-day', 'result', 'cancellation'].map((kind) => ({ kind })),
    );
  } finally {
    await up.stop();
    await market.close();
  }
});
