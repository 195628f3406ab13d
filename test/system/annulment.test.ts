import { expect, test } from '@jest/globals';
import { contractFor } from '../../src/app/portal/contracts.js';
import { historyAbout } from '../../src/app/timelines/history.js';
import type { HistoryEntry } from '../../src/reports/text/timelines.js';
import { alteredTimelines } from '../../src/store/timelines/heads.js';
import { listNotices } from '../../src/store/timelines/notices.js';
import { eventually } from '../support/command.js';
import { contractFiles } from '../support/ddv-files.js';
import { folderWith } from '../support/files.js';
import { sessionOn } from '../support/market.js';
import { openSkippingMarket } from '../support/skipping-market.js';
test('a contract on the wrong plant is annulled, and registered again under its code on the right one', async () => {
  const market = await openSkippingMarket('2041-02-24 10:00');
  try {
    await market.startWorker();
    const right = contractFiles({ contract: 'C', from: '2041-03-01', to: '2041-03-30' });
    const terms = (right['ddv_contracts.csv'] as string[]).map((line) => line.replace(',TER,', ',HID,'));
    await market.json('ddv', 'register', folderWith({ ...right, 'ddv_contracts.csv': terms }));

    for (const attempt of [
      ['ddv', 'register', folderWith(right)],
      ['undo', '1', '--reason', 'a slip'],
      ['ddv', 'amend', folderWith(right), '--from', '2041-03-01', '--reason', 'a slip'],
      ['ddv', 'end', 'C', '2041-02-28', '--reason', 'a slip'],
    ])
      expect(await market.run(...attempt)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('firme ddv annul'),
      });

    await market.json('ddv', 'annul', 'C', '--reason', 'wrong plant', '--by', 'ana');
    expect(await market.json('ddv', 'list')).toEqual([]);
    expect((await market.run('ddv', 'status', 'C')).stderr).toContain('[contract-annulled]');
    expect(await alteredTimelines(market.database)).toEqual([]);

    expect(await market.json('ddv', 'register', folderWith(right))).toMatchObject({
      contracts: [{ plant: 'TER', generator: 'GEN', tests: [{ number: 1, kind: 'first' }] }],
    });
    const session = sessionOn(market);
    const actionsOf = (history: HistoryEntry[]) =>
      history.map(({ action }) => action).filter((action) => /^(start|annul)$/.test(action));
    expect(actionsOf(await historyAbout(session, 'C'))).toEqual(['start', 'annul', 'start']);
    const { status } = await contractFor(session, { id: 1, name: 'gen', role: 'generator', agent: 'GEN' }, 'C');
    expect(JSON.stringify(status.history)).not.toContain('HID');

    await market.skipTo('2041-02-28 15:01');
    const notices = await eventually(async () => {
      const all = await listNotices(market.database);
      return all.some(({ kind }) => kind === 'test-day') && all;
    });
    expect(notices.map(({ recipient, kind }) => `${recipient} ${kind}`)).toEqual([
      'COM contract-changed',
      'RIO contract-changed',
      'GEN test-day',
      'COM test-day',
    ]);
    expect((await market.run('ddv', 'annul', 'C', '--reason', 'again')).stderr).toContain('[too-late-to-annul]');
  } finally {
    await market.close();
  }
});
