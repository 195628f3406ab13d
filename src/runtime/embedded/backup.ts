import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { create } from 'tar';
import { refuse } from '../../core/values/findings.js';
import type { Home } from './home.js';

export const STORES = ['postgres', 'temporal.db', 'temporal.db-wal'];

/** Both stores, stopped, so that they are of the same instant. The file holds the database's password. */
export async function backUp(home: Home, file: string): Promise<void> {
  if (!existsSync(join(home.path, 'postgres'))) refuse('nothing-to-back-up', { home: home.path });
  // Starting them first finishes the recovery from any crash, and makes a store that was never needed.
  await home.enter({ postgres: true, temporal: true });
  await home.locked(async () => {
    const others = home.otherUsers();
    if (others.length > 0) refuse('home-in-use', { pids: others });
    await home.stopServers();
    const unfinished = `${file}.unfinished`;
    await create(
      { file: unfinished, cwd: home.path, gzip: { level: 1 }, mode: 0o600, strict: true },
      STORES.filter((name) => existsSync(join(home.path, name))),
    );
    renameSync(unfinished, file);
  });
}
