import { findingOfRelease, type ReleasedRun } from '../../core/audit/preview.js';
import { present } from '../../core/values/collections.js';
import { factOf, type Finding, warning } from '../../core/values/findings.js';
import type { Session } from '../../runtime/session.js';
import type { Database } from '../../store/database.js';
import { listBatches } from '../../store/inputs/batches.js';
import { rowsUpTo } from '../../store/inputs/load-inputs.js';
import { lastInvoices } from '../../store/runs/read-runs.js';
import { listWaitingRuns } from '../../store/runs/waiting-runs.js';
import { outdatedFinder } from '../runs/outdated.js';
import { releasedBy } from '../settlement/released-runs.js';
import { timelinesAfter } from '../timelines/after-import.js';
import { wakeRun } from '../workflows/wake-run.js';

/** It calculates those that a batch may have outdated, which also records each adjustment that is owed. */
export async function changedInvoices(database: Database): Promise<Finding[]> {
  const invoices = await lastInvoices(database);
  const isOutdated = await outdatedFinder(database, invoices);
  const findings = [];
  for (const run of invoices) {
    if (!(await isOutdated(run))) continue;
    findings.push(warning('invoiced-month-changed', { period: run.period, version: run.version }));
  }
  return findings;
}

/** Says first which of them it lets go. The batch is stored by now, so a Temporal that cannot be reached is only a warning. */
export async function wakeWaitingRuns(
  session: Session,
  batch: number,
): Promise<{ releases: ReleasedRun[]; findings: Finding[] }> {
  const database = await session.database();
  const { reach } = present((await listBatches(database, batch - 1))[0]);
  const releases = await releasedBy(database, { reach, source: rowsUpTo(database, batch) });
  const findings = releases.map(findingOfRelease);
  try {
    for (const { workflowId, period, version } of await listWaitingRuns(database))
      if (!(await wakeRun((await session.temporal()).client, workflowId)))
        findings.push(warning('run-not-running', { period, version }));
  } catch (thrown) {
    findings.push(warning('waiting-runs-not-told', { cause: factOf(thrown) }));
  }
  return { releases, findings };
}

/** Tells the timelines and the waiting runs of a stored batch. What is about money comes first, since a terminal shows only the first warnings. */
export async function consequencesOf(session: Session, batch: number, purpose: { registers?: boolean } = {}) {
  const ofTimelines = await timelinesAfter(session, batch, purpose);
  const { releases, findings } = await wakeWaitingRuns(session, batch);
  return { releases, findings: [...findings, ...(await changedInvoices(await session.database())), ...ofTimelines] };
}
