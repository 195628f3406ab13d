import { createHash } from 'node:crypto';
import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { SourceFile } from '../../core/inputs/batch.js';
import { compareText } from '../../core/values/collections.js';
import { fact } from '../../core/values/facts.js';
import { codeOf, factOf, Fault, Refusal, refuse } from '../../core/values/findings.js';
import { fileOnDisk, type InputFile, isArchive, isClutter } from './input-file.js';
import { checkLimit } from './limits.js';

async function collect(path: string, seen: Set<string>, files: InputFile[]): Promise<void> {
  const real = await realpath(path);
  if (seen.has(real)) return;
  seen.add(real);
  const entry = await stat(path);
  checkLimit('a file', entry.size, path);
  if (entry.isFile()) {
    const file = fileOnDisk(path, entry.size);
    files.push(...(isArchive(path) ? await (await import('./unpack.js')).unpack(file) : [file]));
    checkLimit('an import', files.length, path);
  } else if (!entry.isDirectory()) throw new Fault(fact('path.special'));
  else {
    const names = (await readdir(path)).filter((name) => !isClutter(name)).sort(compareText);
    for (const name of names) await collect(join(path, name), seen, files);
  }
}

function refuseUnreadable(path: string, thrown: unknown): never {
  if (thrown instanceof Refusal) throw thrown;
  const cause = codeOf(thrown) === 'ENOENT' ? fact('path.absent') : factOf(thrown);
  return refuse('unreadable-path', { file: path, cause });
}

/** The files at or under the given paths, and in the archives among them, each once, in a fixed order. */
export async function listFiles(paths: readonly string[]): Promise<InputFile[]> {
  const files: InputFile[] = [];
  const seen = new Set<string>();
  for (const path of paths) await collect(path, seen, files).catch((thrown: unknown) => refuseUnreadable(path, thrown));
  return files;
}

export async function fingerprint({ path, bytes }: InputFile): Promise<SourceFile> {
  const hash = createHash('sha256');
  try {
    for await (const chunk of bytes()) hash.update(chunk);
  } catch (thrown) {
    refuseUnreadable(path, thrown);
  }
  return { name: path, sha256: hash.digest('hex') };
}
