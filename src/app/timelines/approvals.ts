import { timelineOf } from '../../core/timelines/all.js';
import type { TimelineId } from '../../core/timelines/kinds.js';
import type { Approval } from '../../core/timelines/timeline.js';
import { toIso } from '../../core/values/calendar/bogota.js';
import { refuse } from '../../core/values/findings.js';
import { Session } from '../../runtime/session.js';
import type { Database } from '../../store/database.js';
import { listBatches } from '../../store/inputs/batches.js';
import { latestBatch } from '../../store/inputs/load-inputs.js';
import { listHeads } from '../../store/timelines/heads.js';
import { consequencesOf } from '../inputs/after-import.js';
import type { Signature } from '../inputs/import-files.js';
import { approveHeld, heldRuns, rejectHeld } from '../settlement/held-runs.js';
import { submit } from './requests.js';

const KINDS = ['ddvFrontier', 'sentReadings'] as const;

/** LBCs and late readings, each with the timeline that decides it. */
export async function waitingInTimelines(
  database: Database,
): Promise<(Approval & { timeline: TimelineId<(typeof KINDS)[number]> })[]> {
  const approvals = [];
  for (const kind of KINDS)
    for (const { key, state } of await listHeads(database, { kind }))
      approvals.push(
        ...(timelineOf(kind).view(state).approvals ?? []).map((each) => ({ ...each, timeline: { kind, key } })),
      );
  return approvals;
}

/** Oldest first. */
export const waitingApprovals = async (database: Database): Promise<Approval[]> =>
  [...(await waitingInTimelines(database)), ...(await heldRuns(database))].sort((a, b) => a.since - b.since);

export const listApprovals = async (session: Session) =>
  (await waitingApprovals(await session.database())).map(({ id, kind, subject, why, since }) => ({
    id,
    kind,
    subject,
    why,
    since: toIso(since),
  }));

export async function decideApproval(
  session: Session,
  id: string,
  decision: 'approve' | 'reject',
  { by, reason }: Signature,
) {
  const database = await session.database();
  const held = (await heldRuns(database)).find((each) => each.id === id);
  if (held) return (decision === 'approve' ? approveHeld : rejectHeld)(session, held, { by, reason });
  const waiting = await waitingInTimelines(database);
  const { timeline } = waiting.find((each) => each.id === id) ?? refuse('no-such-approval', { id });
  const before = await latestBatch(database);
  const verdict = await submit(session, timeline, decision, { id, reason }, by);
  const stored = (await listBatches(database, before)).find(({ byTimeline, reach }) => byTimeline && reach.readings);
  // As after an import of them: they may change a verdict, an invoiced month or a waiting run.
  const findings = stored ? (await consequencesOf(session, stored.batch)).findings : [];
  session.report(findings);
  return { ...verdict, findings };
}
