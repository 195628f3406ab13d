import { createHash } from 'node:crypto';
import { hashOf } from './inputs.js';
import type { InputRow } from './rows.js';

export interface SourceFile {
  name: string;
  sha256: string;
}

/** Rows on their way to the store. Reading them throws a `Refusal` if any is bad. */
export interface IncomingBatch {
  files: SourceFile[];
  rows: AsyncIterable<InputRow[]> | Iterable<InputRow[]>;
}

/** A batch that comes from a command or a workflow, not from a file. */
export function batchOf(name: string, rows: InputRow[]): IncomingBatch {
  const sha256 = hashOf(rows);
  return { files: [{ name, sha256 }], rows: [rows] };
}

export const hashOfFiles = (files: SourceFile[]): string =>
  createHash('sha256')
    .update(files.map((file) => `${file.sha256}\n`).join(''))
    .digest('hex');

export interface ImportOutcome {
  /** Null if no current row would change, so that nothing was stored. */
  batch: number | null;
  hash: string;
  rowsRead: number;
  rowsStored: number;
  /** Rows read, by table. */
  tables: Record<string, number>;
}
