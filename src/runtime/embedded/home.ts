import { mkdirSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { lock } from 'proper-lockfile';
import type { OnProgress, Settings } from '../settings.js';
import { readIfExists, writeAtomically } from './home-files.js';
import { EmbeddedPostgres } from './postgres.js';
import { commandLineOf } from './processes.js';
import { EmbeddedTemporal } from './temporal.js';

export interface Needs {
  postgres: boolean;
  temporal: boolean;
}

/**
 * A folder with a market's own servers. The first command that needs a server starts it, and the last one to leave
 * stops it. Servers that a killed command left behind are adopted in the same way.
 */
export class Home {
  readonly path: string;
  readonly postgres: EmbeddedPostgres;
  readonly temporal: EmbeddedTemporal;
  private readonly users: string;

  constructor(
    settings: Settings,
    private readonly progress: OnProgress,
  ) {
    mkdirSync(join(settings.home, 'run', 'users'), { recursive: true, mode: 0o700 });
    this.path = realpathSync(settings.home);
    this.users = join(this.path, 'run', 'users');
    this.postgres = new EmbeddedPostgres(this.path);
    this.temporal = new EmbeddedTemporal({ ...settings, home: this.path });
  }

  async locked<T>(work: () => Promise<T>): Promise<T> {
    const retries = { forever: true, retries: 1, factor: 1, minTimeout: 40, randomize: true };
    const unlock = await lock(this.users, { stale: 6000, update: 1000, retries, onCompromised: () => undefined });
    try {
      return await work();
    } finally {
      await unlock().catch(() => undefined);
    }
  }

  /** The pids of the other live commands that are using this home. */
  otherUsers(): number[] {
    return readdirSync(this.users).flatMap((name) => {
      const pid = Number(name);
      if (pid === process.pid) return [];
      if (readIfExists(join(this.users, name)) === commandLineOf(pid) && commandLineOf(pid) !== '') return [pid];
      rmSync(join(this.users, name), { force: true });
      return [];
    });
  }

  /** Starts whichever of the servers is not running. */
  enter(needs: Needs): Promise<void> {
    return this.locked(async () => {
      writeAtomically(join(this.users, String(process.pid)), commandLineOf(process.pid));
      const starts = await Promise.allSettled(
        [
          needs.postgres && this.postgres.ensureRunning(this.progress),
          needs.temporal && this.temporal.ensureRunning(this.progress),
        ].map((start) => Promise.resolve(start)),
      );
      for (const start of starts) if (start.status === 'rejected') throw start.reason;
    });
  }

  async stopServers(): Promise<void> {
    await Promise.all([this.temporal.daemon.stop(), this.postgres.daemon.stop()]);
  }

  /** Stops the servers, unless other commands are using them. Returns those commands' pids. */
  leave(): Promise<number[]> {
    return this.locked(async () => {
      rmSync(join(this.users, String(process.pid)), { force: true });
      const others = this.otherUsers();
      if (others.length === 0) await this.stopServers();
      return others;
    });
  }
}
