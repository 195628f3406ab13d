import type { TimelineId } from '../../core/timelines/kinds.js';
import { toIso } from '../../core/values/calendar/bogota.js';
import type { HistoryEntry } from '../../reports/text/timelines.js';
import type { Database } from '../../store/database.js';
import { listEvents } from '../../store/timelines/timelines.js';

/** Who did what and when. Steps that found nothing to do are left out. */
export async function historyOf(database: Database, id: TimelineId): Promise<HistoryEntry[]> {
  return (await listEvents(database, id))
    .filter(({ message }) => message !== '')
    .map(({ at, actor, action, refusal, message }) => ({ at: toIso(at), by: actor, action, refusal, message }));
}
