import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { present } from '../../core/values/collections.js';
import { fact } from '../../core/values/facts.js';
import { sayIfSlow } from '../../store/waiting.js';
import { freePort, LOOPBACK } from '../ports.js';
import type { Waiter } from '../settings.js';
import { Daemon, runToEnd } from './daemon.js';
import { moveFolder, readIfExists, writeAtomically } from './home-files.js';
import { withPlainPath } from './plain-path.js';
import { postgresCommand, postgresRoot } from './postgres-programs.js';

// After a crash, the old server's processes can hold its shared memory for a moment.
const START_ATTEMPTS = 8;
// Recovery from a crash can replay gigabytes.
const READY_MINUTES = 15;
const INITDB_OPTIONS = ['--username=firme', '--auth=scram-sha-256', '--encoding=UTF8', '--locale=C'];
const INITDB_MS = 5 * 60_000;

export class EmbeddedPostgres {
  readonly daemon: Daemon<{ port: number }>;
  private readonly folder: string;
  private readonly data: string;
  /** On Windows a signal kills at once, and Postgres refuses an elevated terminal. pg_ctl copes with both. */
  private readonly usesPgCtl: boolean;

  constructor(
    private readonly home: string,
    platform = process.platform,
  ) {
    this.folder = join(home, 'postgres');
    this.data = join(this.folder, 'data');
    this.usesPgCtl = platform === 'win32';
    const controller = {
      pidFile: join(this.data, 'postmaster.pid'),
      stop: () => postgresCommand('pg_ctl', this.folder, ['stop', '-D', this.data, '--mode=fast', '--no-wait']),
    };
    this.daemon = new Daemon(home, 'Postgres', this.data, this.usesPgCtl ? controller : undefined);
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
    writeAtomically(join(unfinished, 'password'), randomBytes(24).toString('hex'));
    mkdirSync(join(unfinished, 'data'), { mode: 0o700 });
    const initdb = (root: string, folder: string) => {
      const paths = ['-D', join(folder, 'data'), `--pwfile=${join(folder, 'password')}`];
      return runToEnd(postgresCommand('initdb', folder, [...paths, ...INITDB_OPTIONS], root), INITDB_MS, signal);
    };
    const making = withPlainPath(postgresRoot(), (root) => withPlainPath(unfinished, (folder) => initdb(root, folder)));
    await sayIfSlow(making, progress, fact('waiting.initdb'));
    await moveFolder(unfinished, this.folder);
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
    const options = settings.flatMap((setting) => ['-c', setting]);
    const command = this.usesPgCtl
      ? postgresCommand('pg_ctl', this.folder, [
          'start',
          '-D',
          this.data,
          '-l',
          this.daemon.files.log,
          '-o',
          options.join(' '),
        ])
      : postgresCommand('postgres', this.folder, ['-D', this.data, ...options]);
    await this.daemon.start(command, { port });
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
