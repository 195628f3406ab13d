import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { firme, firmeJson, startService } from '../support/command.js';
import { contractFiles } from '../support/ddv-files.js';
import { folderWith, scenario, scratchFolder } from '../support/files.js';
import { processesWith } from '../support/processes.js';

const rate = (value: number) => folderWith({ 'exchange_rates.csv': ['date,cop_per_usd', `2024-03-31,${value}`] });

test('a backup of a running home restores both stores as they were, and names what may have been issued since', async () => {
  const folder = scratchFolder();
  const [original, copy] = [{ FIRME_HOME: join(folder, 'original') }, { FIRME_HOME: join(folder, 'copy') }];
  const [file, cut] = [join(folder, 'backup.tgz'), join(folder, 'cut.tgz')];
  const up = await startService(['up'], original);
  try {
    await firmeJson(['settle', '2024-03', '--version', 'TXF', '--input', scenario('dry-month')], original);
    await firmeJson(
      ['ddv', 'register', folderWith(contractFiles({ contract: 'NEXT', from: '2091-03-01', to: '2091-03-10' }))],
      original,
    );
    const servers = processesWith(original.FIRME_HOME);
    await firmeJson(['backup', file], original);
    expect(processesWith(original.FIRME_HOME)).toEqual(servers);
    await firmeJson(['import', rate(4000)], original);
    expect(await firmeJson(['adjust', '2024-03'], original)).toMatchObject({ run: 2, version: 'TX3' });
    expect(await firme(['backup', join(folder, 'no folder', 'backup.tgz')], original)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('cannot-write'),
    });
  } finally {
    await up.stop();
  }

  writeFileSync(cut, readFileSync(file).subarray(0, -20_000));
  expect(await firme(['restore', cut], copy)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('bad-backup'),
  });
  expect(await firme(['restore', file], original)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('not empty'),
  });
  expect(readdirSync(folder).sort()).toEqual(['backup.tgz', 'cut.tgz', 'original']);
  expect(await firmeJson(['restore', file], copy)).toMatchObject({
    home: copy.FIRME_HOME,
    ageHours: 0,
    lastRuns: [{ run: 1, period: '2024-03', version: 'TXF' }],
    next: { run: 2, invoices: [{ period: '2024-03', version: 'TX3' }] },
    findings: [{ code: 'may-be-issued', severity: 'warning', message: expect.stringContaining('TX3 of 2024-03') }],
  });
  // The contract is in Postgres, and its workflow is running in Temporal.
  expect((await firme(['doctor'], copy)).stdout).toMatch(/timelines +ok +1 open\./);
  expect(await firmeJson(['runs'], copy)).toMatchObject([{ run: 1, outdated: false }]);
});
