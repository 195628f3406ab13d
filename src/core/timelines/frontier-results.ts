import type { Instant } from '../values/calendar/bogota.js';
import type { Day } from '../values/calendar/dates.js';

/** What happened to a frontier. These follow it from one contract to the next. */
export interface FrontierResult {
  frontier: string;
  contract: string;
  /** `disconnected` is an activated day at or above the target, and `owed` a test that could not take place. */
  outcome: 'drawn' | 'passed' | 'failed' | 'disconnected' | 'owed';
  day: Day;
  at: Instant;
  /** Only where the readings were looked at. */
  verifiedKwh: string | null;
  targetKwh: string | null;
}

export const isTestResult = ({ outcome }: FrontierResult): boolean => outcome === 'passed' || outcome === 'failed';
