import { fileURLToPath } from 'node:url';
import { DefaultLogger, NativeConnection, Runtime, Worker } from '@temporalio/worker';
import { createActivities } from './activities/index.js';
import { registerSearchAttributes } from './runtime/namespace.js';
import type { Temporal } from './runtime/temporal-client.js';
import type { Database } from './store/database.js';
import { announceWorker } from './store/worker-presence.js';
import { SEARCH_ATTRIBUTES } from './workflows/search-attributes.js';

export const WORKFLOW_BUNDLE = fileURLToPath(new URL('../dist/workflow-bundle.js', import.meta.url));

export interface RunningWorker {
  /** Rejects if the worker dies. */
  finished: Promise<void>;
  stop(): Promise<void>;
}

export interface WorkerOptions {
  /** A worker that serves one command: nothing may count on it, and no workflow may stick to it. */
  temporary?: boolean;
  activities?: object;
}

/** Call once in a process, before its first worker. */
export function installRuntime({ temporary }: WorkerOptions = {}): void {
  const level = temporary ? 'ERROR' : 'WARN';
  const logging = { filter: { core: level, other: 'ERROR' }, forward: {} } as const;
  // The command line handles signals, so that the servers stop after the worker does.
  Runtime.install({ logger: new DefaultLogger(level), telemetryOptions: { logging }, shutdownSignals: [] });
}

export async function startWorker(
  database: Database,
  temporal: Temporal,
  options: WorkerOptions = {},
): Promise<RunningWorker> {
  const { client, connectionOptions, taskQueue } = temporal;
  await registerSearchAttributes(client, Object.values(SEARCH_ATTRIBUTES));
  const connection = await NativeConnection.connect(connectionOptions);
  const worker = await Worker.create({
    connection,
    namespace: client.options.namespace,
    taskQueue,
    workflowBundle: { codePath: WORKFLOW_BUNDLE },
    activities: options.activities ?? createActivities(database),
    // Fewer than the pool's connections, so that activities never starve each other of one.
    maxConcurrentActivityTaskExecutions: 8,
    maxHeartbeatThrottleInterval: '2 seconds',
    stickyQueueScheduleToStartTimeout: '3 seconds',
    shutdownGraceTime: '20 seconds',
    shutdownForceTime: '30 seconds',
    ...(options.temporary && { maxCachedWorkflows: 0 }),
  });
  const presence = new AbortController();
  const finished = worker.run().finally(async () => {
    presence.abort();
    await connection.close();
  });
  if (!options.temporary) await Promise.race([announceWorker(database, taskQueue, presence.signal), finished]);
  return {
    finished,
    async stop() {
      presence.abort();
      if (worker.getState() === 'RUNNING') worker.shutdown();
      await finished;
    },
  };
}
