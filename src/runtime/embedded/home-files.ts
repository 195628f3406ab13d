import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { codeOf } from '../../core/values/findings.js';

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
