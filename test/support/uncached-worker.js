// Preloaded into a release's worker. The time-skipping server never takes a task back from a stopped worker's own queue.
import { createRequire } from 'node:module';
import { isMainThread } from 'node:worker_threads';

if (isMainThread) {
  /** @type {(name: '@temporalio/worker') => typeof import('@temporalio/worker')} */
  const requireOfRelease = createRequire(String(process.argv[1]));
  const { Worker } = requireOfRelease('@temporalio/worker');
  const create = Worker.create.bind(Worker);
  Worker.create = (options) => create({ ...options, maxCachedWorkflows: 0 });
}
