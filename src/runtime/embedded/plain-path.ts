import { mkdtempSync, rmdirSync, symlinkSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fact } from '../../core/values/facts.js';
import { Fault } from '../../core/values/findings.js';

const isPlain = (path: string): boolean => /^[ -~]*$/.test(path);

/** The user's own temporary folder has the user's name in it. */
const placesOnWindows = (): (string | undefined)[] => [tmpdir(), process.env.ProgramData, process.env.PUBLIC];

function makeFolderIn(places: (string | undefined)[]): string | undefined {
  for (const place of places) {
    try {
      if (place && isPlain(place)) return mkdtempSync(join(place, 'firme-'));
    } catch {
      // The next may be writable.
    }
  }
  return undefined;
}

/**
 * Lends a name with no accents for a folder. On Windows, initdb writes its own path into SQL in the system's code page,
 * and fails on what is not UTF-8. A junction takes no privilege, and Postgres does not resolve it there.
 */
export async function withPlainPath<T>(
  folder: string,
  work: (plain: string) => Promise<T>,
  platform = process.platform,
  places = placesOnWindows(),
): Promise<T> {
  if (platform !== 'win32' || isPlain(folder)) return work(folder);
  const place = makeFolderIn(places);
  if (!place) throw new Fault(fact('server.accents', { folder }));
  const link = join(place, 'link');
  try {
    symlinkSync(folder, link, 'junction');
    return await work(link).finally(() => unlinkSync(link));
  } finally {
    rmdirSync(place);
  }
}
