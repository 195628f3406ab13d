import { withDraw } from '../../core/timelines/ddv-contract/listed.js';
import type { ContractState } from '../../core/timelines/ddv-contract/state.js';
import { type CheckableResult, MARKET } from '../../core/timelines/list-entries.js';
import { dayAt } from '../../core/values/calendar/bogota.js';
import { monthOf } from '../../core/values/calendar/dates.js';
import { distinct } from '../../core/values/collections.js';
import type { PageAsked } from '../../core/values/paging.js';
import type { Session } from '../../runtime/session.js';
import { listHeads } from '../../store/timelines/heads.js';
import { readList, totalsOfList } from '../../store/timelines/lists.js';
import { publishedResults, publishedThrough } from '../timelines/test-results.js';
import { withListsUpToDate } from './lists.js';

/** The published results, each with its draw. `month` keeps those of one, or of the last. */
export async function resultsWithDraws(session: Session, month?: string): Promise<CheckableResult[]> {
  const all = await publishedResults(session);
  const wanted = month === 'last' ? distinct(all.map(({ day }) => monthOf(day))).at(-1) : month;
  const results = all.filter(({ day }) => month === undefined || monthOf(day) === wanted);
  const heads = await listHeads<ContractState>(await session.database(), {
    kind: 'ddvContract',
    key: { in: distinct(results.map(({ contract }) => contract)) },
  });
  const states = new Map(heads.map(({ key, state }) => [key, state]));
  return results.map((result) => withDraw(states.get(result.contract), result));
}

/** A page of a month's, or of the last month's, and the months that have any. Both are newest first. */
export async function pageOfResults(
  session: Session,
  { month, search }: { month: string; search?: string },
  asked: PageAsked,
) {
  const database = await withListsUpToDate(session);
  const query = { list: 'results', reader: MARKET, asOf: await publishedThrough(database) } as const;
  const months = distinct((await totalsOfList(database, query)).map(({ at }) => monthOf(dayAt(-at)))).reverse();
  const tags = month === 'last' ? months.slice(0, 1) : [month];
  return { months, results: await readList(database, { ...query, tags, search }, asked) };
}
