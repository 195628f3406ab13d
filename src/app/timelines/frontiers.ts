import type { Reach } from '../../core/inputs/between-rows/reach.js';
import { retestingIn } from '../../core/timelines/ddv-contract/right-to-request.js';
import type { ContractState } from '../../core/timelines/ddv-contract/state.js';
import { barCheckAfter, BARS, nextBarCheckOn } from '../../core/timelines/ddv-frontier/bar-check.js';
import { barsInView, type FrontierStanding, frontierStandings } from '../../core/timelines/ddv-frontier/standings.js';
import { EVERY_FRONTIER } from '../../core/timelines/ddv-frontier/who-is-due.js';
import { dayAt } from '../../core/values/calendar/bogota.js';
import type { Day } from '../../core/values/calendar/dates.js';
import { type Finding, warning } from '../../core/values/findings.js';
import type { Session } from '../../runtime/session.js';
import { loadFrom, loadInputs, type RowSource } from '../../store/inputs/load-inputs.js';
import { listHeads } from '../../store/timelines/heads.js';
import { listResults } from '../../store/timelines/timelines.js';
import { startUnlessRunning } from '../workflows/start-workflow.js';
import { temporalNow } from './clock.js';

export async function listFrontiers(
  session: Session,
  { agent, date }: { agent?: string; date?: Day },
): Promise<FrontierStanding[]> {
  const database = await session.database();
  const day = date ?? dayAt(await temporalNow(session));
  const open = date ? [] : await listHeads<ContractState>(database, { kind: 'ddvContract', open: true });
  const standings = frontierStandings(
    await loadInputs(database, EVERY_FRONTIER),
    await listResults(database, 'all'),
    day,
    open.flatMap(({ state }) => retestingIn(state)),
  );
  return standings.filter(({ retailer }) => agent === undefined || retailer === agent);
}

/** Warns of what a batch's test results mean for the bar. Once it is stored, the check that will bar anyone is started. */
export async function barsAfter(
  session: Session,
  reach: Reach,
  source: RowSource,
  { isStored }: { isStored: boolean },
): Promise<Finding[]> {
  if (!reach.ddv_test_results) return [];
  const now = await temporalNow(session);
  const date = nextBarCheckOn(now);
  const { coming, past } = barsInView(
    await loadFrom(source, BARS),
    await listResults(await session.database(), 'all'),
    date,
  );
  if (isStored && coming.length > 0) await startUnlessRunning(await session.temporal(), barCheckAfter(now));
  return [
    coming.length > 0 && warning('bar-coming', { date, frontiers: coming.join(', ') }),
    past.length > 0 && warning('bar-in-the-past', { date, frontiers: past.join(', '), count: past.length }),
  ].filter((finding) => finding !== false);
}
