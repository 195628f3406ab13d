import { RateLimiterMemory } from 'rate-limiter-flexible';
import { getOrCreate } from '../core/values/collections.js';
import { refuse } from '../core/values/findings.js';
import { asFields } from '../core/values/schemas.js';

const KB = 1024;

export const MAX_BODY_BYTES = 256 * KB;
export const MAX_UPLOAD_BYTES = 64 * KB * KB;
export const MAX_UPLOADED_FILES = 200;

const RATES = {
  /** By address. A right token is never refused, so nobody can lock an agent out before its deadline. */
  failedSignIns: { points: 10, duration: 600, what: 'wrong tokens' },
  /** By address. */
  publicResults: { points: 60, duration: 60, what: 'readings of the results' },
  /** By user. */
  requests: { points: 60, duration: 60, what: 'requests' },
  /** By user. */
  calculations: { points: 120, duration: 60, what: 'runs, statements, explanations and previews' },
};

export const TOO_OFTEN = 'too-often';

export function startLimits() {
  const limiters = new Map<string, RateLimiterMemory>();
  return async (rate: keyof typeof RATES, who: string | number): Promise<void> => {
    const { points, duration, what } = RATES[rate];
    await getOrCreate(limiters, rate, () => new RateLimiterMemory({ points, duration }))
      .consume(who)
      .catch((refusal: unknown) => {
        const retryAfter = Math.ceil(Number(asFields(refusal).msBeforeNext) / 1000);
        refuse(TOO_OFTEN, `At most ${points} ${what} are taken in ${duration} seconds. Try again in ${retryAfter}.`, {
          retryAfter,
        });
      });
  };
}
