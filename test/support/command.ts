import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export type Env = Record<string, string | undefined>;

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface RunningCommand {
  child: ChildProcess;
  /** What it has printed so far. */
  output: Outcome;
  finished: Promise<Outcome>;
}

const MAIN = resolve('dist/cli/main.js');
const NOT_INHERITED = {
  DATABASE_URL: '',
  TEMPORAL_ADDRESS: '',
  TEMPORAL_TASK_QUEUE: '',
  TEMPORAL_NAMESPACE: '',
  FIRME_LANG: '',
};

/** Runs the built command, as a user would. `FIRME_TEST_MAIN` names that of another release. */
export function startFirme(args: string[], env: Env = {}, under: string[] = []): RunningCommand {
  const [program = '', ...argv] = [...under, process.execPath, env.FIRME_TEST_MAIN ?? MAIN, ...args];
  const child = spawn(program, argv, {
    env: { ...process.env, ...NOT_INHERITED, ...env },
  });
  const output: Outcome = { status: null, stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text: string) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => (output.stderr += text));
  child.on('exit', (status) => (output.status = status));
  const finished = once(child, 'close').then(() => output);
  return { child, output, finished };
}

export const firme = (args: string[], env?: Env): Promise<Outcome> => startFirme(args, env).finished;

export async function firmeJson<T>(args: string[], env?: Env): Promise<T> {
  const { status, stdout, stderr } = await firme([...args, '--json'], env);
  if (status !== 0) throw new Error(`firme ${args.join(' ')} exited with ${String(status)}: ${stderr}`);
  return JSON.parse(stdout) as T;
}

/** Waits for `probe` to give something truthy. The limit only ends a test that would hang. */
export async function eventually<T>(
  probe: () => T | Promise<T>,
  what = 'a condition',
): Promise<Exclude<NonNullable<T>, false>> {
  for (const giveUpAt = performance.now() + 120_000; performance.now() < giveUpAt;) {
    const value = await probe();
    if (value) return value as Exclude<NonNullable<T>, false>;
    await sleep(25);
  }
  throw new Error(`Gave up waiting for ${what}.`);
}

export const says = ({ output }: RunningCommand, text: string) => eventually(() => output.stderr.includes(text), text);

export interface Addresses {
  postgres: string;
  temporal: string;
  ui: string;
  portal: string;
}

/** Starts `firme up` or `firme worker`, and waits for its line. */
export async function startService(args: string[], env: Env) {
  const command = startFirme([...args, '--json'], env);
  await eventually(() => command.output.stdout.includes('\n') || command.child.exitCode !== null, args.join(' '));
  if (command.child.exitCode !== null) throw new Error(`firme ${args.join(' ')} ended: ${command.output.stderr}`);
  const stop = (signal: NodeJS.Signals = 'SIGINT') => {
    command.child.kill(signal);
    return command.finished;
  };
  return { ...command, addresses: JSON.parse(command.output.stdout) as Addresses, stop };
}
export type Service = Awaited<ReturnType<typeof startService>>;
