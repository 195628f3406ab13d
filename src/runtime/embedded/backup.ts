import { createWriteStream, existsSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { create } from 'tar';
import { fact } from '../../core/values/facts.js';
import { factOf, refuse } from '../../core/values/findings.js';
import { sayIfSlow } from '../../store/waiting.js';
import type { Waiter } from '../settings.js';
import { explained, makeFolder } from './home-files.js';
import type { Home } from './home.js';
import { copyStores, TEMPORAL_FILES } from './snapshot.js';

export const STORES = ['postgres', ...TEMPORAL_FILES];

/** A folder for this command's copy. Those that killed commands left are removed. */
function folderForCopy(home: Home): string {
  const copies = join(home.path, 'run', 'copies');
  makeFolder(copies);
  for (const pid of readdirSync(copies))
    if (!home.otherUsers().includes(Number(pid))) rmSync(join(copies, pid), { recursive: true, force: true });
  const own = join(copies, String(process.pid));
  makeFolder(own);
  return own;
}

async function pack(folder: string, file: string, signal?: AbortSignal): Promise<void> {
  const unfinished = `${file}.unfinished`;
  try {
    const archive = create({ cwd: folder, gzip: { level: 1 }, strict: true }, readdirSync(folder));
    await pipeline(archive, createWriteStream(unfinished, { mode: 0o600, flush: true }), { signal });
    renameSync(unfinished, file);
  } catch (thrown) {
    if (existsSync(unfinished)) rmSync(unfinished);
    refuse('cannot-write', { file, cause: factOf(thrown) });
  }
}

/** Both stores as of one instant, whoever is using them. The file holds the database's password. */
export async function backUp(home: Home, file: string, { progress, signal }: Waiter): Promise<void> {
  if (!existsSync(join(home.path, 'postgres'))) refuse('nothing-to-back-up', { home: home.path });
  await home.enter({ postgres: true, temporal: true });
  const folder = folderForCopy(home);
  try {
    const writing = copyStores(home, folder, signal).then(() => pack(folder, file, signal));
    await sayIfSlow(writing, progress, fact('waiting.backup'));
  } catch (thrown) {
    throw explained(thrown, home.path);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
