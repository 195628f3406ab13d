// Generates the Prisma client, compiles src/, and bundles the workflows.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { bundleWorkflowCode, DefaultLogger } from '@temporalio/worker';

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
chmodSync('dist/cli/main.js', 0o755);
const bundle = await bundleWorkflowCode({
  workflowsPath: resolve('dist/workflows/index.js'),
  logger: new DefaultLogger('WARN'),
});
// Written last: ensure-built.js takes this file's date as the date of the build.
writeFileSync('dist/workflow-bundle.js', bundle.code);
