import { ApplicationFailure } from '@temporalio/common';
import { type Finding, Refusal } from '../../core/values/findings.js';

/** Runs a check in a workflow. A plain error there would retry for ever instead of failing it. */
export function checked<T>(check: () => T): T {
  try {
    return check();
  } catch (thrown) {
    throw thrown instanceof Refusal
      ? ApplicationFailure.nonRetryable(thrown.message, thrown.name, thrown.findings)
      : thrown;
  }
}

/** The refusal behind a failed activity or workflow, if that is why it failed. */
export function refusalIn(failure: unknown): Refusal | undefined {
  if (failure instanceof ApplicationFailure && failure.type === 'Refusal')
    return new Refusal(failure.details?.[0] as Finding[]);
  return failure instanceof Error ? refusalIn(failure.cause) : undefined;
}
