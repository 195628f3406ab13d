import { recordFor } from '../../core/timelines/audience.js';
import type { TimelineId } from '../../core/timelines/kinds.js';
import { toIso } from '../../core/values/calendar/bogota.js';
import { sortedBy } from '../../core/values/collections.js';
import { refuse } from '../../core/values/findings.js';
import type { User } from '../../core/values/users.js';
import type { HistoryEntry } from '../../reports/text/timelines.js';
import type { Session } from '../../runtime/session.js';
import type { Database } from '../../store/database.js';
import { listEvents, timelinesAbout } from '../../store/timelines/timelines.js';

/** Whoever has the command line has the whole database. */
export const OPERATOR = { role: 'operator' } as const;

/** Who did what and when. Steps that found nothing to do are left out. */
export async function historyOf(
  database: Database,
  id: TimelineId,
  user: Pick<User, 'role'> = OPERATOR,
): Promise<HistoryEntry[]> {
  return (await listEvents(database, id))
    .filter(({ facts }) => facts.length > 0)
    .map(({ at, actor, action, refusal, facts }) => ({
      at: toIso(at),
      by: actor,
      action,
      refusal,
      message: recordFor(user, facts),
    }));
}

/** Of every timeline about a contract, a frontier or a plant. */
export async function historyAbout(session: Session, key: string): Promise<HistoryEntry[]> {
  const database = await session.database();
  const histories = await Promise.all((await timelinesAbout(database, key)).map((id) => historyOf(database, id)));
  const history = sortedBy(histories.flat(), ({ at }) => at);
  return history.length > 0 ? history : refuse('no-history.of-timelines', { key });
}
