import { canReach } from '../../core/settlement/reached-runs.js';
import { inputHashOf } from '../../core/settlement/result.js';
import type { RunHeader } from '../../core/settlement/stored-run.js';
import type { Instant } from '../../core/values/calendar/bogota.js';
import { ALL_DAYS, monthOf, rangeOf } from '../../core/values/calendar/dates.js';
import { isInvoice } from '../../core/values/calendar/versions.js';
import { present } from '../../core/values/collections.js';
import { info, warning } from '../../core/values/findings.js';
import { Session } from '../../runtime/session.js';
import type { Database } from '../../store/database.js';
import { batchesWithin, farLinks } from '../../store/inputs/batches.js';
import { latestBatch } from '../../store/inputs/load-inputs.js';
import { lastInvoices, listRuns } from '../../store/runs/read-runs.js';
import { lastChecksOf, outdatedSince, saveCheck } from '../../store/runs/run-checks.js';
import { orFindings, settleAsOf } from './recalculate.js';

/** Tells which of some runs today's inputs would give another hash, or refuse. It calculates only those that a later batch can reach. */
export async function outdatedFinder(
  database: Database,
  runs: RunHeader[],
): Promise<(run: RunHeader) => Promise<boolean>> {
  const [batchId, links] = [await latestBatch(database), await farLinks(database)];
  const checks = await lastChecksOf(
    database,
    runs.map(({ run }) => run),
  );
  const standingOf = ({ run, batch, period }: RunHeader) => {
    const { batchId: checkedAt = batch, outdated = false, refused = false } = checks.get(run) ?? {};
    // A row of an unknown contract refuses runs far from the days of the contract that mends it.
    const isOpenEnded = refused || links.pricedElsewhere.includes(monthOf(period));
    return { batch: checkedAt, day: isOpenEnded ? ALL_DAYS.to : rangeOf(period).to, outdated, refused };
  };
  const batches = await batchesWithin(database, runs.map(standingOf));
  return async (run) => {
    const last = standingOf(run);
    const isReached = batches.some(
      ({ batch, day, reach }) =>
        batch > last.batch &&
        day <= last.day &&
        (canReach(reach, run.period, links) || (last.refused && reach.ddv_contracts)),
    );
    if (!isReached) return last.outdated;
    const hash = await settleAsOf(database, run, batchId).then(inputHashOf, orFindings);
    const outdated = hash !== run.inputHash;
    await saveCheck(database, { runId: run.run, batchId, outdated, refused: Array.isArray(hash) });
    return outdated;
  };
}

/** The invoiced months whose rows are known to have changed, with when they did. */
export async function owedAdjustments(database: Database): Promise<(RunHeader & { since: Instant })[]> {
  const invoices = await lastInvoices(database);
  const times = await outdatedSince(
    database,
    invoices.map(({ run }) => run),
  );
  return invoices.flatMap((invoice) => {
    const since = times.get(invoice.run);
    return since === undefined ? [] : { ...invoice, since: Math.max(since, Date.parse(invoice.publishedAt)) };
  });
}

/** For a run that is about to be shown or handed out. */
export async function warnIfOutdated(session: Session, header: RunHeader): Promise<void> {
  const database = await session.database();
  const { run, period } = header;
  const latest = present((await listRuns(database, { period })).at(-1));
  if (latest.run !== run) session.report([info('run-superseded', { run, by: latest.run, version: latest.version })]);
  const isOutdated = await outdatedFinder(database, [latest]);
  if (!(await isOutdated(latest))) return;
  session.report([
    isInvoice(latest.version)
      ? warning('invoiced-month-changed', { period, version: latest.version })
      : warning('run-outdated', { period, version: latest.version }),
  ]);
}
