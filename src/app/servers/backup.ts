import { existsSync } from 'node:fs';
import { nextAdjustment } from '../../core/settlement/invoicing.js';
import type { RunHeader } from '../../core/settlement/stored-run.js';
import { endOf, type Instant, toIso } from '../../core/values/calendar/bogota.js';
import { HOUR_MS, lastDayOf, type Month, monthOf } from '../../core/values/calendar/dates.js';
import { distinct } from '../../core/values/collections.js';
import { refuse, warning } from '../../core/values/findings.js';
import type { Session } from '../../runtime/session.js';
import type { Settings } from '../../runtime/settings.js';
import type { Database } from '../../store/database.js';
import { latestBatch } from '../../store/inputs/load-inputs.js';
import { recordRestore } from '../../store/restores.js';
import { listRuns } from '../../store/runs/read-runs.js';

function checkEmbedded({ databaseUrl, temporalAddress }: Settings): void {
  if (databaseUrl ?? temporalAddress) refuse('not-embedded');
}

/** After Ctrl-C, the session waits for the work to remove its unfinished files. */
function tidyingUp<T>(session: Session, work: Promise<T>): Promise<T> {
  session.onClose(() => work);
  return work;
}

export async function backUpHome(session: Session, file: string): Promise<void> {
  if (existsSync(file)) refuse('file-exists.backup', { file });
  checkEmbedded(session.settings);
  const { backUp } = await import('../../runtime/embedded/backup.js');
  await tidyingUp(session, backUp(session.home, file, session.waiter));
}

const RUNS_SHOWN = 5;

/** The next version of each month that has a run: the market that was lost would have taken it first. */
function nextInvoices(runs: RunHeader[], now: Instant): { period: Month; version: string }[] {
  const months = distinct(runs.map(({ period }) => monthOf(period))).filter((month) => endOf(lastDayOf(month)) <= now);
  const versionsOf = (month: Month) => runs.filter(({ period }) => period === month).map(({ version }) => version);
  return months
    .sort()
    .reverse()
    .map((period) => ({ period, version: nextAdjustment(versionsOf(period)) ?? 'TXF' }));
}

async function takeStock(database: Database, takenAt: Instant, now: Instant) {
  await recordRestore(database, takenAt, now);
  const runs = await listRuns(database);
  const lastRuns = runs.toSorted((a, b) => a.run - b.run).slice(-RUNS_SHOWN);
  const next = {
    run: (lastRuns.at(-1)?.run ?? 0) + 1,
    batch: (await latestBatch(database)) + 1,
    invoices: nextInvoices(runs, now),
  };
  return {
    takenAt: toIso(takenAt),
    ageHours: Math.max(0, Math.floor((now - takenAt) / HOUR_MS)),
    lastRuns,
    next,
    findings: [warning('may-be-issued.numbers', next)],
  };
}

/** Says what the backup had, and which numbers may have been issued since. */
export async function restoreHome(session: Session, file: string) {
  const { settings, waiter } = session;
  checkEmbedded(settings);
  const { restore } = await import('../../runtime/embedded/restore.js');
  const restoring = restore(file, settings, waiter, (database, takenAt) => takeStock(database, takenAt, session.now()));
  return { home: settings.home, ...(await tidyingUp(session, restoring)) };
}
