import { createHash } from 'node:crypto';
import type { Day } from '../../values/calendar/dates.js';
import { present } from '../../values/collections.js';

export interface Draw {
  /** 32 random bytes, in hexadecimal. */
  seed: string;
  candidates: Day[];
  day: Day;
}

/** The SHA-256 of the seed's text, as a number, modulo the count of candidates. The bias is below 2^−250. */
export function drawnDay(seed: string, candidates: readonly Day[]): Day {
  const number = BigInt(`0x${createHash('sha256').update(seed).digest('hex')}`);
  return present(candidates[Number(number % BigInt(candidates.length))]);
}
