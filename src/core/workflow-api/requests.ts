import type { RunRequest } from '../settlement/settle.js';
import { isDay, isMonth } from '../values/calendar/dates.js';
import { versionFor } from '../values/calendar/versions.js';
import { aLine, aWholeNumber, readFields, textThat, unlessAbsent, wanted } from '../values/schemas.js';
import type { Consent } from './settlement.js';

export const RULES_CHOICE = { rules: unlessAbsent(aLine), revision: unlessAbsent(aWholeNumber(1, 9999)) };

export const CONSENT = {
  by: unlessAbsent(aLine),
  despite: unlessAbsent(aLine),
  previewed: unlessAbsent(aWholeNumber(0, 999_999_999)),
};

const PERIODS = {
  day: textThat(isDay, wanted('wanted.day-to-settle')),
  month: textThat(isMonth, wanted('wanted.month-to-settle')),
};

/** It may have been typed into the Temporal UI, so nothing about it is taken for granted. */
export function runRequestIn(input: unknown, of: keyof typeof PERIODS): RunRequest & Consent & { version: string } {
  const request = readFields(
    input,
    { period: PERIODS[of], version: unlessAbsent(aLine), ...RULES_CHOICE, ...CONSENT },
    'bad-period',
  );
  return { ...request, version: versionFor(request.period, request.version) };
}
