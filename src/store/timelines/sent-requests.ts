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

export async function saveSentRequest({ prisma }: Database, request: SentRequest): Promise<void> {
  await prisma.sentRequest.createMany({ data: { ...request, fields: asJson(request.fields) }, skipDuplicates: true });
}

export async function readSentRequest({ prisma }: Database, id: string): Promise<SentRequest | undefined> {
  const found = await prisma.sentRequest.findUnique({ where: { id } });
  return found ? { ...found, fields: asFields(found.fields) } : undefined;
}
