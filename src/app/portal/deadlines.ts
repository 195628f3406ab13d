import { OF_A_CONTRACT } from '../../core/timelines/ddv-contract/listed.js';
import { deadlineEntry, MARKET } from '../../core/timelines/list-entries.js';
import type { Deadline } from '../../core/timelines/timeline.js';
import { isPresent } from '../../core/values/collections.js';
import { firstItems, type PageAsked, type Paged } from '../../core/values/paging.js';
import { AGENT_ROLES, checkRole, limitOf, seesAll, type User } from '../../core/values/users.js';
import { english } from '../../messages/index.js';
import type { Session } from '../../runtime/session.js';
import { readList } from '../../store/timelines/lists.js';
import { deadlinesBesideTimelines } from '../timelines/deadlines.js';
import { noticesAbout } from '../timelines/notices.js';
import { withListsUpToDate } from './lists.js';

const entriesBesideTimelines = async (session: Session) =>
  (await deadlinesBesideTimelines(session)).map((due) => deadlineEntry(MARKET, english(due.subject), due));

/** Soonest first. An agent's are those that it must meet, and the CND's those of contracts. */
export async function deadlinesFor(
  session: Session,
  user: User,
  asked?: PageAsked,
  { party, search }: { party?: string; search?: string } = {},
): Promise<Paged<Deadline>> {
  const tags = [party, user.role === 'cnd' ? OF_A_CONTRACT : undefined].filter(isPresent);
  const entries = user.role === 'operator' ? await entriesBesideTimelines(session) : [];
  return readList(await withListsUpToDate(session), { list: 'deadlines', reader: user, tags, search }, asked, entries);
}

export async function noticesFor(session: Session, user: User, filter: { subject?: string; last?: number } = {}) {
  checkRole(user, ['operator', ...AGENT_ROLES]);
  return noticesAbout(session, { ...filter, recipient: limitOf(user), role: seesAll(user) ? undefined : user.role });
}

/** The operator's next ones, and how many of all are its own to meet. */
export async function dueNextFor(session: Session, user: User, size: number) {
  checkRole(user, ['operator']);
  const [database, others] = await Promise.all([withListsUpToDate(session), entriesBesideTimelines(session)]);
  const query = { list: 'deadlines', reader: user } as const;
  const [next, own] = await Promise.all([
    readList(database, query, firstItems(size), others),
    readList(database, { ...query, tags: ['operator'] }, firstItems(1), others),
  ]);
  return { next: next.items, own: own.total };
}
