import { execFile, spawn } from 'node:child_process';
import { closeSync, openSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import * as v from 'valibot';
import { fact } from '../../core/values/facts.js';
import { Fault } from '../../core/values/findings.js';
import { parseJson } from '../../core/values/schemas.js';
import { sayIfSlow } from '../../store/waiting.js';
import type { Waiter } from '../settings.js';
import { readIfExists, writeAtomically } from './home-files.js';
import { launchOf } from './launch.js';
import { isRunning, signal, waitUntil } from './processes.js';

export interface Command {
  argv: string[];
  user?: { uid: number; gid: number };
}

/** A program that starts and stops a server, which then opens its own log and writes its own pid. */
export interface Controller {
  pidFile: string;
  stop: () => Command;
}

export function runToEnd({ argv: [program = '', ...args], user }: Command, timeout: number, stop?: AbortSignal) {
  return promisify(execFile)(program, args, { cwd: '/', windowsHide: true, timeout, signal: stop, ...user });
}

const SPAWN_TIMEOUT_MS = 60_000;
const STOP_TIMEOUT_MS = 30_000;
const MAX_LOG_BYTES = 10_000_000;

/** A server of a home. It outlives the command that starts it, because other commands may be using it by then. */
export class Daemon<Ports extends Record<string, number>> {
  readonly files: Record<'pid' | 'log' | 'ports', string>;
  private launcher = { exited: true };

  constructor(
    home: string,
    private readonly name: 'Postgres' | 'Temporal',
    /** A path that is in the server's command line, and in no other's. */
    private readonly dataPath: string,
    private readonly controller?: Controller,
  ) {
    const file = (extension: string) => join(home, 'run', `${name.toLowerCase()}.${extension}`);
    this.files = { pid: controller?.pidFile ?? file('pid'), log: file('log'), ports: file('ports') };
  }

  private isItself(pid: number): boolean {
    return isRunning(pid, { inCommandLine: () => this.dataPath, openFile: this.files.log });
  }

  /** Undefined unless it is running. */
  get pid(): number | undefined {
    const pid = parseInt(readIfExists(this.files.pid) ?? '');
    return this.isItself(pid) ? pid : undefined;
  }

  /** The ports that it has, or had last time. */
  get ports(): Partial<Ports> {
    return parseJson(v.record(v.string(), v.number()), readIfExists(this.files.ports) || '{}') as Partial<Ports>;
  }

  async start({ argv, user }: Command, ports: Ports): Promise<void> {
    writeAtomically(this.files.ports, JSON.stringify(ports));
    if ((statSync(this.files.log, { throwIfNoEntry: false })?.size ?? 0) > MAX_LOG_BYTES) rmSync(this.files.log);
    const launch = launchOf(argv, this.controller !== undefined);
    const [program = '', ...args] = launch.argv;
    const log = launch.pidFrom === 'server' ? 'ignore' : openSync(this.files.log, 'a', 0o600);
    const pidFile = launch.pidFrom === 'shell' ? openSync(this.files.pid, 'w', 0o600) : 'ignore';
    // Both servers read such variables, which here are meant for other servers.
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(TEMPORAL_|PG)/.test(name)));
    const child = spawn(program, args, {
      env,
      stdio: ['ignore', log, log, pidFile],
      cwd: '/',
      ...launch.options,
      ...user,
    });
    const state = { exited: false };
    this.launcher = state;
    child
      .once('exit', () => (state.exited = true))
      .once('error', () => (state.exited = true))
      .unref();
    for (const file of [log, pidFile] as const) if (file !== 'ignore') closeSync(file);
    if (launch.pidFrom === 'parent') writeAtomically(this.files.pid, String(child.pid));
    await waitUntil(() => state.exited || this.pid !== undefined, SPAWN_TIMEOUT_MS);
  }

  /** False if the server exits, when another start may help. One that runs and never answers is a failure. */
  async becomesReady(isReady: () => boolean | Promise<boolean>, minutes: number, waiter: Waiter): Promise<boolean> {
    // A command line reads as empty for an instant while one program is replaced by the next.
    let absences = 0;
    const hasExited = () => (absences = this.pid === undefined ? absences + 1 : 0) > 3;
    // A controller watches the server start, and would outlive one that is stopped before it has seen that.
    const isLetGo = () => !this.controller || this.launcher.exited;
    const isSettled = async () => hasExited() || (absences === 0 && isLetGo() && (await isReady()));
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

  private async askToStop(pid: number): Promise<void> {
    if (this.controller) {
      await runToEnd(this.controller.stop(), STOP_TIMEOUT_MS).catch(() => undefined);
      return;
    }
    signal(pid, 'SIGINT');
    // A suspended server hears nothing until it goes on.
    signal(pid, 'SIGCONT');
  }

  async stop(): Promise<void> {
    const { pid } = this;
    if (pid !== undefined) {
      const ends = () => waitUntil(() => !this.isItself(pid), STOP_TIMEOUT_MS);
      await this.askToStop(pid);
      if (!(await ends())) signal(pid, 'SIGKILL');
      await ends();
    }
    rmSync(this.files.pid, { force: true });
  }
}
