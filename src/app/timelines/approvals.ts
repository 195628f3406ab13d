import { timelineOf } from '../../core/timelines/all.js';
import type { TimelineId } from '../../core/timelines/kinds.js';
import type { Approval } from '../../core/timelines/timeline.js';
import { toIso } from '../../core/values/calendar/bogota.js';
import { refuse } from '../../core/values/findings.js';
import { Session } from '../../runtime/session.js';
import type { Database } from '../../store/database.js';
import { listHeads } from '../../store/timelines/heads.js';
import type { Signature } from '../inputs/import-files.js';
import { approveHeld, heldRuns, rejectHeld } from '../settlement/held-runs.js';
import { submit } from './requests.js';

/** Each with the timeline that decides it. */
export async function waitingBaselines(
  database: Database,
): Promise<(Approval & { timeline: TimelineId<'ddvFrontier'> })[]> {
  const heads = await listHeads(database, { kind: 'ddvFrontier' });
  return heads.flatMap(({ kind, key, state }) =>
    (timelineOf(kind).view(state).approvals ?? []).map((approval) => ({
      ...approval,
      timeline: { kind: 'ddvFrontier', key } as const,
    })),
  );
}

/** Oldest first. */
export const waitingApprovals = async (database: Database): Promise<Approval[]> =>
  [...(await waitingBaselines(database)), ...(await heldRuns(database))].sort((a, b) => a.since - b.since);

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
  const waiting = await waitingBaselines(database);
  const { timeline } = waiting.find((each) => each.id === id) ?? refuse('no-such-approval', { id });
  return submit(session, timeline, decision, { id, reason }, by);
}
