import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const HOURS = Array.from({ length: 24 }, (_, index) => `h${index + 1}`).join(',');

/** 24 cells: the same value, or one for each hour from 1 to 24. */
export const hours = (value: string | number | ((hour: number) => string | number)): string =>
  Array.from({ length: 24 }, (_, index) => (typeof value === 'function' ? value(index + 1) : value)).join(',');

export const scenario = (name: string): string => join('test/scenarios', name, 'input');

export const scratchFolder = (): string => mkdtempSync(join(process.env.FIRME_TEST_SCRATCH ?? tmpdir(), 'files-'));

export type Files = Record<string, string | string[] | Uint8Array>;

/** A new folder with these files. A list is a file's lines. */
export function folderWith(files: Files, folder = scratchFolder()): string {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), Array.isArray(content) ? `${content.join('\n')}\n` : content);
  }
  return folder;
}

/** A copy of a scenario's input, with some files rewritten. */
export function editedScenario(name: string, edits: Record<string, (text: string) => string>): string {
  const folder = scratchFolder();
  cpSync(`${scenario(name)}/`, folder, { recursive: true, dereference: true });
  for (const [file, edit] of Object.entries(edits)) {
    writeFileSync(join(folder, file), edit(readFileSync(join(folder, file), 'utf8')));
  }
  return folder;
}

export const readJson = (path: string): unknown => JSON.parse(readFileSync(path, 'utf8'));

export const expectedFilesOf = (name: string): string[] =>
  readdirSync(`test/scenarios/${name}`).filter((file) => file.startsWith('expected'));

export const foldersOf = (name: string): string[] =>
  [scenario(name), `test/scenarios/${name}/changes`].filter((folder) => existsSync(folder));
