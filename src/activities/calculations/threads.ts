import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import { Refusal } from '../../core/values/findings.js';
import { CALCULATIONS_AT_ONCE } from '../../core/workflow-api/names.js';
import type { Database } from '../../store/database.js';
import { calculatingBy, type CalculationOrder } from './calculate.js';
import type { CalculationReply } from './thread.js';

const THREAD = new URL('../../../dist/activities/calculations/thread.js', import.meta.url);

const IDLE_MS = 60_000;

/**
 * Threads for a worker's calculations. Its own thread is then free for heartbeats and deadlines, and keeps a core.
 * A worker that serves one command starts none until it must.
 */
export function startCalculationThreads({ openedWith }: Database, { temporary = false } = {}) {
  const threads = new Piscina<CalculationOrder, CalculationReply>({
    filename: THREAD.href,
    workerData: openedWith,
    minThreads: temporary ? 0 : 1,
    maxThreads: Math.max(1, Math.min(CALCULATIONS_AT_ONCE, availableParallelism() - 1)),
    // One that waits for Postgres leaves its thread to the others.
    concurrentTasksPerWorker: CALCULATIONS_AT_ONCE,
    idleTimeout: IDLE_MS,
    // Waiting on shared memory would stop the thread's event loop, and with it the upkeep of its connections.
    atomics: 'disabled',
  }).on('error', () => undefined);
  const calculate = calculatingBy(async (order) => {
    const reply = await threads.run(order);
    if ('refused' in reply) throw new Refusal(reply.refused);
    return reply.result;
  });
  return { calculate, close: () => threads.destroy() };
}
