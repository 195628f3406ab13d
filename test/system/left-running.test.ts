import { expect, test } from '@jest/globals';
import { buildRelease, RELEASES } from '../../scripts/upgrade/released-firme.js';
import { eventually, firmeJson } from '../support/command.js';
import { contractFiles, JUST_ENOUGH, readingsOn } from '../support/ddv-files.js';
import { dayNumber } from '../support/decisions.js';
import { folderWith } from '../support/files.js';
import { createDatabase, marketEnv } from '../support/market.js';
import { marketOn, startGuardedService, startSkippingServer } from '../support/skipping-market.js';
import { ContractHandle } from '../support/timelines.js';

test.each(RELEASES)(
  'contracts that $release left waiting for a declaration or a request are carried to their end, and its verdicts stand',
  async ({ commit, release }) => {
    const FIRME_TEST_MAIN = buildRelease(commit);
    const server = await startSkippingServer('2041-02-24 10:00');
    const codes = ['DECLARES', 'SILENT', 'JUDGED'];
    // The time-skipping server's clock stops when 0.1.0 judges a silence.
    const awaitingRequest = release === '0.1.0' ? [] : ['AWAITS'];
    try {
      const url = await createDatabase();
      const old = { ...marketEnv(server.address, url), FIRME_TEST_MAIN };
      const oldWorker = await startGuardedService('worker', old);
      try {
        const files = contractFiles(
          ...codes.map((contract) => ({
            contract,
            from: dayNumber(contract === 'JUDGED' ? -3 : 0),
            to: dayNumber(contract === 'JUDGED' ? -3 : 20),
          })),
          ...awaitingRequest.map((contract) => ({ contract, from: dayNumber(-1), to: dayNumber(-1) })),
        );
        await firmeJson(['ddv', 'register', folderWith(files)], old);
        // 0.95 × 4,000 − 4 × 450 reached the target in the four hours, and the whole day verifies only 1,000.
        await firmeJson(['import', folderWith(readingsOn(dayNumber(-3), { JUDGED: 450 }))], old);
        await server.skipTo(`${dayNumber(-3)} 13:00`);
        await firmeJson(['ddv', 'declare', 'JUDGED', 'passed'], old);
        await server.skipTo(`${dayNumber(0)} 13:00`);
        for (const code of codes.slice(0, 2))
          expect(await firmeJson(['ddv', 'status', code], old)).toMatchObject({ tests: [{ state: 'notified' }] });
      } finally {
        await oldWorker.stop();
      }

      const market = await marketOn(server, url);
      try {
        await market.startWorker();
        const handles = codes.map((code) => new ContractHandle(market, code));
        // Today's rules would have cancelled it already. Its notice gave it the whole day to request.
        const awaiting = awaitingRequest.map((code) => new ContractHandle(market, code));
        for (const handle of awaiting) {
          expect((await handle.status()).requestWindows).toMatchObject([
            { closesAt: `${dayNumber(1)}T00:00:00-05:00` },
          ]);
          expect(await handle.send('requestTest')).toBe('accepted');
        }
        await market.json('ddv', 'declare', 'DECLARES', 'passed');
        await market.json('import', folderWith(readingsOn(dayNumber(0), { DECLARES: JUST_ENOUGH })));
        await server.skipTo(`${dayNumber(30)} 00:00`);
        expect(await Promise.all(handles.map((handle) => handle.story()))).toEqual([
          'ended: first passed',
          'cancelled: first failed',
          'ended: first passed',
        ]);
        for (const handle of awaiting) expect(await handle.story()).toBe('ended: first failed');
        expect(await market.json('ddv', 'recheck')).toMatchObject({
          findings: [{ evidence: { contract: 'JUDGED', date: dayNumber(-3) } }],
        });
        for (const { workflow } of handles)
          await eventually(async () => (await workflow.describe()).status.name === 'COMPLETED', 'its end');
      } finally {
        await market.close();
      }
    } finally {
      await server.stop();
    }
  },
  // It builds the release first.
  600_000,
);
