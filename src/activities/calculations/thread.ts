// What a calculation thread runs. It has its own connections, so no input row passes through the worker's thread.
import { workerData } from 'piscina';
import { type Finding, Refusal } from '../../core/values/findings.js';
import { openDatabase } from '../../store/connect.js';
import type { Database } from '../../store/database.js';
import { latestBatch } from '../../store/inputs/load-inputs.js';
import { calculateWith, type CalculationOrder } from './calculate.js';

/** A refusal would lose its class and its findings between threads. */
export type CalculationReply = { result: unknown } | { refused: Finding[] };

let opening: Promise<Database> | undefined;

function ownDatabase(): Promise<Database> {
  const { url, env } = workerData as Database['openedWith'];
  return (opening ??= openDatabase(url, env).catch((thrown: unknown) => {
    opening = undefined;
    throw thrown;
  }));
}

export default async function calculateInThread(order: CalculationOrder): Promise<CalculationReply> {
  try {
    return { result: await calculateWith(await ownDatabase(), order) };
  } catch (thrown) {
    if (thrown instanceof Refusal) return { refused: thrown.findings };
    throw thrown;
  }
}

// A failure here comes up again with the first calculation.
await ownDatabase()
  .then(latestBatch)
  .catch(() => undefined);
