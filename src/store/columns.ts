import type { Instant } from '../core/values/calendar/bogota.js';
import type { Prisma } from './generated/client.js';

/** For a JSON column. Prisma's own type for one takes no interface, and no field that is undefined. */
export const asJson = (value: unknown) => JSON.parse(JSON.stringify(value)) as Prisma.InputJsonValue;

export const dated = <Record extends { at: Instant }>(record: Record): Omit<Record, 'at'> & { at: Date } => ({
  ...record,
  at: new Date(record.at),
});
