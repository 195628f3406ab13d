import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { asArgument, withVariables } from '../../src/cli/shells.js';

const VARIABLES = { FIRME_HOME: '.firme-demo', FIRME_LANG: 'es' };

test('sh takes what is printed for Linux, macOS and Git Bash', () => {
  const run = (script: string) => execFileSync('sh', ['-c', script], { encoding: 'utf8' }).trim();
  for (const [platform, env] of [
    ['linux', {}],
    ['darwin', {}],
    ['win32', { MSYSTEM: 'MINGW64' }],
  ] as const) {
    expect(run(withVariables(VARIABLES, 'printenv FIRME_HOME', platform, env))).toBe('.firme-demo');
    expect(run(`${withVariables(VARIABLES, undefined, platform, env)}\nprintenv FIRME_LANG`)).toBe('es');
  }
  expect(run(`printf '[%s]' ${asArgument('Datos (XM) de José')}`)).toBe('[Datos (XM) de José]');
});

test('Windows gets a line for PowerShell and one for cmd', () => {
  expect(withVariables(VARIABLES, 'npx firme up', 'win32', {}).split('\n')).toEqual([
    'In PowerShell:',
    "  $env:FIRME_HOME='.firme-demo'; $env:FIRME_LANG='es'; npx firme up",
    'In cmd:',
    '  set "FIRME_HOME=.firme-demo" && set "FIRME_LANG=es" && npx firme up',
  ]);
});

test("no message has one shell's syntax in it", () => {
  const files = readdirSync('src/messages', { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.ts'),
  );
  const syntax = /\b(export )?FIRME_\w+=\S+ (npx )?firme|export FIRME_|firme .* # /;
  expect(files.filter((name) => syntax.test(readFileSync(join('src/messages', name), 'utf8')))).toEqual([]);
});
