import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { fact } from '../../core/values/facts.js';
import { codeOf, Fault } from '../../core/values/findings.js';
import { withBaseBackup } from '../../store/base-backup.js';
import { freeBytesIn } from './home-files.js';
import type { Home } from './home.js';
import { waitUntil } from './processes.js';

export const TEMPORAL_FILES = ['temporal.db', 'temporal.db-wal', 'temporal.db-journal'];

const LOG = 'postgres/data/pg_wal';
// What Postgres's manual says to leave out. The log is copied last.
const LEFT_OUT =
  /^postgres\/data\/(postmaster\.|pg_(wal|replslot|dynshmem|notify|serial|snapshots|stat_tmp|subtrans)\/)|\/(pgsql_tmp|pg_internal\.init)/;
const QUIET_MINUTES = 2;
// So that the copy never fills the disk under the running servers.
const SPARE_BYTES = 100 * 2 ** 20;

/** A running server deletes files as it goes. */
function unlessGone(thrown: unknown): undefined {
  if (codeOf(thrown) !== 'ENOENT') throw thrown;
}

/** A folder's contents, each folder before its own. A folder has no `bytes`. */
async function entriesUnder(home: string, name: string): Promise<{ name: string; bytes?: number }[]> {
  const found = LEFT_OUT.test(name) ? undefined : statSync(join(home, name), { throwIfNoEntry: false });
  if (!found?.isDirectory()) return found ? [{ name, bytes: found.size }] : [];
  const inside = (await readdir(join(home, name)).catch(unlessGone)) ?? [];
  return [{ name }, ...(await Promise.all(inside.map((each) => entriesUnder(home, `${name}/${each}`)))).flat()];
}

async function digestOfTemporal(folder: string, signal?: AbortSignal): Promise<string> {
  const digests = [];
  for (const name of TEMPORAL_FILES) {
    const hash = createHash('sha1');
    await pipeline(createReadStream(join(folder, name)), hash, { signal }).catch(unlessGone);
    digests.push(hash.digest('hex'));
  }
  return digests.join();
}

/**
 * Copies a home's stores while they run, as a power cut would have left them. Postgres's log can be cut at any instant.
 * Temporal's files are copied before the cut and compared after it: if they have not changed, they are of that instant too.
 */
export async function copyStores(home: Home, target: string, signal?: AbortSignal): Promise<void> {
  const copy = (name: string) =>
    pipeline(createReadStream(join(home.path, name)), createWriteStream(join(target, name), { mode: 0o600 }), {
      signal,
    });
  const copyIfThere = async (name: string) => {
    if (!(await copy(name).then(() => true, unlessGone))) rmSync(join(target, name), { force: true });
  };
  await withBaseBackup(home.postgres.url, signal, async (postgres) => {
    const entries = await entriesUnder(home.path, 'postgres');
    const needed = entries.reduce(
      (all, { bytes = 0 }) => all + bytes,
      statSync(home.temporal.databaseFile).size + SPARE_BYTES,
    );
    if (freeBytesIn(home.path) < needed)
      throw new Fault(fact('backup.no-room', { home: home.path, megabytes: Math.ceil(needed / 2 ** 20) }));
    for (const { name, bytes } of entries)
      if (bytes === undefined) mkdirSync(join(target, name), { mode: 0o700 });
      else await copyIfThere(name);
    writeFileSync(join(target, 'postgres', 'data', 'backup_label'), await postgres.finish(), { mode: 0o600 });

    let lastSegment = '';
    const catchesAQuietInstant = async () => {
      for (const name of TEMPORAL_FILES) await copyIfThere(name);
      lastSegment = await postgres.cutLog();
      return (await digestOfTemporal(home.path, signal)) === (await digestOfTemporal(target, signal));
    };
    if (!(await waitUntil(catchesAQuietInstant, QUIET_MINUTES * 60_000, signal)))
      throw new Fault(fact('backup.never-quiet', { minutes: QUIET_MINUTES }));
    for (const name of readdirSync(join(home.path, LOG)))
      if (postgres.firstSegment <= name && name <= lastSegment) await copy(`${LOG}/${name}`);
  });
}
