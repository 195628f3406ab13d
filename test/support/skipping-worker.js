// Preloaded into a command that runs a worker, of any release, so that it cannot stop the time-skipping server's clock.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { isMainThread } from 'node:worker_threads';

if (isMainThread) {
  const main = String(process.argv[1]);
  /** @type {(name: '@temporalio/worker') => typeof import('@temporalio/worker')} */
  const requireOfRelease = createRequire(main);
  const { Worker } = requireOfRelease('@temporalio/worker');
  const create = Worker.create.bind(Worker);
  const guardedWorkflows = {
    workflowsPath: join(main, '../../workflows/index.js'),
    interceptors: { workflowModules: [join(import.meta.dirname, 'uncancelled-timers.ts')] },
    // That server never takes a task back from a stopped worker's own queue.
    maxCachedWorkflows: 0,
  };
  Worker.create = ({ workflowBundle, ...options }) => create({ ...options, ...(workflowBundle && guardedWorkflows) });
}
