import { spawnSync } from 'node:child_process';
import { closeSync, constants, openSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../../core/values/findings.js';
import { readIfExists } from './home-files.js';

const POLL_MS = 20;

// libuv's UV_FS_O_EXLOCK, which Node passes on and does not name. On Windows it opens a file only if nobody has it open.
const EXCLUSIVELY = 0x10_00_00_00;

/** Empty if the process is gone or a zombie, and on Windows, which tells it only through PowerShell. */
export function commandLineOf(pid: number, platform = process.platform): string {
  if (platform === 'win32' || !exists(pid)) return '';
  if (platform === 'linux') return readIfExists(`/proc/${pid}/cmdline`)?.replaceAll('\0', ' ') ?? '';
  return spawnSync('ps', ['-ww', '-o', 'command=', '-p', String(pid)], { encoding: 'utf8' }).stdout.trim();
}

function isHeldOpen(file: string): boolean {
  try {
    closeSync(openSync(file, constants.O_RDONLY | EXCLUSIVELY));
    return false;
  } catch (thrown) {
    return codeOf(thrown) === 'EBUSY';
  }
}

/** What tells a process from a later one with the same pid. */
export interface Traits {
  inCommandLine: () => string | undefined;
  /** For Windows: a file that it keeps open as long as it lives. */
  openFile: string;
}

export function isRunning(pid: number, traits: Traits, platform = process.platform, isOpen = isHeldOpen): boolean {
  if (platform === 'win32') return exists(pid) && isOpen(traits.openFile);
  const text = traits.inCommandLine();
  return Boolean(text && commandLineOf(pid, platform).includes(text));
}

export function exists(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (thrown) {
    return codeOf(thrown) === 'EPERM';
  }
}

export function signal(pid: number, name: NodeJS.Signals): void {
  try {
    process.kill(pid, name);
  } catch {
    // It has already exited.
  }
}

/** Whether `isDone` came true in time. */
export async function waitUntil(
  isDone: () => boolean | Promise<boolean>,
  timeoutMs: number,
  stop?: AbortSignal,
): Promise<boolean> {
  const giveUpAt = performance.now() + timeoutMs;
  while (!(await isDone())) {
    if (performance.now() > giveUpAt) return false;
    stop?.throwIfAborted();
    await sleep(POLL_MS);
  }
  return true;
}
