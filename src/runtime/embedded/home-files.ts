import { existsSync, mkdirSync, readFileSync, renameSync, statfsSync, statSync, writeFileSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { dirname } from 'node:path';
import pRetry from 'p-retry';
import { fact } from '../../core/values/facts.js';
import { codeOf, factOf, Fault, Refusal } from '../../core/values/findings.js';
import { asFields } from '../../core/values/schemas.js';

export function readIfExists(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch (thrown) {
    if (codeOf(thrown) === 'ENOENT' || codeOf(thrown) === 'ESRCH') return undefined;
    throw thrown;
  }
}

/** Whole or not at all, and for the owner's eyes only. */
export function writeAtomically(path: string, content: string): void {
  writeFileSync(`${path}.tmp`, content, { mode: 0o600, flush: true });
  renameSync(`${path}.tmp`, path);
}

/** With its parents. Node's own `recursive` never returns where a folder exists and takes no other, as under /proc. */
export function makeFolder(path: string): void {
  if (!existsSync(dirname(path)) && dirname(path) !== path) makeFolder(dirname(path));
  try {
    mkdirSync(path, { mode: 0o700 });
  } catch (thrown) {
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw thrown;
  }
}

export function freeBytesIn(folder: string): number {
  const { bavail, bsize } = statfsSync(folder);
  return bavail * bsize;
}

// A new Postgres takes 40 MB, and each file of its log 16.
const LEAST_FREE_BYTES = 64 * 2 ** 20;

/** A failure in a home, in words that say what to mend. A server that dies of a full disk cannot log it. */
export function explained(thrown: unknown, home: string): unknown {
  if (thrown instanceof Refusal) return thrown;
  const [code, { syscall, path = home }] = [codeOf(thrown), asFields(thrown)];
  const isInHome =
    typeof syscall === 'string' && typeof path === 'string' && (path.startsWith(home) || home.startsWith(path));
  if ((isInHome && code === 'ENOTDIR') || (existsSync(home) && !statSync(home).isDirectory()))
    return new Fault(fact('home.not-a-folder', { home, cause: factOf(thrown) }));
  if (code === 'ENOSPC' || code === 'EDQUOT') return new Fault(fact('home.full', { home }));
  if (isInHome) return new Fault(fact('home.cannot-write', { home, cause: factOf(thrown) }));
  return existsSync(home) && freeBytesIn(home) < LEAST_FREE_BYTES ? new Fault(fact('home.full', { home })) : thrown;
}

/** Windows refuses while any file inside is open, as an antivirus or an exiting server keeps one for a moment. */
export function moveFolder(from: string, to: string): Promise<void> {
  return pRetry(() => rename(from, to), { retries: process.platform === 'win32' ? 50 : 0, factor: 1, minTimeout: 200 });
}
