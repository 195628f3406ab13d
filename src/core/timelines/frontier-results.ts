import type { Instant } from '../values/calendar/bogota.js';
import type { Day } from '../values/calendar/dates.js';
import { groupBy, present } from '../values/collections.js';

/** What happened to a frontier. These follow it from one contract to the next. */
export interface FrontierResult {
  frontier: string;
  contract: string;
  /** `disconnected` is an activated day at or above the target, and `owed` a test that could not take place.
   * `retracted` and `void` take back what was recorded of that day's test, and `not-disconnected` its `disconnected`. */
  outcome: 'drawn' | 'passed' | 'failed' | 'disconnected' | 'owed' | 'retracted' | 'void' | 'not-disconnected';
  day: Day;
  at: Instant;
  /** Only where the readings were looked at. */
  verifiedKwh: string | null;
  targetKwh: string | null;
}

export const isTestResult = ({ outcome }: FrontierResult): boolean => outcome === 'passed' || outcome === 'failed';

const occasionOf = ({ frontier, contract, day, outcome }: FrontierResult): string =>
  [frontier, contract, day, outcome.endsWith('disconnected')].join('\t');

const retracts = ({ outcome }: FrontierResult): boolean => ['retracted', 'void', 'not-disconnected'].includes(outcome);

/** Of results in the order of their recording, those that nothing has taken back, oldest first. */
export function standingResults(recorded: readonly FrontierResult[]): FrontierResult[] {
  const lastRetractions = new Map(
    recorded.flatMap((result, index) => (retracts(result) ? [[occasionOf(result), index] as const] : [])),
  );
  return recorded
    .filter((result, index) => index > (lastRetractions.get(occasionOf(result)) ?? -1))
    .sort((a, b) => a.at - b.at);
}

export type PublishedResult = Omit<FrontierResult, 'at'> & { corrected: boolean };

/** Each test's latest result, with when it was first decided. */
export function decidedAmong(recorded: readonly FrontierResult[]): { since: Instant; result: PublishedResult }[] {
  const decisive = recorded.filter(
    (result) => isTestResult(result) || result.outcome === 'retracted' || result.outcome === 'void',
  );
  return [...groupBy(decisive, occasionOf).values()].flatMap((versions) => {
    const [first, latest] = [versions.find(isTestResult), present(versions.at(-1))];
    if (!first) return [];
    const { frontier, contract, day, outcome, verifiedKwh, targetKwh } = latest;
    const corrected = latest !== first;
    return { since: first.at, result: { frontier, contract, day, outcome, verifiedKwh, targetKwh, corrected } };
  });
}

/** Art. 5, par. 4: the tests decided by a time. Once a result is public, so is each correction of it. */
export const publishedAmong = (recorded: readonly FrontierResult[], through: Instant): PublishedResult[] =>
  decidedAmong(recorded).flatMap(({ since, result }) => (since <= through ? result : []));
