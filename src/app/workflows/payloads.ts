import type { Client } from '@temporalio/client';
import { asFields, type Fields } from '../../core/values/schemas.js';

type Converter = Client['options']['loadedDataConverter']['payloadConverter'];

/** The first argument of a start or a signal, from a history. Anyone can send anything, so one that cannot be read has no fields. */
export function fieldsIn(
  client: Client,
  input?: { payloads?: Parameters<Converter['fromPayload']>[0][] | null } | null,
): Fields {
  const first = input?.payloads?.[0];
  try {
    return asFields(first && client.options.loadedDataConverter.payloadConverter.fromPayload(first));
  } catch {
    return {};
  }
}
