import { type ChildProcess, spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { connect, createServer, type Socket } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { signal } from '../../src/runtime/embedded/processes.js';
import { type Env, startFirme } from '../../test/support/command.js';
import { listenOnLoopback } from '../../test/support/loopback.js';
import type { Market } from '../../test/support/market.js';
import type { OwnServers } from '../../test/support/own-servers.js';

export type Tally = Record<string, number>;

/** Passes connections on to Temporal, and can cut them all. */
async function startRelay(target: string) {
  const sockets = new Set<Socket>();
  const server = createServer((client) => {
    const upstream = connect(Number(target.split(':')[1]), '127.0.0.1');
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ] as const) {
      sockets.add(from.setNoDelay());
      from
        .on('error', () => undefined)
        .on('close', () => sockets.delete(from) && to.destroy())
        .pipe(to);
    }
  });
  const address = await listenOnLoopback(server);
  const cut = () => [...sockets].map((socket) => socket.destroy()).length;
  return { address, cut, close: () => server.close() };
}

/** A market's worker and commands, and the ways to break them. `firme up` restarts the servers that are killed. */
export class Rig {
  private worker?: ChildProcess;
  private command?: ChildProcess;
  private isClosed = false;
  isWorkerReady = false;

  private constructor(
    private readonly servers: OwnServers,
    private readonly market: Market,
    private readonly relay: Awaited<ReturnType<typeof startRelay>>,
    private readonly options: { env: Env; random: () => number; repeatChance: number; tally: Tally },
  ) {}

  static async start(servers: OwnServers, market: Market, options: Rig['options']): Promise<Rig> {
    const relay = await startRelay(servers.temporal);
    const rig = new Rig(servers, market, relay, {
      ...options,
      env: { ...market.env, ...options.env, TEMPORAL_ADDRESS: relay.address },
    });
    rig.superviseWorker();
    return rig;
  }

  private count(fault: string): void {
    this.options.tally[fault] = (this.options.tally[fault] ?? 0) + 1;
  }

  private superviseWorker(): void {
    if (this.isClosed) return;
    const { env, random, repeatChance } = this.options;
    const args = [
      '--import',
      'tsx',
      join(import.meta.dirname, 'faulty-worker.ts'),
      String(Math.floor(random() * 1e6)),
      String(repeatChance),
    ];
    const worker = spawn(process.execPath, args, {
      env: { ...process.env, ...env },
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    createInterface(worker.stdout).on('line', (line) =>
      line === 'repeated' ? this.count('repeated activity') : (this.isWorkerReady = true),
    );
    this.worker = worker.on('exit', () => {
      this.isWorkerReady = false;
      this.superviseWorker();
    });
  }

  /** Runs a command again until it ends by itself in one of the given ways, as an operator would. */
  async runUntilDone(
    args: string[],
    isDone: (status: number | null, stderr: string) => boolean = (status) => status === 0,
  ): Promise<void> {
    for (let attempt = 0; attempt < 40; attempt++) {
      const { child, finished } = startFirme(args, this.options.env);
      this.command = child;
      const { status, stderr } = await finished;
      this.command = undefined;
      if (isDone(status, stderr)) return;
      if (attempt === 39) throw new Error(`firme ${args.join(' ')} kept failing: ${stderr}`);
      await sleep(500);
    }
  }

  private killServer(name: string): boolean {
    const pid = Number(readFileSync(join(this.servers.home, 'run', `${name}.pid`), 'utf8'));
    if (pid > 0) signal(pid, 'SIGKILL');
    return pid > 0;
  }

  /** Each returns whether it found something to break. */
  private readonly faults: Record<string, () => boolean | Promise<boolean>> = {
    'killed worker': () => this.worker?.kill('SIGKILL') ?? false,
    'killed command': () => this.command?.kill('SIGKILL') ?? false,
    'interrupted command': () => this.command?.kill('SIGINT') ?? false,
    'killed Postgres': () => this.killServer('postgres'),
    'killed Temporal': () => this.killServer('temporal'),
    'dropped Temporal connections': () => this.relay.cut() > 0,
    'dropped Postgres connections': () =>
      this.market.database.pool
        .query(
          'SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()',
        )
        .then(
          ({ rowCount }) => Boolean(rowCount),
          () => false,
        ),
  };

  /** Does some work, and meanwhile injects up to `most` faults at random moments. */
  async disturbing(most: number, work: () => Promise<unknown>): Promise<void> {
    const { random } = this.options;
    const done = new AbortController();
    const injecting = (async () => {
      const faults = Object.entries(this.faults);
      for (
        let injected = 0;
        injected < most && (await sleep(random() * 1500, true, { signal: done.signal }).catch(() => false));
        injected++
      ) {
        const [name, inject] = faults[Math.floor(random() * faults.length)] ?? [];
        if (name && (await inject?.())) this.count(name);
      }
    })();
    await work().finally(() => done.abort());
    await injecting;
  }

  close(): void {
    this.isClosed = true;
    this.worker?.kill('SIGKILL');
    this.relay.close();
    this.relay.cut();
  }
}
