import type { StoredRun } from '../core/settlement/stored-run.js';
import { isDay, isMonth } from '../core/values/calendar/dates.js';
import { isVersion } from '../core/values/calendar/versions.js';
import { refuse } from '../core/values/findings.js';
import type { Database } from '../store/database.js';
import { listRuns, readRun, type RunFilter } from '../store/runs/read-runs.js';
import { UsageError } from './arguments.js';

export const RUN_HELP = 'a run number (7), a period for its latest version (2024-04), or both (2024-04/TXF)';

function filterFor(reference: string, versionOption?: string): RunFilter {
  const [period = '', version = versionOption] = reference.split(/[/:@]/);
  const filter = { version: version?.toUpperCase() };
  if (filter.version !== undefined && !isVersion(filter.version))
    throw new UsageError(`"${filter.version}" is not a version.`);
  if (/^\d{1,9}$/.test(period)) return { ...filter, run: Number(period) };
  if (isDay(period) || isMonth(period)) return { ...filter, period };
  throw new UsageError(`"${reference}" is not ${RUN_HELP}.`);
}

export async function findRun(database: Database, reference: string, version?: string): Promise<StoredRun> {
  const header = (await listRuns(database, filterFor(reference, version))).at(-1);
  const wanted = [reference, version].filter(Boolean).join(' ');
  return header
    ? readRun(database, header)
    : refuse('no-such-run', `No run ${wanted} is stored. "firme runs" lists them.`);
}
