import { timelineOf } from '../../core/timelines/all.js';
import type { Deadline } from '../../core/timelines/timeline.js';
import { approvalOf } from '../../core/workflow-api/settlement.js';
import type { Session } from '../../runtime/session.js';
import { listWaitingRuns } from '../../store/runs/waiting-runs.js';
import { listHeads } from '../../store/timelines/timelines.js';
import { warnIfNoWorker } from '../servers/workers.js';

/** All that is due, soonest first. */
export async function listDeadlines(session: Session): Promise<Deadline[]> {
  const database = await session.database();
  await warnIfNoWorker(session);
  const ofTimelines = (await listHeads(database, { open: true })).flatMap(
    ({ kind, state }) => timelineOf(kind).view(state).deadlines,
  );
  const ofRuns = (await listWaitingRuns(database)).map(({ period, version, dueAt, lacks, held }) => ({
    at: dueAt,
    subject: `${version} of ${period}`,
    what: [held ? approvalOf(period) : 'Import what it lacks:', ...lacks].join(' '),
    who: 'operator',
    otherwise: 'the run goes on waiting',
  }));
  return [...ofTimelines, ...ofRuns].sort((a, b) => a.at - b.at);
}
