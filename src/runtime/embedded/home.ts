import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { fact } from '../../core/values/facts.js';
import { factOf } from '../../core/values/findings.js';
import type { Settings, Waiter } from '../settings.js';
import { explained, makeFolder } from './home-files.js';
import { HomeLock } from './home-lock.js';
import { EmbeddedPostgres } from './postgres.js';
import { Roll } from './roll.js';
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
  private readonly users: Roll;
  private readonly lock: HomeLock;
  private hasEntered = false;

  constructor(
    settings: Settings,
    private readonly waiter: Waiter,
  ) {
    try {
      makeFolder(settings.home);
      this.path = realpathSync(settings.home);
      this.users = new Roll(join(this.path, 'run', 'users'));
      this.lock = new HomeLock(join(this.path, 'run'));
    } catch (thrown) {
      throw explained(thrown, settings.home);
    }
    this.postgres = new EmbeddedPostgres(this.path);
    this.temporal = new EmbeddedTemporal({ ...settings, home: this.path });
  }

  private locked<T>(work: () => Promise<T>): Promise<T> {
    return this.lock.during(this.waiter, work).catch((thrown: unknown) => {
      throw explained(thrown, this.path);
    });
  }

  /** The pids of the other live commands that are using this home. */
  otherUsers(): number[] {
    return this.users.others();
  }

  /** Starts whichever of the servers is not running. */
  enter(needs: Needs): Promise<void> {
    return this.locked(async () => {
      this.waiter.signal?.throwIfAborted();
      this.hasEntered = true;
      this.users.sign();
      const starts = await Promise.allSettled(
        [
          needs.postgres && this.postgres.ensureRunning(this.waiter),
          needs.temporal && this.temporal.ensureRunning(this.waiter),
        ].map((start) => Promise.resolve(start)),
      );
      for (const start of starts) if (start.status === 'rejected') throw start.reason;
    });
  }

  private async stopServers(): Promise<void> {
    await Promise.all([this.temporal.daemon.stop(), this.postgres.daemon.stop()]);
  }

  /** Stops the servers, unless other commands are using them. A failure here must not hide the command's outcome. */
  async leave(): Promise<void> {
    if (!this.hasEntered) return;
    const { progress } = this.waiter;
    const isLast = () => this.otherUsers().length === 0;
    try {
      this.users.signOut();
      if (isLast()) await this.lock.during({ progress }, async () => (isLast() ? this.stopServers() : undefined));
    } catch (thrown) {
      progress(fact('home.left-running', { cause: factOf(explained(thrown, this.path)) }));
    }
  }
}
