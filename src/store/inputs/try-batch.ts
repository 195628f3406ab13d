import { randomInt } from 'node:crypto';
import type { ImportOutcome, IncomingBatch } from '../../core/inputs/batch.js';
import type { Reach } from '../../core/inputs/between-rows/reach.js';
import { type Database, inTransaction } from '../database.js';
import { BatchSources } from './batch-sources.js';
import { writeRows } from './import-batch.js';
import type { RowSource } from './load-inputs.js';

// Above any batch's number, and apart from that of another trial.
const trialNumber = (): number => randomInt(2 ** 30, 2 ** 31 - 1);

export interface Trial {
  outcome: ImportOutcome;
  reach: Reach;
  /** The stored rows with the batch on top, for as long as the trial lasts. */
  source: RowSource;
}

class TrialOver extends Error {}

/** Writes and judges a batch as an import does, lets `look` read the result, and rolls it all back. It holds up no import. */
export async function tryBatch<T>(
  database: Database,
  incoming: IncomingBatch,
  look: (trial: Trial) => Promise<T>,
): Promise<T> {
  const seen: T[] = [];
  await inTransaction(database, async (transaction) => {
    const upTo = trialNumber();
    const { outcome, sources: own, reach } = await writeRows(database, transaction, incoming, upTo);
    const sources = new BatchSources(database, { batch: upTo, sources: own });
    seen.push(await look({ outcome, reach, source: { upTo, sources, withSql: transaction.withSql } }));
    throw new TrialOver();
  }).catch((thrown: unknown) => {
    if (!(thrown instanceof TrialOver)) throw thrown;
  });
  return seen[0] as T;
}
