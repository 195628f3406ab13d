import type { RunReference } from '../core/settlement/stored-run.js';
import { isDay, isMonth } from '../core/values/calendar/dates.js';
import { isVersion } from '../core/values/calendar/versions.js';
import { fact } from '../core/values/facts.js';
import { UsageError } from './arguments.js';

export const isRunReference = (text: string): boolean => /^(\d{1,9}|\d{4}-\d\d(-\d\d)?)([/:@]tx\w+)?$/i.test(text);

export function runReference(reference: string, versionOption?: string): RunReference {
  const [period = '', version = versionOption] = reference.split(/[/:@]/);
  const filter = { version: version?.toUpperCase() };
  if (filter.version !== undefined && !isVersion(filter.version))
    throw new UsageError(fact('usage.not-a-version', { version: filter.version }));
  if (/^\d{1,9}$/.test(period)) return { ...filter, run: Number(period) };
  if (isDay(period) || isMonth(period)) return { ...filter, period };
  throw new UsageError(fact('usage.not-a-run', { reference, run: fact('help.a-run') }));
}
