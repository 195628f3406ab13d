import { type Finding, Refusal } from '../values/findings.js';

/** The refusal behind a failed activity or workflow, if that is why it failed. */
export function refusalIn(failure: unknown): Refusal | undefined {
  if (typeof failure !== 'object' || failure === null) return undefined;
  const { type, details, cause } = failure as { type?: string; details?: [Finding[]]; cause?: unknown };
  return type === 'Refusal' && details ? new Refusal(details[0]) : refusalIn(cause);
}
