import { NativeConnection, Worker } from '@temporalio/worker';
import { calculationQueueOf, CALCULATIONS_AT_ONCE } from '../../core/workflow-api/names.js';
import { packageFile } from '../../formats/package-files.js';
import type { Database } from '../../store/database.js';
import { announceWorker } from '../../store/worker-presence.js';
import type { Temporal } from './client.js';
import { registerSearchAttributes } from './namespace.js';

export const WORKFLOW_BUNDLE = packageFile('dist/workflow-bundle.js');

export interface RunningWorker {
  /** Rejects if the worker dies. */
  finished: Promise<void>;
  stop(): Promise<void>;
}

/** A way by which notices go out. The worker also serves the queue from which they are sent. */
export interface Outbox {
  queueOf: (taskQueue: string) => string;
  /** Keeps them going until it is stopped. */
  empty: (temporal: Temporal, stop: AbortSignal) => Promise<void>;
}

export interface Work {
  activities: object;
  outboxes?: Outbox[];
  close?: () => Promise<void>;
}

export interface WorkerOptions extends Work {
  /** A worker that serves one command: nothing may count on it, and no workflow may stick to it. */
  temporary?: boolean;
  bundlePath?: string;
}

export async function startWorker(
  database: Database,
  temporal: Temporal,
  options: WorkerOptions,
): Promise<RunningWorker> {
  const { client, connectionOptions, taskQueue } = temporal;
  await registerSearchAttributes(client);
  const connection = await NativeConnection.connect(connectionOptions);
  const common = {
    connection,
    namespace: client.options.namespace,
    activities: options.activities,
    maxHeartbeatThrottleInterval: '2 seconds',
    shutdownGraceTime: '20 seconds',
    shutdownForceTime: '30 seconds',
  } as const;
  const worker = await Worker.create({
    ...common,
    taskQueue,
    workflowBundle: { codePath: options.bundlePath ?? WORKFLOW_BUNDLE },
    // Fewer than the pool's connections, so that activities never starve each other of one.
    maxConcurrentActivityTaskExecutions: 8,

    stickyQueueScheduleToStartTimeout: '3 seconds',
    ...(options.temporary && { maxCachedWorkflows: 0 }),
  });
  const workers = [
    worker,
    await Worker.create({
      ...common,
      taskQueue: calculationQueueOf(taskQueue),
      maxConcurrentActivityTaskExecutions: CALCULATIONS_AT_ONCE,
    }),
  ];
  const outboxes = options.temporary ? [] : (options.outboxes ?? []);
  for (const { queueOf } of outboxes)
    workers.push(
      await Worker.create({ ...common, taskQueue: queueOf(taskQueue), maxConcurrentActivityTaskExecutions: 4 }),
    );

  const presence = new AbortController();
  const shutDown = () => {
    presence.abort();
    for (const running of workers.filter((each) => each.getState() === 'RUNNING')) running.shutdown();
  };
  const runs = workers.map((each) => each.run().finally(shutDown));
  const posting = outboxes.map(({ empty }) => empty(temporal, presence.signal));
  const finished = Promise.all(runs)
    .then(() => undefined)
    .finally(async () => {
      await Promise.allSettled([...runs, ...posting]);
      await options.close?.();
      await connection.close();
    });
  if (!options.temporary)
    await Promise.race([announceWorker(database, { taskQueue, clock: Date.now }, presence.signal), finished]);
  return {
    finished,
    async stop() {
      shutDown();
      await finished;
    },
  };
}
