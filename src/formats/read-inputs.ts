import type { IncomingBatch } from '../core/inputs/batch.js';
import { Inputs } from '../core/inputs/inputs.js';
import { conflictBetween } from '../core/inputs/rows.js';
import type { Findings } from '../core/values/findings.js';
import { BatchReader, type KnownRows } from './batch-reader.js';
import type { ReadOptions } from './records/options.js';
import { fingerprint, listFiles } from './sheets/files.js';

/** Files and folders as one batch. Its rows stream, and end in a `Refusal` if any was bad. */
export async function readBatch(
  paths: readonly string[],
  findings: Findings,
  options: ReadOptions = {},
  known: KnownRows = () => Promise.resolve(new Inputs()),
): Promise<IncomingBatch> {
  const files = await listFiles(paths);
  const fingerprints = [];
  for (const file of files) fingerprints.push(await fingerprint(file));
  return { files: fingerprints, rows: new BatchReader(files, findings, options, known).rows(paths.join(', ')) };
}

/** Loads each path as a batch of its own, so that the later one wins, row by row. They go on top of `inputs`. */
export async function readInputs(
  paths: readonly string[],
  findings: Findings,
  options: ReadOptions = {},
  inputs = new Inputs(),
): Promise<Inputs> {
  for (const path of paths) {
    const batch = new Inputs();
    const reader = new BatchReader(await listFiles([path]), findings, options, () => Promise.resolve(inputs));
    for await (const rows of reader.rows(path)) {
      for (const row of rows) {
        const first = batch.put(row);
        const conflict = first && conflictBetween(first, row);
        if (conflict) findings.add(conflict);
        if (first) batch.put(first);
      }
    }
    for (const row of batch) inputs.put(row);
  }
  return inputs;
}
