// Preloaded into a release's worker. The time-skipping server never takes a task back from a stopped worker's own queue.
import { createRequire } from 'node:module';
import { isMainThread } from 'node:worker_threads';

if (isMainThread) {
  const { Worker } = createRequire(String(process.argv[1]))('@temporalio/worker');
  const create = Worker.create.bind(Worker);
  Worker.create = (/** @type {object} */ options) => create({ ...options, maxCachedWorkflows: 0 });
}
