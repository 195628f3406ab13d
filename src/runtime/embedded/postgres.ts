import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { present } from '../../core/values/collections.js';
import { fact } from '../../core/values/facts.js';
import { sayIfSlow } from '../../store/waiting.js';
import { freePort, LOOPBACK } from '../ports.js';
import type { Waiter } from '../settings.js';
import { Daemon } from './daemon.js';
import { readIfExists, writeAtomically } from './home-files.js';
import { postgresCommand } from './postgres-programs.js';

// After a crash, the old server's processes can hold its shared memory for a moment.
const START_ATTEMPTS = 8;
// Recovery from a crash can replay gigabytes.
const READY_MINUTES = 15;
const INITDB_MS = 5 * 60_000;

export class EmbeddedPostgres {
  readonly daemon: Daemon<{ port: number }>;
  private readonly folder: string;
  private readonly data: string;

  constructor(private readonly home: string) {
    this.folder = join(home, 'postgres');
    this.data = join(this.folder, 'data');
    this.daemon = new Daemon(home, 'Postgres', this.data);
  }

  get url(): string {
    const password = present(readIfExists(join(this.folder, 'password')));
    return `postgresql://firme:${password}@${LOOPBACK}:${present(this.daemon.ports.port)}/postgres`;
  }

  /** Made aside and then renamed, so that a home has a whole cluster or none. */
  private async createCluster({ progress, signal }: Waiter): Promise<void> {
    for (const name of readdirSync(this.home).filter((entry) => entry.startsWith('postgres-unfinished-'))) {
      await rm(join(this.home, name), { recursive: true, force: true }).catch(() => undefined);
    }
    const unfinished = mkdtempSync(join(this.home, 'postgres-unfinished-'));
    const passwordFile = join(unfinished, 'password');
    writeAtomically(passwordFile, randomBytes(24).toString('hex'));
    mkdirSync(join(unfinished, 'data'), { mode: 0o700 });
    const options = [
      '--username=firme',
      `--pwfile=${passwordFile}`,
      '--auth=scram-sha-256',
      '--encoding=UTF8',
      '--locale=C',
    ];
    const { argv, user } = postgresCommand('initdb', unfinished, ['-D', join(unfinished, 'data'), ...options]);
    const making = promisify(execFile)(present(argv[0]), argv.slice(1), {
      cwd: '/',
      signal,
      timeout: INITDB_MS,
      ...user,
    });
    await sayIfSlow(making, progress, fact('waiting.initdb'));
    renameSync(unfinished, this.folder);
  }

  private async spawn(): Promise<void> {
    // Postgres would take a zombie or a reused pid in this file for a live server.
    rmSync(join(this.data, 'postmaster.pid'), { force: true });
    const port = await freePort(this.daemon.ports.port);
    const settings = [
      `port=${port}`,
      `listen_addresses=${LOOPBACK}`,
      'unix_socket_directories=',
      'max_connections=200',
      'max_wal_size=4GB',
    ];
    const args = ['-D', this.data, ...settings.flatMap((setting) => ['-c', setting])];
    await this.daemon.start(postgresCommand('postgres', this.folder, args), { port });
  }

  async ensureRunning(waiter: Waiter): Promise<void> {
    const isReady = () => readIfExists(join(this.data, 'postmaster.pid'))?.split('\n')[7]?.trim() === 'ready';
    if (this.daemon.pid !== undefined && (await this.daemon.becomesReady(isReady, READY_MINUTES, waiter))) return;
    waiter.progress(fact('server.starting', { server: 'Postgres' }));
    if (!existsSync(this.folder)) await this.createCluster(waiter);
    for (let attempt = 0; attempt < START_ATTEMPTS; attempt++) {
      await sleep(attempt * 200, undefined, { signal: waiter.signal });
      if (this.daemon.pid === undefined) await this.spawn();
      if (await this.daemon.becomesReady(isReady, READY_MINUTES, waiter)) return;
    }
    throw this.daemon.failure();
  }
}
