import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { present } from '../../src/core/values/collections.js';
import { left, right, textTable } from '../../src/reports/text/table.js';
import { buildRelease, RELEASES } from '../upgrade/released-firme.js';
import { ratio } from './timing.js';

function timeTests(name: string, folder: string) {
  const start = performance.now();
  const { stderr } = spawnSync('npm', ['test'], { cwd: folder, encoding: 'utf8', maxBuffer: Infinity });
  return {
    name,
    seconds: (performance.now() - start) / 1000,
    outcome: /^Tests: +(.*)/m.exec(stderr)?.[1] ?? 'did not run',
    leaks: stderr.includes('failed to exit gracefully'),
  };
}

/** `npm test`, of the last release and of this code. */
export function measureQuickTests(): Promise<string> {
  const { release, commit } = present(RELEASES.at(-1));
  const released = timeTests(release, join(buildRelease(commit), '../../..'));
  return Promise.resolve(
    textTable(
      [released, timeTests('This code', '.')],
      [
        left('npm test', ({ name }) => name),
        right('Seconds', ({ seconds }) => seconds.toFixed(0)),
        right('Ratio', ({ seconds }) => ratio(seconds, released.seconds)),
        left('Tests', ({ outcome }) => outcome),
        left('A worker was killed', ({ leaks }) => (leaks ? 'yes' : 'no')),
      ],
    ),
  );
}
