import { execFile } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from '@jest/globals';
import { scratchFolder } from '../support/files.js';

/** Each `$` line of a guide's console blocks, with the lines under it. */
const stepsOf = (guide: string) =>
  [...readFileSync(guide, 'utf8').matchAll(/^```console\n([^]*?)^```/gm)]
    .flatMap(([, block = '']) => block.split(/^\$ /m).slice(1))
    .map((step) => {
      const [command = '', ...printed] = step.trimEnd().split('\n');
      return { command, printed };
    });

/** The printed lines must be all of the output, but where `…` stands for any number of others. */
const patternOf = (printed: string[]): RegExp =>
  new RegExp(
    `^${printed.map((line) => (line === '…' ? '(?:.*\\n)*' : `${line.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}\\n`)).join('')}$`,
  );

test.each(['operator', 'generator', 'aggregator'])("the %s's guide prints what it says", async (user) => {
  const cwd = scratchFolder();
  symlinkSync(resolve('examples'), join(cwd, 'examples'));
  const firme = `firme() { '${process.execPath}' '${resolve('dist/cli/main.js')}' "$@" 2>&1; }`;
  const steps = stepsOf(`docs/guides/${user}.md`);
  expect(steps.length).toBeGreaterThan(2);
  for (const { command, printed } of steps) {
    const { stdout } = await promisify(execFile)('bash', ['-c', `${firme}; ${command}`], { cwd });
    expect(stdout).toMatch(patternOf(printed));
  }
});
