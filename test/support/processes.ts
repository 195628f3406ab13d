import { execFileSync } from 'node:child_process';

/** The live processes whose command line has this text. */
export function processesWith(text: string): number[] {
  const lines = execFileSync('ps', ['-eww', '-o', 'pid=,args='], { encoding: 'utf8' }).split('\n');
  return lines.filter((line) => line.includes(text)).map((line) => Number.parseInt(line));
}
