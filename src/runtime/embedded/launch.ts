import type { SpawnOptions } from 'node:child_process';

export interface Launch {
  argv: string[];
  options: Pick<SpawnOptions, 'detached' | 'windowsHide'>;
  /** Who writes the pid file. */
  pidFrom: 'shell' | 'parent' | 'server';
}

/** How to start a server so that it outlives this command, and opens no window. */
export function launchOf(argv: string[], hasController: boolean, platform = process.platform): Launch {
  // A detached process has no console on Windows, so each of its children would open one. This gets a hidden console
  // that they share, as long as it inherits no file. Only the controller dies with this command.
  if (hasController) return { argv, options: { windowsHide: true }, pidFrom: 'server' };
  if (platform === 'win32') return { argv, options: { detached: true, windowsHide: true }, pidFrom: 'parent' };
  // The shell writes the pid before it becomes the server, so no kill of ours can leave a server that nobody knows of.
  const throughShell = ['/bin/sh', '-c', 'echo $$ >&3; exec "$@" 3>&-', 'sh', ...argv];
  return { argv: throughShell, options: { detached: true }, pidFrom: 'shell' };
}
