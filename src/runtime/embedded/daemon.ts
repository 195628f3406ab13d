import { spawn } from 'node:child_process';
import { closeSync, openSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { fact } from '../../core/values/facts.js';
import { Fault } from '../../core/values/findings.js';
import { parseJson } from '../../core/values/schemas.js';
import { sayIfSlow } from '../../store/waiting.js';
import type { Waiter } from '../settings.js';
import { readIfExists, writeAtomically } from './home-files.js';
import { commandLineOf, signal, waitUntil } from './processes.js';

export interface Command {
  argv: string[];
  user?: { uid: number; gid: number };
}

const SPAWN_TIMEOUT_MS = 60_000;
const STOP_TIMEOUT_MS = 30_000;
const MAX_LOG_BYTES = 10_000_000;

/** A server of a home. It outlives the command that starts it, because other commands may be using it by then. */
export class Daemon<Ports extends Record<string, number>> {
  private readonly files: Record<'pid' | 'log' | 'ports', string>;

  constructor(
    home: string,
    private readonly name: 'Postgres' | 'Temporal',
    /** A path that is in the server's command line, and in no other's. */
    private readonly dataPath: string,
  ) {
    const file = (extension: string) => join(home, 'run', `${name.toLowerCase()}.${extension}`);
    this.files = { pid: file('pid'), log: file('log'), ports: file('ports') };
  }

  /** Undefined unless it is running. */
  get pid(): number | undefined {
    const pid = Number(readIfExists(this.files.pid));
    return commandLineOf(pid).includes(this.dataPath) ? pid : undefined;
  }

  /** The ports that it has, or had last time. */
  get ports(): Partial<Ports> {
    return parseJson(v.record(v.string(), v.number()), readIfExists(this.files.ports) || '{}') as Partial<Ports>;
  }

  async start({ argv, user }: Command, ports: Ports): Promise<void> {
    writeAtomically(this.files.ports, JSON.stringify(ports));
    const logBytes = statSync(this.files.log, { throwIfNoEntry: false })?.size ?? 0;
    const log = openSync(this.files.log, logBytes > MAX_LOG_BYTES ? 'w' : 'a', 0o600);
    const pidFile = openSync(this.files.pid, 'w', 0o600);
    // The shell writes the pid before it becomes the server, so no kill of ours can leave a server that nobody knows of.
    const hasShell = process.platform !== 'win32';
    const [program = '', ...args] = hasShell ? ['/bin/sh', '-c', 'echo $$ >&3; exec "$@" 3>&-', 'sh', ...argv] : argv;
    // Both servers read such variables, which here are meant for other servers.
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(TEMPORAL_|PG)/.test(name)));
    const child = spawn(program, args, {
      env,
      detached: true,
      stdio: ['ignore', log, log, pidFile],
      cwd: '/',
      ...user,
    });
    const state = { exited: false };
    child
      .once('exit', () => (state.exited = true))
      .once('error', () => (state.exited = true))
      .unref();
    closeSync(log);
    closeSync(pidFile);
    if (!hasShell) writeAtomically(this.files.pid, String(child.pid));
    await waitUntil(() => state.exited || this.pid !== undefined, SPAWN_TIMEOUT_MS);
  }

  /** False if the server exits, when another start may help. One that runs and never answers is a failure. */
  async becomesReady(isReady: () => boolean | Promise<boolean>, minutes: number, waiter: Waiter): Promise<boolean> {
    // A command line reads as empty for an instant while one program is replaced by the next.
    let absences = 0;
    const hasExited = () => (absences = this.pid === undefined ? absences + 1 : 0) > 3;
    const isSettled = async () => hasExited() || (absences === 0 && (await isReady()));
    const [server, log] = [this.name, this.files.log];
    const settling = waitUntil(isSettled, minutes * 60_000, waiter.signal);
    if (!(await sayIfSlow(settling, waiter.progress, fact('waiting.own-server', { server, log }))))
      throw new Fault(fact('server.silent', { server, pid: this.pid ?? 0, minutes, log }));
    return absences === 0;
  }

  failure(): Error {
    const lastLines = (readIfExists(this.files.log) ?? '').trim().split('\n').slice(-5).join('\n');
    return new Fault(fact('server.did-not-start', { server: this.name, log: this.files.log, lastLines }));
  }

  async stop(): Promise<void> {
    for (const name of ['SIGINT', 'SIGKILL'] as const) {
      const { pid } = this;
      if (pid === undefined) break;
      signal(pid, name);
      // A suspended server hears nothing until it goes on.
      signal(pid, 'SIGCONT');
      await waitUntil(() => this.pid === undefined, STOP_TIMEOUT_MS);
    }
    rmSync(this.files.pid, { force: true });
  }
}
