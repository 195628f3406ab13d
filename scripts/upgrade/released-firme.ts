import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder } from '../../src/runtime/settings.js';

/** The commit of each release whose homes must still open. */
export const RELEASES = { '0.1.0': 'a6185e8' };

/** Builds a release from this repository's history, once, and returns its command's file. */
export function buildRelease(commit: string): string {
  const folder = join(cacheFolder(process.env), `firme-${commit}`);
  if (!existsSync(join(folder, 'dist', 'workflow-bundle.js'))) {
    console.log(`Building Firme as of ${commit}…`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    execFileSync('tar', ['-x', '-C', folder], {
      input: execFileSync('git', ['archive', commit], { maxBuffer: Infinity }),
    });
    const env = Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
    );
    execFileSync('npm', ['ci', '--include=dev', '--no-audit', '--no-fund'], { cwd: folder, env, stdio: 'pipe' });
  }
  return join(folder, 'dist', 'cli', 'main.js');
}
