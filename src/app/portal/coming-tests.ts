import { TEST_HOURS } from '../../core/timelines/ddv-contract/test-days.js';
import { dayAt, instantAt } from '../../core/values/calendar/bogota.js';
import { HOUR_MS } from '../../core/values/calendar/dates.js';
import { decimal, sum } from '../../core/values/decimal.js';
import { HOUR_INDEXES } from '../../core/values/hours.js';
import type { PageAsked } from '../../core/values/paging.js';
import { checkRole, type User } from '../../core/values/users.js';
import type { Session } from '../../runtime/session.js';
import { readList, totalsOfList } from '../../store/timelines/lists.js';
import { withListsUpToDate } from './lists.js';

/** The tests that the CND can still move, cancel or retarget, soonest first, and what all are to disconnect in each hour of each day. */
export async function comingTestsFor(
  session: Session,
  user: User,
  { day, search }: { day?: string; search?: string },
  asked: PageAsked,
) {
  checkRole(user, ['cnd', 'operator']);
  const database = await withListsUpToDate(session);
  const [tests, days, starts] = await Promise.all([
    readList(database, { list: 'tests', reader: user, tags: day ? [day] : [], search }, asked),
    totalsOfList(database, { list: 'tests', reader: user }),
    totalsOfList(database, { list: 'targets', reader: user }),
  ]);
  const kwhAt = (hour: number) =>
    sum(starts.filter(({ at }) => at <= hour && hour < at + TEST_HOURS * HOUR_MS).map(({ kwh }) => decimal(kwh)));
  const totals = days.map(({ at, count }) => ({
    day: dayAt(at),
    tests: count,
    kwh: HOUR_INDEXES.map((index) => kwhAt(instantAt(dayAt(at), index)).toFixed()),
  }));
  return { tests, totals };
}
