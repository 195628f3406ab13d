import { setTimeout as sleep } from 'node:timers/promises';
import type { Instant } from '../core/values/calendar/bogota.js';
import { type Fact, fact } from '../core/values/facts.js';
import { factOf, Fault, type Finding, Refusal } from '../core/values/findings.js';
import type { Database } from '../store/database.js';
import { sayIfSlow } from '../store/waiting.js';
import { countWorkers } from '../store/worker-presence.js';
import { Home } from './embedded/home.js';
import type { OnProgress, Settings, Waiter } from './settings.js';
import type { Temporal } from './temporal/client.js';
import type { RunningWorker, Work } from './temporal/worker.js';

const CLOSE_DATABASE_MS = 3000;

/** What the program around a session gives it. */
export interface Host {
  progress: OnProgress;
  /** For findings that come up beside a use case's result. */
  report: (findings: readonly Finding[]) => void;
  workFor: (database: Database, settings: Settings, temporary: boolean) => Promise<Work>;
}

/** The servers, connections and worker of one command. Each opens on first use, and heavy modules load only then. */
export class Session {
  private readonly closers: (() => Promise<unknown>)[] = [];
  private readonly tidyings = new Set<() => unknown>();
  private readonly opened: {
    home?: Home;
    database?: Promise<Database>;
    temporal?: Promise<Temporal>;
    worker?: Promise<RunningWorker>;
  } = {};
  /** Whether it runs a worker of its own when it needs one and finds none. */
  lendsWorker = true;
  private closed = false;
  private readonly closing = new AbortController();

  constructor(
    readonly settings: Settings,
    private readonly host: Host,
  ) {}

  /** For the record of who did what and when. No rule is judged by this clock. */
  now(): Instant {
    return Date.now();
  }

  progress(step: Fact): void {
    this.host.progress(step);
  }

  report(findings: readonly Finding[]): void {
    this.host.report(findings);
  }

  /** For work that must end when the session closes. */
  get waiter(): Waiter {
    return { progress: this.host.progress, signal: this.closing.signal };
  }

  get home(): Home {
    if (this.closed) throw new Fault(fact('server.command-ended'));
    return (this.opened.home ??= new Home(this.settings, this.waiter));
  }

  database(): Promise<Database> {
    return (this.opened.database ??= this.orForget('database', this.openDatabase()));
  }

  temporal(): Promise<Temporal> {
    return (this.opened.temporal ??= this.orForget('temporal', this.openTemporal()));
  }

  /** A session that serves for months tries again after a server was away. */
  private orForget<T>(server: 'database' | 'temporal', opening: Promise<T>): Promise<T> {
    opening.catch(() => (this.opened[server] = undefined));
    return opening;
  }

  /** Ctrl-C does not wait for a server that says nothing. */
  private unlessClosing<T extends { close(): Promise<void> }>(opening: Promise<T>): Promise<T> {
    const { signal } = this.closing;
    return new Promise((resolve, reject) => {
      const giveUp = () => reject(new Fault(fact('server.command-ended')));
      if (signal.aborted) giveUp();
      signal.addEventListener('abort', giveUp);
      opening.then((opened) => (signal.aborted ? opened.close() : resolve(opened))).catch(reject);
    });
  }

  private async openDatabase(): Promise<Database> {
    const { databaseUrl, env } = this.settings;
    if (!databaseUrl) await this.home.enter({ postgres: true, temporal: false });
    const { openDatabase } = await import('../store/connect.js');
    const opening = databaseUrl
      ? openDatabase(databaseUrl, env, this.host.progress)
      : openDatabase(`${this.home.postgres.url}?sslmode=disable`, {}, this.host.progress);
    const database = await this.unlessClosing(opening).catch((thrown: unknown) => {
      throw thrown instanceof Refusal ? thrown : new Fault(fact('database.cannot-open', { cause: factOf(thrown) }));
    });
    this.report(database.findings);
    // An interrupted import would keep its connection for as long as it ran.
    this.closers.push(() => Promise.race([database.close(), sleep(CLOSE_DATABASE_MS, undefined, { ref: false })]));
    return database;
  }

