import { chmodSync, existsSync, mkdtempSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { extract } from 'tar';
import type { Instant } from '../../core/values/calendar/bogota.js';
import { fact } from '../../core/values/facts.js';
import { codeOf, factOf, Fault, refuse } from '../../core/values/findings.js';
import { openDatabase } from '../../store/connect.js';
import type { Database } from '../../store/database.js';
import { sayIfSlow } from '../../store/waiting.js';
import type { Settings, Waiter } from '../settings.js';
import { STORES } from './backup.js';
import { explained, makeFolder, moveFolder } from './home-files.js';
import { Home } from './home.js';

/** Returns when the backup was taken: the date of its newest file, which is all that earlier releases recorded. */
async function unpack(file: string, folder: string, signal?: AbortSignal): Promise<Instant> {
  let takenAt = 0;
  const isOurs = (path: string, entry: object) =>
    !signal?.aborted &&
    STORES.includes(path.split('/')[0] ?? '') &&
    'type' in entry &&
    (entry.type === 'File' || entry.type === 'Directory');
  try {
    await extract({
      file,
      cwd: folder,
      strict: true,
      preserveOwner: false,
      filter: isOurs,
      onReadEntry: ({ mtime }) => (takenAt = Math.max(takenAt, mtime?.getTime() ?? 0)),
    });
    if (!['postgres/data/PG_VERSION', 'temporal.db'].every((name) => existsSync(join(folder, name))))
      throw new Fault(fact('backup.lacks-a-store'));
  } catch (thrown) {
    if (codeOf(thrown) === 'ENOSPC') throw thrown;
    refuse('bad-backup', { file, cause: factOf(thrown) });
  }
  // Postgres refuses any other mode, and a copy by hand may have lost it.
  chmodSync(join(folder, 'postgres', 'data'), 0o700);
  return takenAt;
}

async function withDatabaseOf<T>(home: Home, { progress }: Waiter, work: (database: Database) => Promise<T>) {
  try {
    await home.enter({ postgres: true, temporal: false });
    const database = await openDatabase(`${home.postgres.url}?sslmode=disable`, {}, progress);
    return await work(database).finally(() => database.close());
  } finally {
    await home.leave();
  }
}

/** Unpacked and opened beside the home, and then renamed, so that the home is whole or absent. */
export async function restore<T>(
  file: string,
  settings: Settings,
  waiter: Waiter,
  takeStock: (database: Database, takenAt: Instant) => Promise<T>,
): Promise<T> {
  const { home } = settings;
  let unfinished: string | undefined;
  try {
    if (existsSync(home) && readdirSync(home).length > 0) refuse('home-not-empty', { home });
    makeFolder(dirname(home));
    unfinished = mkdtempSync(`${home}-restoring-`);
    const unpacking = unpack(file, unfinished, waiter.signal);
    const takenAt = await sayIfSlow(unpacking, waiter.progress, fact('waiting.unpacking'));
    const restored = new Home({ ...settings, home: unfinished }, waiter);
    const stock = await withDatabaseOf(restored, waiter, (database) => takeStock(database, takenAt));
    waiter.signal?.throwIfAborted();
    if (existsSync(home)) rmdirSync(home);
    await moveFolder(unfinished, home);
    return stock;
  } catch (thrown) {
    if (unfinished) rmSync(unfinished, { recursive: true, force: true });
    throw explained(thrown, home);
  }
}
