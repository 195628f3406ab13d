import { isDeepStrictEqual } from 'node:util';
import { asFields, type Fields } from '../../core/values/schemas.js';
import type { User } from '../../core/values/users.js';
import { asJson } from '../columns.js';
import type { Database } from '../database.js';

export interface SentRequest {
  id: string;
  userId: number;
  name: string;
  /** The contract or the frontier. */
  key: string;
  fields: Fields;
}

/** The first to store an id has it. False if that was another request. */
export async function claimRequestId(database: Database, request: SentRequest): Promise<boolean> {
  const data = { ...request, fields: asJson(request.fields) };
  await database.prisma.sentRequest.createMany({ data, skipDuplicates: true });
  return isDeepStrictEqual(await readSentRequest(database, request.id), data);
}

async function readSentRequest({ prisma }: Database, id: string): Promise<SentRequest | undefined> {
  const found = await prisma.sentRequest.findUnique({ where: { id }, omit: { position: true, hasReceipt: true } });
  return found ? { ...found, fields: asFields(found.fields) } : undefined;
}

/**
 * The latest first, from after one. One that Temporal never received has its id, and is not listed. Raw, since no relation
 * joins these tables.
 */
export async function sentByColleagues(
  { pool }: Database,
  { role, agent }: User,
  { id, after, limit }: { id?: string; after?: string; limit: number },
): Promise<(Omit<SentRequest, 'userId'> & { by: string })[]> {
  const { rows } = await pool.query<Omit<SentRequest, 'userId'> & { by: string }>(
    `SELECT sent.id, sent.name, key, fields, users.name AS by FROM sent_requests AS sent JOIN users ON users.id = user_id
     WHERE role = $1 AND agent IS NOT DISTINCT FROM $2 AND sent.id = coalesce($3, sent.id)
       AND position < coalesce((SELECT position FROM sent_requests WHERE id = $4), 2147483647)
       AND (has_receipt OR EXISTS (SELECT FROM receipts WHERE request_id = sent.id))
     ORDER BY position DESC LIMIT $5`,
    [role, agent, id ?? null, after ?? null, limit],
  );
  return rows;
}
