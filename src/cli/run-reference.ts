import type { RunReference } from '../core/settlement/stored-run.js';
import { isDay, isMonth } from '../core/values/calendar/dates.js';
import { isVersion } from '../core/values/calendar/versions.js';
import { UsageError } from './arguments.js';

export const RUN_HELP = 'a run number (7), a period for its latest version (2024-04), or both (2024-04/TXF)';

export function runReference(reference: string, versionOption?: string): RunReference {
  const [period = '', version = versionOption] = reference.split(/[/:@]/);
  const filter = { version: version?.toUpperCase() };
  if (filter.version !== undefined && !isVersion(filter.version))
    throw new UsageError(`"${filter.version}" is not a version.`);
  if (/^\d{1,9}$/.test(period)) return { ...filter, run: Number(period) };
  if (isDay(period) || isMonth(period)) return { ...filter, period };
  throw new UsageError(`"${reference}" is not ${RUN_HELP}.`);
}
