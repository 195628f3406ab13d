// Windows has not been run. These take each choice that is made for it, and try it as far as any system can.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { launchOf } from '../../src/runtime/embedded/launch.js';
import { withPlainPath } from '../../src/runtime/embedded/plain-path.js';
import { EmbeddedPostgres } from '../../src/runtime/embedded/postgres.js';
import { commandLineOf, isRunning } from '../../src/runtime/embedded/processes.js';
import { connectTo } from '../../src/store/client.js';
import { scratchFolder } from '../support/files.js';
import { processesWith } from '../support/processes.js';

test('on Windows a process is known by a file that it holds open, and not by its pid or its command line', () => {
  const traits = { inCommandLine: () => 'Muñoz', openFile: 'server.log' };
  const [held, free] = [(file: string) => file === 'server.log', () => false];
  const { pid: dead } = spawnSync(process.execPath, ['--version']);
  expect(isRunning(process.pid, traits, 'win32', held)).toBe(true);
  expect(isRunning(process.pid, traits, 'win32', free)).toBe(false);
  for (const pid of [dead, 0, -1, NaN]) expect(isRunning(pid, traits, 'win32', held)).toBe(false);
  expect(commandLineOf(process.pid, 'win32')).toBe('');
});

test('on Windows no server starts through a shell or with a window, and one that has children is not detached', () => {
  expect(launchOf(['temporal.exe'], false, 'win32')).toEqual({
    argv: ['temporal.exe'],
    options: { detached: true, windowsHide: true },
    pidFrom: 'parent',
  });
  expect(launchOf(['pg_ctl.exe'], true, 'win32')).toEqual({
    argv: ['pg_ctl.exe'],
    options: { windowsHide: true },
    pidFrom: 'server',
  });
});

test('on Windows a folder with an accent is lent a plain name, which goes afterwards and takes nothing with it', async () => {
  const [folder, plain] = [join(scratchFolder(), 'José Muñoz'), scratchFolder()];
  mkdirSync(folder);
  const write = (path: string) => Promise.resolve(path).finally(() => writeFileSync(join(path, 'made'), ''));
  const places = [folder, undefined, join(plain, 'absent'), plain];
  expect(await withPlainPath(folder, write, 'win32', places)).toMatch(/^[ -~]+$/);
  await expect(withPlainPath(folder, () => Promise.reject(new Error('no')), 'win32', places)).rejects.toThrow('no');
  expect([readdirSync(folder), readdirSync(plain)]).toEqual([['made'], []]);
  expect(await withPlainPath(folder, write, 'linux', places)).toBe(folder);
  await expect(withPlainPath(folder, write, 'win32', [folder])).rejects.toThrow('server.accents');
});

test("Windows's way, through pg_ctl, starts Postgres, finds it again and stops it cleanly", async () => {
  const home = join(scratchFolder(), 'José Muñoz');
  mkdirSync(join(home, 'run'), { recursive: true });
  const [first, second] = [new EmbeddedPostgres(home, 'win32'), new EmbeddedPostgres(home, 'win32')];
  try {
    await first.ensureRunning({ progress: () => undefined });
    const client = await connectTo({ connectionString: second.url });
    const { rows } = await client.query('SHOW max_connections').finally(() => client.end());
    expect(rows).toEqual([{ max_connections: '200' }]);
  } finally {
    await second.daemon.stop();
  }
  expect(processesWith(home)).toEqual([]);
  expect(readFileSync(join(home, 'run', 'postgres.log'), 'utf8')).toContain('database system is shut down');
});