  private async openTemporal(): Promise<Temporal> {
    const { temporalAddress } = this.settings;
    if (!temporalAddress) await this.home.enter({ postgres: false, temporal: true });
    const { connectTemporal } = await import('./temporal/client.js');
    const temporal = await this.unlessClosing(
      connectTemporal(temporalAddress ?? this.home.temporal.address, this.settings, this.host.progress),
    );
    this.closers.push(() => temporal.close());
    return temporal;
  }

  worker({ temporary = false } = {}): Promise<RunningWorker> {
    return (this.opened.worker ??= (async () => {
      const [database, temporal] = [await this.database(), await this.temporal()];
      const [{ installRuntime }, { startWorker }] = await Promise.all([
        import('./temporal/telemetry.js'),
        import('./temporal/worker.js'),
      ]);
      installRuntime(this.settings, { temporary });
      const worker = await startWorker(database, temporal, {
        ...(await this.host.workFor(database, this.settings, temporary)),
        temporary,
      });
      worker.finished.catch(() => undefined);
      this.closers.push(() => worker.stop());
      return worker;
    })());
  }

  /** For a session in another thread, which uses this one's servers and starts none. */
  async sharedSettings(): Promise<Settings> {
    const { settings } = this;
    const databaseUrl = (await this.database()).openedWith.url;
    if (settings.temporalAddress) return { ...settings, databaseUrl, env: { ...settings.env } };
    // The embedded server must not be sent another's credentials.
    const env = Object.fromEntries(Object.entries(settings.env).filter(([name]) => !name.startsWith('TEMPORAL_')));
    return { ...settings, databaseUrl, temporalAddress: this.home.temporal.address, tls: false, env };
  }

  /** If the session closes before some work is done, `tidy` runs first, while its connections are open. */
  async unlessInterrupted<T>(work: Promise<T>, tidy: () => unknown): Promise<T> {
    this.tidyings.add(tidy);
    return work.finally(() => this.tidyings.delete(tidy));
  }

  /** Interrupted work goes on for as long as the session takes to close, and must start nothing. */
  checkNotClosing(): void {
    this.closing.signal.throwIfAborted();
  }

  /** The last to be added closes first. */
  onClose(close: () => Promise<unknown>): void {
    this.closers.push(close);
  }

  async hasWorker(): Promise<boolean> {
    return (await countWorkers(await this.database(), this.settings.taskQueue)) > 0;
  }

  /** Runs a worker until this command ends, unless one is running already. */
  async ensureWorker(): Promise<void> {
    if (this.lendsWorker && !(await this.hasWorker())) await this.worker({ temporary: true });
  }

  /** Whether a worker will judge a request now. A command that is alone in its home judges its own. */
  async findJudge(): Promise<boolean> {
    if (this.opened.worker || (await this.hasWorker())) return true;
    const isAlone = this.lendsWorker && !this.settings.temporalAddress && this.home.otherUsers().length === 0;
    if (isAlone) await this.worker({ temporary: true });
    return isAlone;
  }

  close(): Promise<void> {
    return sayIfSlow(this.closeAll(), this.host.progress, fact('waiting.to-stop'));
  }

  private async closeAll(): Promise<void> {
    this.closing.abort(new Fault(fact('server.command-ended')));
    await Promise.allSettled([...this.tidyings].map((tidy) => Promise.resolve(tidy())));
    await Promise.allSettled(
      [this.opened.database, this.opened.temporal, this.opened.worker].map((opening) => Promise.resolve(opening)),
    );
    this.closed = true;
    for (const close of this.closers.splice(0).reverse()) await close().catch(() => undefined);
    await this.opened.home?.leave();
  }
}
