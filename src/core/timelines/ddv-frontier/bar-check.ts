import type { Inputs } from '../../inputs/inputs.js';
import { madeBy, rowOf } from '../../inputs/rows.js';
import { dayAt, type Instant, instantAt } from '../../values/calendar/bogota.js';
import {
  addDays,
  addMonths,
  type Day,
  firstDayOf,
  later,
  type Month,
  monthOf,
  weekOf,
} from '../../values/calendar/dates.js';
import { distinct, groupBy } from '../../values/collections.js';
import { refuse } from '../../values/findings.js';
import { aDate, readFields } from '../../values/schemas.js';
import type { FrontierResult } from '../frontier-results.js';
import { workflowInputOf, workflowNameOf } from '../kinds.js';
import type { FollowUp, Step, Timeline, Turn } from '../timeline.js';

const FAILURES_THAT_BAR = 3;
const FIRST_CHECKED_MONTH = '2019-08';

interface BarCheckState {
  date: Day;
  done?: boolean;
}

const firstSaturdayOf = (month: Month): Day => weekOf(addDays(firstDayOf(month), 6)).from;

/** The check that follows a failure. Only a failure can raise a count, so a month with none needs no check. */
export function barCheckAfter(failedAt: Instant): FollowUp {
  const month = later(monthOf(dayAt(failedAt)), FIRST_CHECKED_MONTH);
  const key = firstSaturdayOf(instantAt(firstSaturdayOf(month)) > failedAt ? month : addMonths(month, 1));
  const id = { kind: 'ddvBarCheck', key } as const;
  return { workflowType: id.kind, name: workflowNameOf(id), input: workflowInputOf(id) };
}

/** Art. 6: the commercial frontiers with three failed tests in the 12 months before, under any DDV code. */
function frontiersToBar(inputs: Inputs, results: readonly FrontierResult[], date: Day): string[] {
  const since = `${addMonths(monthOf(date), -12)}${date.slice(7)}`;
  const failures = results
    .filter(({ outcome, day, at }) => outcome === 'failed' && day >= since && at < instantAt(date))
    .flatMap(({ frontier, contract, day }) =>
      inputs
        .of('ddv_frontiers', frontier)
        .map(({ cells }) => ({ commercial: cells.commercial_frontier, test: `${contract} ${day}` })),
    );
  return [...groupBy(failures, ({ commercial }) => commercial)]
    .filter(
      ([commercial, own]) =>
        distinct(own.map(({ test }) => test)).length >= FAILURES_THAT_BAR && !inputs.get('ddv_bars', commercial),
    )
    .map(([commercial]) => commercial);
}

function check(turn: Turn<BarCheckState>): string {
  const { date } = turn.state;
  turn.state.done = true;
  const barred = frontiersToBar(turn.inputs, turn.results, date);
  for (const frontier of barred) {
    turn.rows.push(
      rowOf('ddv_bars', { commercial_frontier: frontier, date }, madeBy(`the check of failed tests on ${date}`)),
    );
    const message = `Commercial frontier ${frontier} has three failed tests in 12 months, and cannot be registered for DDV again (Resolución 098, art. 6).`;
    turn.notices.push({ kind: 'frontier', recipient: 'operator', message });
  }
  return `Barred: ${barred.join(', ') || 'none'}.`;
}

function open(key: string): BarCheckState {
  const { date } = readFields({ date: key }, { date: aDate });
  if (date !== firstSaturdayOf(monthOf(date))) refuse('bad-request', "The check is on a month's first Saturday.");
  return { date };
}

export const barCheckTimeline: Timeline<BarCheckState> = {
  opening: (key) => ({ open: () => open(key) }),
  steps: ({ date, done }): Step<BarCheckState>[] =>
    done
      ? []
      : [
          {
            at: instantAt(date),
            name: 'check of failed tests',
            needs: { scope: [() => [{ tables: ['ddv_frontiers', 'ddv_bars'] }]], resultsOf: 'all' },
            make: check,
          },
        ],
  requests: {},
  view: ({ date, done }) => ({
    stage: done ? 'checked' : 'waiting',
    summary: `The check of ${date} for frontiers with three failed tests.`,
    labels: {},
    deadlines: done
      ? []
      : [
          {
            at: instantAt(date),
            subject: 'DDV frontiers',
            what: 'Monthly check of failed tests',
            who: 'nobody',
            otherwise: 'those with three failures are barred',
          },
        ],
  }),
};
