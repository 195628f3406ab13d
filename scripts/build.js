// Generates the Prisma client, compiles src/, and bundles the command and the workflows.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { bundleWorkflowCode, DefaultLogger } from '@temporalio/worker';
import { build } from 'esbuild';

process.chdir(join(import.meta.dirname, '..'));

/** @param {string[]} args */
function node(...args) {
  // Generating needs no schema engine, but Prisma downloads one unless this variable names an existing file.
  const env = { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
  execFileSync(process.execPath, args, { env, stdio: ['ignore', 2, 2] });
}

rmSync('dist', { recursive: true, force: true });
node('node_modules/prisma/build/index.js', 'generate', '--no-hints');
node('node_modules/typescript/bin/tsc', '--project', 'tsconfig.build.json');
// Node takes half a millisecond to find and read each module, and a command has some 700.
await build({
  entryPoints: ['dist/cli/main.js'],
  outdir: 'dist/cli',
  allowOverwrite: true,
  chunkNames: 'bundled/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
});
chmodSync('dist/cli/main.js', 0o755);
const bundle = await bundleWorkflowCode({
  workflowsPath: resolve('dist/workflows/index.js'),
  logger: new DefaultLogger('WARN'),
});
// Written last: ensure-built.js takes this file's date as the date of the build.
writeFileSync('dist/workflow-bundle.js', bundle.code);
