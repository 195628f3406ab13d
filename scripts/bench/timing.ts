import type pg from 'pg';
import { present } from '../../src/core/values/collections.js';
import { type Env, type Outcome, startService } from '../../test/support/command.js';
import type { Market } from '../../test/support/market.js';

export interface Measurement {
  seconds: number;
  baselineSeconds: number;
  /** The peak resident memory of the Firme process that did the work. */
  megabytes: number;
  baselineMegabytes?: number;
}

// On Linux a process inherits maxRSS from its parent, which may just have held a whole file. VmHWM is its own.
const REPORTER = `import { existsSync, readFileSync } from 'node:fs';
const status = () => (existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '');
process.on('exit', () => console.error('peak', /VmHWM:\\s*(\\d+)/.exec(status())?.[1] ?? process.resourceUsage().maxRSS));`;
const REPORT_MEMORY = `--import=data:text/javascript,${encodeURIComponent(REPORTER)}`;
export const measuring = (env: Env): Env => ({ ...env, NODE_OPTIONS: REPORT_MEMORY });

export function succeeded(outcome: Outcome): Outcome {
  if (outcome.status !== 0) throw new Error(outcome.stderr);
  return outcome;
}

export const megabytesOf = (outcome: Outcome): number =>
  Number([...succeeded(outcome).stderr.matchAll(/peak (\d+)/g)].at(-1)?.[1]) / 1024;

export async function timed<T>(sql: Pick<pg.Client, 'query'>, work: () => Promise<T>): Promise<[number, T]> {
  // So that nobody pays for the writes of whoever went before.
  await sql.query('CHECKPOINT');
  const start = performance.now();
  const result = await work();
  return [(performance.now() - start) / 1000, result];
}

export const middleOf = (values: number[]): number => present(values.toSorted((a, b) => a - b)[values.length >> 1]);

export const ratio = (value: number, base: number): string => `${(value / base).toFixed(2)}×`;

export async function inFreshWorker(
  market: Market,
  sql: pg.Client,
  workflowType: string,
  input: object,
): Promise<Omit<Measurement, 'baselineSeconds'>> {
  const worker = await startService(['worker'], measuring(market.env));
  const { client, taskQueue, id } = market.temporal;
  const [seconds] = await timed(sql, () =>
    client.workflow.execute(workflowType, { taskQueue, workflowId: id(workflowType), args: [input] }),
  );
  return { seconds, megabytes: megabytesOf(await worker.stop()) };
}
