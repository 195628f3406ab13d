// Starts one Postgres and one Temporal for the whole suite. Each test takes a database and a task queue of its own.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { bundleWorkflowCode, DefaultLogger } from '@temporalio/worker';
import pg from 'pg';

/**
 * The built workflows, for the time-skipping server. Bundling takes seconds, so it is done once.
 * @param {string} path
 */
export async function writeSkippingBundle(path) {
  const { code } = await bundleWorkflowCode({
    workflowsPath: resolve('dist/workflows/index.js'),
    workflowInterceptorModules: [resolve('test/support/uncancelled-timers.ts')],
    logger: new DefaultLogger('WARN'),
  });
  writeFileSync(path, code);
}

/**
 * Nothing here outlives the suite, so Postgres need not wait for the disk. Markets are copies of one that is migrated.
 * @param {string} servers
 */
async function prepareDatabases(servers) {
  /** @type {unknown} */
  const addresses = JSON.parse(servers);
  const url = new URL(/** @type {{ postgres: string }} */ (addresses).postgres);
  const sql = new pg.Client(url.href);
  await sql.connect();
  for (const command of ['ALTER SYSTEM SET fsync = off', 'SELECT pg_reload_conf()', 'CREATE DATABASE empty_market'])
    await sql.query(command);
  await sql.end();
  url.pathname = 'empty_market';
  execFileSync(process.execPath, ['dist/cli/main.js', 'runs'], { env: { ...process.env, DATABASE_URL: url.href } });
}

export default async function setUp() {
  const scratch = mkdtempSync(join(tmpdir(), 'firme-tests-'));
  process.env.FIRME_TEST_SKIPPING_BUNDLE = join(scratch, 'skipping-bundle.js');
  await writeSkippingBundle(process.env.FIRME_TEST_SKIPPING_BUNDLE);
  const home = join(scratch, 'shared');
  const env = { ...process.env, FIRME_HOME: home, DATABASE_URL: '', TEMPORAL_ADDRESS: '' };
  const args = ['dist/cli/main.js', 'up', '--no-worker', '--json'];
  const up = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(up, 'exit');
  for await (const line of createInterface(up.stdout)) {
    const password = readFileSync(join(home, 'postgres', 'password'), 'utf8');
    process.env.FIRME_TEST_SERVERS = line.replace('//firme@', `//firme:${password}@`);
    process.env.FIRME_TEST_SCRATCH = scratch;
    await prepareDatabases(process.env.FIRME_TEST_SERVERS);
    const stopServers = async () => {
      up.kill('SIGINT');
      await exited;
      rmSync(scratch, { recursive: true, force: true });
    };
    Object.assign(globalThis, { stopServers });
    return;
  }
  throw new Error('The servers for the tests did not start.');
}
