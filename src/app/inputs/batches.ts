import {
  type BatchChanges,
  batchOf,
  type BatchRecord,
  type BatchSummary,
  type ImportOutcome,
} from '../../core/inputs/batch.js';
import { checkUndo, refuseUnknownBatch } from '../../core/inputs/undo.js';
import { firstOf, type PageAsked, type Paged } from '../../core/values/paging.js';
import { english } from '../../messages/index.js';
import type { Session } from '../../runtime/session.js';
import type { Database } from '../../store/database.js';
import { batchesOver, changesIn, rowsBefore } from '../../store/inputs/batch-rows.js';
import { listBatches } from '../../store/inputs/batches.js';
import { importBatch } from '../../store/inputs/import-batch.js';
import { latestBatch, rowsUpTo } from '../../store/inputs/load-inputs.js';
import { announceBatch, type Signature, signedNow } from './import-files.js';

const shown = ({ batch, at, by, reason, undoes, files, rows, hash }: BatchRecord): BatchSummary => ({
  batch,
  at,
  by,
  reason,
  files: files.map(({ name }) => name),
  rows,
  undoes,
  hash,
});

export const listImports = async (session: Session): Promise<BatchSummary[]> =>
  (await listBatches(await session.database())).map(shown);

/** Newest first. Batches are numbered from 1 with no gap. */
export async function pageOfImports(session: Session, asked: PageAsked): Promise<Paged<BatchSummary>> {
  const database = await session.database();
  const total = await latestBatch(database);
  const first = firstOf(asked, total);
  const after = Math.max(0, total - first - asked.size);
  return { items: (await listBatches(database, after, total - first - after)).map(shown).reverse(), first, total };
}

export async function describeBatch(session: Session, batch: number): Promise<BatchSummary & BatchChanges> {
  const database = await session.database();
  const record = (await listBatches(database, batch - 1))[0] ?? refuseUnknownBatch(batch);
  return { ...shown(record), ...(await changesIn(rowsUpTo(database, batch))) };
}

export async function checkUndoOf(database: Database, batch: number): Promise<void> {
  checkUndo(await listBatches(database), batch, await batchesOver(database, batch));
}

/** Stores a batch that puts back the rows as they were before another. */
export async function undoBatch(
  session: Session,
  batch: number,
  signature: Signature,
): Promise<ImportOutcome & { undoes: number }> {
  const database = await session.database();
  // The rows are read under the import's lock, so nothing can correct them between the check and the undo.
  async function* rows() {
    await checkUndoOf(database, batch);
    yield* rowsBefore(database, batch);
  }
  const { files } = batchOf(english('made-by.undo', { key: String(batch) }), []);
  const outcome = await importBatch(
    database,
    { files, rows: rows() },
    { ...signedNow(session, signature), undoes: batch },
  );
  return { ...(await announceBatch(session, outcome)), undoes: batch };
}
