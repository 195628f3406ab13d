import { asDisclosed } from '../../core/timelines/ddv-contract/disclosure.js';
import type { Draw } from '../../core/timelines/ddv-contract/draw.js';
import { codesOf, type ContractState } from '../../core/timelines/ddv-contract/state.js';
import type { PublishedResult } from '../../core/timelines/frontier-results.js';
import { type Day, type Month, monthOf } from '../../core/values/calendar/dates.js';
import { distinct } from '../../core/values/collections.js';
import type { Session } from '../../runtime/session.js';
import { listHeads } from '../../store/timelines/heads.js';
import { publishedResults } from '../timelines/test-results.js';

export interface CheckableResult extends PublishedResult {
  /** `drawnDay(seed, candidates)` is `day`, unless the CND then moved the test. */
  draw: (Draw & { movedTo: Day | null }) | null;
}

/** The published results, each with its draw, and the months that have any. `month` keeps one of those, or the last. */
export async function resultsWithDraws(
  session: Session,
  month?: string,
): Promise<{ months: Month[]; results: CheckableResult[] }> {
  const all = await publishedResults(session);
  const months = distinct(all.map(({ day }) => monthOf(day)));
  const results = all.filter(
    ({ day }) => month === undefined || monthOf(day) === (month === 'last' ? months.at(-1) : month),
  );
  const heads = await listHeads<ContractState>(await session.database(), {
    kind: 'ddvContract',
    key: { in: distinct(results.map(({ contract }) => contract)) },
  });
  const testsOf = new Map(heads.map(({ key, state }) => [key, asDisclosed(state).tests]));
  return {
    months,
    results: results.map((result) => {
      const test = testsOf
        .get(result.contract)
        ?.findLast(
          (each) => each.day === result.day && each.stage.is !== 'cancelled' && codesOf(each).includes(result.frontier),
        );
      return { ...result, draw: test ? { ...test.draw, movedTo: test.day === test.draw.day ? null : test.day } : null };
    }),
  };
}
