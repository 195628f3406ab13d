import { availableParallelism } from 'node:os';
import { pathToFileURL } from 'node:url';
import { Piscina } from 'piscina';
import type { Fact } from '../core/values/facts.js';
import { Fault, type Finding, Refusal } from '../core/values/findings.js';
import { packageFile } from '../formats/package-files.js';

/** An error would lose its class and its facts between threads. */
type Reply = { result: unknown } | { refused: Finding[] } | { failed: Fact };

const IDLE_MS = 60_000;

export interface ThreadOptions {
  /** Under `dist`. Its default export takes an order, and answers through `replyWith`. */
  file: string;
  workerData: unknown;
  atOnce: number;
  isWarm: boolean;
}

/** Threads for work that would hold the main one for seconds. That keeps a core. */
export function startThreads({ file, workerData, atOnce, isWarm }: ThreadOptions) {
  const threads = new Piscina<unknown, Reply>({
    filename: pathToFileURL(packageFile(`dist/${file}`)).href,
    workerData,
    minThreads: isWarm ? 1 : 0,
    maxThreads: Math.max(1, Math.min(atOnce, availableParallelism() - 1)),
    // An order that waits for Postgres leaves its thread to the others.
    concurrentTasksPerWorker: atOnce,
    idleTimeout: IDLE_MS,
    // Waiting on shared memory would stop the thread's event loop, and with it the upkeep of its connections.
    atomics: 'disabled',
  }).on('error', () => undefined);
  const run = async (order: unknown): Promise<unknown> => {
    const reply = await threads.run(order);
    if ('refused' in reply) throw new Refusal(reply.refused);
    if ('failed' in reply) throw new Fault(reply.failed);
    return reply.result;
  };
  return { run, close: () => threads.destroy() };
}

export async function replyWith(work: () => Promise<unknown>): Promise<Reply> {
  try {
    return { result: await work() };
  } catch (thrown) {
    if (thrown instanceof Refusal) return { refused: thrown.findings };
    if (thrown instanceof Fault) return { failed: thrown.fact };
    throw thrown;
  }
}
