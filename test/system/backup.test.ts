import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { firme, firmeJson } from '../support/command.js';
import { contractFiles } from '../support/ddv-files.js';
import { folderWith, scratchFolder } from '../support/files.js';

test('a backup restores both stores into a new home, and a cut one restores nothing', async () => {
  const folder = scratchFolder();
  const [original, copy] = ['original', 'copy'].map((name) => ({ FIRME_HOME: join(folder, name) }));
  const [file, cut] = [join(folder, 'backup.tgz'), join(folder, 'cut.tgz')];
  await firmeJson(
    ['ddv', 'register', folderWith(contractFiles({ contract: 'DDV1', from: '2091-03-01', to: '2091-03-10' }))],
    original,
  );
  await firmeJson(['backup', file], original);

  writeFileSync(cut, readFileSync(file).subarray(0, -20_000));
  expect(await firme(['restore', cut], copy)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('bad-backup'),
  });
  expect(await firme(['restore', file], original)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('not empty'),
  });
  await firmeJson(['restore', file], copy);
  // The contract is in Postgres, and its workflow is running in Temporal.
  expect((await firme(['doctor'], copy)).stdout).toMatch(/timelines +ok +1 open\./);
});
