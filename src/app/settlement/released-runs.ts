// Each is a calculation. Only daily runs, which can be settled again, are ever so many.
import { type ReleasedRun, remunerationOf } from '../../core/audit/preview.js';
import { canReach } from '../../core/settlement/reached-runs.js';
import { isDay, isMonth } from '../../core/values/calendar/dates.js';
import { isPresent } from '../../core/values/collections.js';
import type { Finding } from '../../core/values/findings.js';
import { isHold, NEXT_ADJUSTMENT, type WaitingRun } from '../../core/workflow-api/settlement.js';
import type { Database } from '../../store/database.js';
import { farLinks } from '../../store/inputs/batches.js';
import type { RowSource } from '../../store/inputs/load-inputs.js';
import type { Trial } from '../../store/inputs/try-batch.js';
import { listWaitingRuns } from '../../store/runs/waiting-runs.js';
import { orFindings, settleFrom } from '../runs/recalculate.js';
import { adjustmentInView, goesOutAlone } from './adjustments.js';
import { lookAt } from './last-look.js';

const MAX_DAYS_CALCULATED = 31;

/** Undefined if it would end with nothing to publish. Throws what would keep it waiting. */
async function wouldPublish(database: Database, { period, version }: WaitingRun, source: RowSource) {
  if (version !== NEXT_ADJUSTMENT) return settleFrom(source, { period, version });
  const { last, next, isDue } = await adjustmentInView(database, period, {}, source);
  return isDue && (await goesOutAlone(database, last, next)) ? next : undefined;
}

async function outcomeOf(database: Database, run: WaitingRun, source: RowSource): Promise<ReleasedRun | undefined> {
  const held = (findings: Finding[]) =>
    ({ period: run.period, version: run.version, effect: 'held', findings }) as const;
  const settlement = await wouldPublish(database, run, source).catch(orFindings);
  if (!settlement) return undefined;
  if (Array.isArray(settlement)) return settlement.some(isHold) ? held(settlement) : undefined;
  const { result, objections } = await lookAt(database, settlement, { automatic: true });
  if (objections.length > 0) return held(objections);
  const { period, version } = settlement;
  return { period, version, effect: 'published', remuneration: remunerationOf(result), findings: [] };
}

/** The waiting runs that a batch leaves with all their inputs. */
export async function releasedBy(
  database: Database,
  { reach, source }: Pick<Trial, 'reach' | 'source'>,
): Promise<ReleasedRun[]> {
  const links = await farLinks(database);
  const waiting = new Map((await listWaitingRuns(database)).map((run) => [`${run.period} ${run.version}`, run]));
  // Any import wakes them all, and an invoice that a fault kept waiting would then go out.
  const months = [...waiting.values()].filter(
    ({ period, held }) => isMonth(period) && (!held || canReach(reach, period, links)),
  );
  const days = [...waiting.values()].filter(({ period }) => isDay(period) && canReach(reach, period, links));
  const released = [];
  for (const run of [...months, ...days.slice(0, MAX_DAYS_CALCULATED)])
    released.push(await outcomeOf(database, run, source));
  return released.filter(isPresent);
}
