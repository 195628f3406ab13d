import { timelineOf } from '../../core/timelines/all.js';
import type { TimelineId } from '../../core/timelines/kinds.js';
import { statedReceipt } from '../../core/timelines/late-entry.js';
import { type Needs, noEffects } from '../../core/timelines/timeline.js';
import type { Instant } from '../../core/values/calendar/bogota.js';
import { present } from '../../core/values/collections.js';
import type { Finding } from '../../core/values/findings.js';
import type { Fields } from '../../core/values/schemas.js';
import type { Database } from '../../store/database.js';
import { readHead } from '../../store/timelines/heads.js';
import { orFindings } from '../runs/recalculate.js';
import { loadSituation } from './driver.js';

/**
 * Why a request would be refused if it were sent now. Nothing is stored, and no draw is real. It is empty too while a step
 * is overdue, since only a worker can then tell.
 */
export async function foresee(
  database: Database,
  id: TimelineId,
  signal: string,
  payload: Fields,
  now: Instant,
): Promise<Finding[]> {
  const timeline = timelineOf(id.kind);
  const situation = (needs?: Needs, at = now) => loadSituation(database, needs, { at, now, newSeed: () => '' });
  try {
    const opening = timeline.opening(id.key, {});
    const state = (await readHead(database, id))?.state ?? opening.open(await situation(opening.needs));
    if (timeline.steps(state).some(({ at }) => at < now)) return [];
    const move = present(timeline.requests[signal])(state, payload);
    const at = statedReceipt(signal, payload, now)?.receivedAt;
    move.make({ ...(await situation(move.needs, at)), ...noEffects(), state: structuredClone(state) });
    return [];
  } catch (thrown) {
    return orFindings(thrown);
  }
}
