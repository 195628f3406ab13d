import { RateLimiterMemory } from 'rate-limiter-flexible';
import { getOrCreate } from '../core/values/collections.js';
import { fact } from '../core/values/facts.js';
import { refuse } from '../core/values/findings.js';
import { asFields } from '../core/values/schemas.js';

const KB = 1024;

export const MAX_BODY_BYTES = 256 * KB;
export const MAX_UPLOAD_BYTES = 64 * KB * KB;
export const MAX_READINGS_BYTES = 4 * KB * KB;
export const MAX_UPLOADED_FILES = 200;

const RATES = {
  /** By address. A right token is never refused, so nobody can lock an agent out before its deadline. */
  failedSignIns: { points: 10, duration: 600 },
  /** By address. Each asks the provider. */
  providerSignIns: { points: 120, duration: 60 },
  /** By address. */
  publicResults: { points: 60, duration: 60 },
  /** By user. */
  requests: { points: 60, duration: 60 },
  /** By user. */
  calculations: { points: 120, duration: 60 },
};

export function startLimits() {
  const limiters = new Map<string, RateLimiterMemory>();
  return async (rate: keyof typeof RATES, who: string | number): Promise<void> => {
    const { points, duration } = RATES[rate];
    await getOrCreate(limiters, rate, () => new RateLimiterMemory({ points, duration }))
      .consume(who)
      .catch((refusal: unknown) => {
        const retryAfter = Math.ceil(Number(asFields(refusal).msBeforeNext) / 1000);
        refuse('too-often', { points, what: fact(`limit.${rate}`), duration, retryAfter });
      });
  };
}
