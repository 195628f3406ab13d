import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { firme, startService } from '../support/command.js';
import { scenario, scratchFolder } from '../support/files.js';
import { processesWith } from '../support/processes.js';

test('a command starts and stops its own servers, or uses those of firme up, which Ctrl-C stops', async () => {
  const env = { FIRME_HOME: join(scratchFolder(), 'a home') };
  const alone = await firme(['settle', '2024-04', '--input', scenario('creg-145'), '--json'], env);
  expect(JSON.parse(alone.stdout)).toMatchObject({ run: 1 });
  expect(processesWith(env.FIRME_HOME)).toEqual([]);

  const up = await startService(['up'], env);
  try {
    const { postgres, temporal, ui } = up.addresses;
    expect([postgres, temporal, ui].filter((address) => address.includes('127.0.0.1:'))).toHaveLength(3);
    const shared = await firme(['show', '1'], env);
    expect(shared).toMatchObject({ status: 0, stderr: expect.not.stringContaining('Starting') });
    expect(processesWith(env.FIRME_HOME)).toHaveLength(2);
  } finally {
    expect((await up.stop()).status).toBe(0);
  }
  expect(processesWith(env.FIRME_HOME)).toEqual([]);
});
