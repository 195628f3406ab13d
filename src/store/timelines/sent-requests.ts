import { isDeepStrictEqual } from 'node:util';
import { asFields, type Fields } from '../../core/values/schemas.js';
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

export async function readSentRequest({ prisma }: Database, id: string): Promise<SentRequest | undefined> {
  const found = await prisma.sentRequest.findUnique({ where: { id } });
  return found ? { ...found, fields: asFields(found.fields) } : undefined;
}
