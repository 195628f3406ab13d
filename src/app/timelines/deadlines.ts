import { timelineOf } from '../../core/timelines/all.js';
import type { Deadline } from '../../core/timelines/timeline.js';
import { periodDueAt } from '../../core/values/calendar/schedules.js';
import { messageOf, warning } from '../../core/values/findings.js';
import { approvalOf } from '../../core/workflow-api/settlement.js';
import type { Session } from '../../runtime/session.js';
import { listWaitingRuns } from '../../store/runs/waiting-runs.js';
import { listHeads } from '../../store/timelines/timelines.js';
import { warnIfNoWorker } from '../servers/workers.js';
import { listSchedules } from '../settlement/schedules.js';

/** Postgres has the rest, so that is listed even if Temporal cannot say. */
async function scheduledRuns(session: Session): Promise<Deadline[]> {
  const schedules = await listSchedules(session).catch((thrown: unknown) => {
    session.report([warning('schedules-unknown', `The scheduled runs are not listed: ${messageOf(thrown)}`)]);
    return [];
  });
  return schedules.flatMap(({ name, what, next, ...timing }) => {
    if (!next) return [];
    const at = Date.parse(next);
    return {
      at,
      subject: `${name} of ${periodDueAt(timing, at)}`,
      what,
      who: 'nobody',
      otherwise: 'it runs by itself',
    };
  });
}

/** All that is due, soonest first. */
export async function listDeadlines(session: Session): Promise<Deadline[]> {
  const database = await session.database();
  await warnIfNoWorker(session);
  const ofTimelines = (await listHeads(database, { open: true })).flatMap(({ kind, state }) => {
    const { deadlines, upcoming = [] } = timelineOf(kind).view(state);
    return [...deadlines, ...upcoming];
  });
  const ofRuns = (await listWaitingRuns(database)).map(({ period, version, dueAt, lacks, held }) => ({
    at: dueAt,
    subject: `${version} of ${period}`,
    what: [held ? approvalOf(period) : 'Import what it lacks:', ...lacks].join(' '),
    who: 'operator',
    otherwise: 'the run goes on waiting',
  }));
  return [...ofTimelines, ...ofRuns, ...(await scheduledRuns(session))].sort((a, b) => a.at - b.at);
}
