import { ApplicationFailure, Context } from '@temporalio/activity';
import { error, type Finding, isError, Refusal } from '../core/findings.js';

const HEARTBEAT_MS = 2000;

// A payload may have 2 MiB.
const MAX_FINDINGS = 1500;

function forPayload(findings: Finding[]): Finding[] {
  if (findings.length <= MAX_FINDINGS) return findings;
  const kept = findings.filter(isError).slice(0, MAX_FINDINGS);
  return [...kept, error('too-many-findings', `${findings.length - kept.length} more findings are not shown.`)];
}

type Activity = (...args: never[]) => Promise<unknown>;

function guard(activity: Activity): Activity {
  return async (...args) => {
    const context = Context.current();
    const heartbeat = setInterval(() => context.heartbeat(), HEARTBEAT_MS);
    try {
      return await activity(...args);
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      throw ApplicationFailure.nonRetryable(thrown.message, thrown.name, forPayload(thrown.findings));
    } finally {
      clearInterval(heartbeat);
    }
  };
}

/** Makes activities heartbeat, so that a dead worker is noticed, and fail at once on refused input. All else is retried. */
export const guarded = <A extends Record<string, Activity>>(activities: A): A =>
  Object.fromEntries(Object.entries(activities).map(([name, activity]) => [name, guard(activity)])) as A;
