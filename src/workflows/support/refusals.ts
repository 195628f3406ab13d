import { ApplicationFailure } from '@temporalio/common';
import { Refusal } from '../../core/values/findings.js';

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
