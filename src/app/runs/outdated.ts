import { canReach } from '../../core/settlement/reached-runs.js';
import { inputHashOf } from '../../core/settlement/result.js';
import type { RunHeader } from '../../core/settlement/stored-run.js';
import { ALL_DAYS, monthOf, rangeOf } from '../../core/values/calendar/dates.js';
import type { Database } from '../../store/database.js';
import { batchesWithin, farLinks } from '../../store/inputs/batches.js';
import { latestBatch } from '../../store/inputs/load-inputs.js';
import { lastChecksOf, saveCheck } from '../../store/runs/run-checks.js';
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
