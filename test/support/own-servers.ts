import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type Addresses, startService } from './command.js';
import { scratchFolder } from './files.js';

export type OwnServers = Addresses & { home: string };

/** Starts a home's servers with no worker, and gives their addresses with Postgres's password. */
export async function startServers(home: string) {
  const up = await startService(['up', '--no-worker'], { FIRME_HOME: home });
  const password = readFileSync(join(home, 'postgres', 'password'), 'utf8');
  return {
    ...up.addresses,
    postgres: up.addresses.postgres.replace('//firme@', `//firme:${password}@`),
    home,
    stop: up.stop,
  };
}

/** For scripts, which run outside jest. Scratch files go with the servers. */
export async function withOwnServers<T>(work: (servers: OwnServers) => Promise<T>): Promise<T> {
  const scratch = scratchFolder();
  const servers = await startServers(join(scratch, 'home'));
  process.env.FIRME_TEST_SCRATCH = scratch;
  try {
    return await work(servers);
  } finally {
    delete process.env.FIRME_TEST_SCRATCH;
    await servers.stop();
    rmSync(scratch, { recursive: true, force: true });
  }
}
