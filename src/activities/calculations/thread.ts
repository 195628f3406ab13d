// What a calculation thread runs. It has its own connections, so no input row passes through the worker's thread.
import { workerData } from 'piscina';
import { replyWith } from '../../runtime/threads.js';
import { openDatabase } from '../../store/connect.js';
import type { Database } from '../../store/database.js';
import { latestBatch } from '../../store/inputs/load-inputs.js';
import { calculateWith, type CalculationOrder } from './calculate.js';

let opening: Promise<Database> | undefined;

function ownDatabase(): Promise<Database> {
  const { url, env } = workerData as Database['openedWith'];
  return (opening ??= openDatabase(url, env).catch((thrown: unknown) => {
    opening = undefined;
    throw thrown;
  }));
}

export default (order: CalculationOrder) => replyWith(async () => calculateWith(await ownDatabase(), order));

// A failure here comes up again with the first calculation.
await ownDatabase()
  .then(latestBatch)
  .catch(() => undefined);
