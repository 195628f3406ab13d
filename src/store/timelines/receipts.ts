import type { TimelineId } from '../../core/timelines/kinds.js';
import type { Instant } from '../../core/values/calendar/bogota.js';
import type { Fields } from '../../core/values/schemas.js';
import { asJson, dated } from '../columns.js';
import type { Database } from '../database.js';

export interface ReceivedRequest {
  name: string;
  payload: Fields;
  /** By Temporal's clock. */
  at: Instant;
  actor: string;
  requestId: string;
}

export interface StoredReceipt extends ReceivedRequest, TimelineId {
  /** Temporal's run id of the workflow that got it. */
  execution: string;
}

/** A request that was sent again keeps its first receipt. */
export async function saveReceipts({ prisma }: Database, receipts: StoredReceipt[]): Promise<void> {
  const data = receipts.map((receipt) => ({ ...dated(receipt), payload: asJson(receipt.payload) }));
  await prisma.receipt.createMany({ data, skipDuplicates: true });
}

/** The receipts with no verdict, of one timeline or of all, in their order. Raw, since no relation joins the two tables. */
export async function unjudgedReceipts({ pool }: Database, id?: TimelineId): Promise<StoredReceipt[]> {
  const { rows } = await pool.query<Omit<StoredReceipt, 'at'> & { at: Date }>(
    `SELECT kind, key, request_id AS "requestId", name, payload, at, actor, execution FROM receipts
     WHERE ${id ? 'kind = $1 AND key = $2 AND' : ''} NOT EXISTS (
       SELECT FROM timeline_events AS event
       WHERE (event.kind, event.key, event.request_id) = (receipts.kind, receipts.key, receipts.request_id)
     ) ORDER BY at, position`,
    id && [id.kind, id.key],
  );
  return rows.map((row) => ({ ...row, at: row.at.getTime() }));
}
