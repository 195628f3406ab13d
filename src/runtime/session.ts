import { setTimeout as sleep } from 'node:timers/promises';
import { whenInterrupted } from '../cli/interruption.js';
import { progress, redact } from '../cli/output.js';
import { messageOf, Refusal } from '../core/values/findings.js';
import type { Database } from '../store/database.js';
import { countWorkers } from '../store/worker-presence.js';
import { Home } from './embedded/home.js';
import { readSettings, type Settings } from './settings.js';
import type { Temporal } from './temporal/client.js';
import type { RunningWorker, WorkerOptions } from './temporal/worker.js';

const CLOSE_DATABASE_MS = 3000;

/** The servers, connections and worker of one command. Each opens on first use, and heavy modules load only then. */
export class Session {
  private readonly closers: (() => Promise<unknown>)[] = [];
  private readonly opened: {
    home?: Home;
    database?: Promise<Database>;
    temporal?: Promise<Temporal>;
    worker?: Promise<RunningWorker>;
  } = {};
  private closed = false;

  constructor(readonly settings: Settings) {}

  get home(): Home {
    if (this.closed) throw new Error('The command has ended.');
    return (this.opened.home ??= new Home(this.settings, progress));
  }

  database(): Promise<Database> {
    return (this.opened.database ??= this.openDatabase());
  }

  temporal(): Promise<Temporal> {
    return (this.opened.temporal ??= this.openTemporal());
  }

  private async openDatabase(): Promise<Database> {
    const { databaseUrl } = this.settings;
    if (!databaseUrl) await this.home.enter({ postgres: true, temporal: false });
    const { openDatabase } = await import('../store/connect.js');
    const database = await openDatabase(databaseUrl ?? this.home.postgres.url).catch((thrown: unknown) => {
      throw thrown instanceof Refusal
        ? thrown
        : new Error(`Cannot open the database: ${messageOf(thrown) || 'no connection'}`);
    });
    // An interrupted import would keep its connection for as long as it ran.
    this.closers.push(() => Promise.race([database.close(), sleep(CLOSE_DATABASE_MS, undefined, { ref: false })]));
    return database;
  }

  private async openTemporal(): Promise<Temporal> {
    const { temporalAddress } = this.settings;
    if (!temporalAddress) await this.home.enter({ postgres: false, temporal: true });
    const { connectTemporal } = await import('./temporal/client.js');
    const temporal = await connectTemporal(temporalAddress ?? this.home.temporal.address, this.settings);
    this.closers.push(() => temporal.close());
    return temporal;
  }

  worker(options: WorkerOptions = {}): Promise<RunningWorker> {
    return (this.opened.worker ??= (async () => {
      const [database, temporal] = [await this.database(), await this.temporal()];
      const [{ installRuntime }, { startWorker }] = await Promise.all([
        import('./temporal/telemetry.js'),
        import('./temporal/worker.js'),
      ]);
      installRuntime(this.settings.env, options);
      const worker = await startWorker(database, temporal, {
        ...options,
        webhookUrl: this.settings.webhookUrl,
        redact,
      });
      worker.finished.catch(() => undefined);
      this.closers.push(() => worker.stop());
      return worker;
    })());
  }

  async hasWorker(): Promise<boolean> {
    return (await countWorkers(await this.database(), this.settings.taskQueue)) > 0;
  }

  /** Runs a worker until this command ends, unless one is running already. */
  async ensureWorker(): Promise<void> {
    if (!(await this.hasWorker())) await this.worker({ temporary: true });
  }

  /** Whether a worker will judge a request now. A command that is alone in its home judges its own. */
  async findJudge(): Promise<boolean> {
    if (this.opened.worker || (await this.hasWorker())) return true;
    const isAlone = !this.settings.temporalAddress && this.home.otherUsers().length === 0;
    if (isAlone) await this.worker({ temporary: true });
    return isAlone;
  }

  /** Returns the pids of the other commands for which the home's servers stay up. */
  async close(): Promise<number[]> {
    await Promise.allSettled(
      [this.opened.database, this.opened.temporal, this.opened.worker].map((opening) => Promise.resolve(opening)),
    );
    this.closed = true;
    for (const close of this.closers.splice(0).reverse()) await close().catch(() => undefined);
    return (await this.opened.home?.leave()) ?? [];
  }
}

/** Closes the session however the work ends, Ctrl-C included. */
export async function withSession<T>(work: (session: Session) => Promise<T>, settings = readSettings()): Promise<T> {
  const session = new Session(settings);
  try {
    return await Promise.race([whenInterrupted(), work(session)]);
  } finally {
    await session.close();
  }
}

export const withDatabase = <T>(work: (database: Database) => Promise<T>): Promise<T> =>
  withSession(async (session) => work(await session.database()));
