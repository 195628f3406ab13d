import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { commandLineOf } from '../../src/runtime/embedded/processes.js';

/** The live processes whose command line has this text. */
export function processesWith(text: string): number[] {
  // A bare Linux has no `ps`.
  const pids =
    process.platform === 'linux'
      ? readdirSync('/proc')
      : execFileSync('ps', ['-eo', 'pid='], { encoding: 'utf8' }).split('\n');
  return pids.map(Number).filter((pid) => commandLineOf(pid).includes(text));
}
