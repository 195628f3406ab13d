import { spawnSync } from 'node:child_process';
import { left, right, textTable } from '../../src/reports/text/table.js';
import { middleOf, ratio } from './timing.js';

const TURNS = 31;
const MAIN = 'dist/cli/main.js';
const LINES = [
  ['-e', '0'],
  [MAIN, '--version'],
  [MAIN, '--help'],
  [MAIN, 'settle', '2024-03', '--inptu'],
];

/** The lines take turns, so that a busy moment falls on all alike. */
function medians(env: NodeJS.ProcessEnv): number[] {
  const turns = Array.from({ length: TURNS }, () =>
    LINES.map((args) => {
      const start = performance.now();
      spawnSync(process.execPath, args, { env });
      return performance.now() - start;
    }),
  );
  return LINES.map((_, line) => middleOf(turns.map((turn) => turn[line] ?? 0)));
}

/** Node reads NODE_EXTRA_CA_CERTS as it starts, which can double the baseline. */
export function measureStartup(): Promise<string> {
  const [asSet, bare] = [medians(process.env), medians({ ...process.env, NODE_EXTRA_CA_CERTS: undefined })];
  const rows = LINES.map((args, index) => ({ line: args.join(' '), index }));
  const cell = (times: number[], index: number) =>
    `${times[index]?.toFixed(0)} ms, ${ratio(times[index] ?? 0, times[0] ?? 0)}`;
  return Promise.resolve(
    textTable(rows, [
      left('node', ({ line }) => line),
      right('In this environment', ({ index }) => cell(asSet, index)),
      right('With no extra certificates', ({ index }) => cell(bare, index)),
    ]),
  );
}
