import type { Deadline } from '../../core/timelines/timeline.js';
import { fact } from '../../core/values/facts.js';
import { NEXT_ADJUSTMENT, type WaitingRun } from '../../core/workflow-api/settlement.js';
import { Session } from '../../runtime/session.js';
import type { Database } from '../../store/database.js';
import { cancelledInvoices } from '../../store/runs/cancelled-runs.js';
import { listWaitingRuns } from '../../store/runs/waiting-runs.js';
import { owedAdjustments } from '../runs/outdated.js';
import { type RunInFlight, runsUnderWayIfKnown } from './runs-in-flight.js';
import { isPublished } from './store-run.js';

const BY_THE_OPERATOR = { party: 'operator' } as const;

export const deadlineOfWaiting = ({ period, version, dueAt, lacks, held }: WaitingRun): Deadline => ({
  at: dueAt,
  who: BY_THE_OPERATOR,
  subject: fact('about.run', { version, period }),
  what: fact('sentences', {
    sentences: [held ? fact('waiting.approval', { period, version }) : fact('due.import-lacks'), ...lacks],
  }),
  otherwise: fact('otherwise.waits'),
});

/** The invoices that were cancelled, and the adjustments that changed rows call for, unless a workflow is on them. */
export async function owedRuns(database: Database, inFlight: RunInFlight[]): Promise<Deadline[]> {
  const owed = (await owedAdjustments(database)).map(({ period, version, since }) => ({
    ...{ period, version: NEXT_ADJUSTMENT, at: since },
    what: fact('due.adjust', { period, version }),
  }));
  for (const { period, version, dueAt, author, reason } of await cancelledInvoices(database))
    if (!(await isPublished(database, period, version)))
      owed.push({ period, version, at: dueAt, what: fact('due.invoice', { period, by: author, reason }) });
  return owed
    .filter(({ period, version }) => !inFlight.some((run) => run.period === period && run.version === version))
    .map(({ period, version, at, what }) => ({
      at,
      who: BY_THE_OPERATOR,
      subject: fact('about.run', { version, period }),
      what,
      otherwise: fact('otherwise.not-billed'),
    }));
}

/** The runs that wait, are under way or are owed. */
export async function dueRuns(session: Session): Promise<Deadline[]> {
  const database = await session.database();
  const [underWay, waiting] = [await runsUnderWayIfKnown(session), await listWaitingRuns(database)];
  return [
    ...waiting.map(deadlineOfWaiting),
    ...underWay.map(({ period, version, since }): Deadline => ({
      at: since,
      who: { party: 'nobody' },
      subject: fact('about.run', { version, period }),
      what: fact('due.under-way', { period }),
      otherwise: fact('otherwise.published'),
    })),
    ...(await owedRuns(database, [...underWay, ...waiting])),
  ];
}
