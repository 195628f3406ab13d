import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { lock } from 'proper-lockfile';
import { fact } from '../../core/values/facts.js';
import { codeOf, Fault } from '../../core/values/findings.js';
import { sayIfSlow } from '../../store/waiting.js';
import type { Waiter } from '../settings.js';
import { waitUntil } from './processes.js';
import { Roll } from './roll.js';

// The holder touches the lock every second.
const ABANDONED_MS = 4000;
const SUSPENDED_MS = 12_000;
// Longer than a holder may take to download and start the servers.
const WAIT_MS = 30 * 60_000;

/** Lets one command at a time start or stop a home's servers. */
export class HomeLock {
  private readonly path: string;
  private readonly holders: Roll;

  constructor(private readonly run: string) {
    this.path = join(run, 'users.lock');
    this.holders = new Roll(join(run, 'holders'));
  }

  /** Never from a live holder, which on waking would stop servers that others use. */
  private async tryToTake(isHolderAlive: boolean): Promise<(() => Promise<void>) | undefined> {
    const stale = isHolderAlive ? Infinity : ABANDONED_MS;
    const options = { lockfilePath: this.path, stale, update: 1000, onCompromised: () => undefined };
    return lock(this.run, options).catch((thrown: unknown) => {
      if (codeOf(thrown) === 'ELOCKED') return undefined;
      throw thrown;
    });
  }

  private async take(signal?: AbortSignal): Promise<() => Promise<void>> {
    let unlock: (() => Promise<void>) | undefined;
    let last = { touched: 0, seenAt: performance.now() };
    const isTaken = async () => {
      const [pid] = this.holders.others();
      unlock = await this.tryToTake(pid !== undefined);
      if (unlock) return true;
      const touched = statSync(this.path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
      if (touched !== last.touched) last = { touched, seenAt: performance.now() };
      if (performance.now() - last.seenAt < SUSPENDED_MS) return false;
      if (pid !== undefined) throw new Fault(fact('home.holder-suspended', { pid }));
      // Its date is in the future, so it would never look abandoned.
      rmSync(this.path, { recursive: true, force: true });
      return false;
    };
    await waitUntil(isTaken, WAIT_MS, signal);
    if (!unlock) throw new Fault(fact('home.still-locked', { lock: this.path }));
    return unlock;
  }

  async during<T>({ progress, signal }: Waiter, work: () => Promise<T>): Promise<T> {
    const unlock = await sayIfSlow(this.take(signal), progress, fact('waiting.home'));
    try {
      this.holders.sign();
      return await work();
    } finally {
      this.holders.signOut();
      await unlock().catch(() => undefined);
    }
  }
}
