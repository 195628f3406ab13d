import type { RunHeader } from '../../core/settlement/stored-run.js';
import { startOf } from '../../core/timelines/kinds.js';
import { mends, type Objection, type ObjectionState, stageOfObjection } from '../../core/timelines/objection.js';
import type { FollowUp } from '../../core/timelines/timeline.js';
import { toIso } from '../../core/values/calendar/bogota.js';
import { refuse } from '../../core/values/findings.js';
import { seesAll, type User } from '../../core/values/users.js';
import { Session } from '../../runtime/session.js';
import type { Database } from '../../store/database.js';
import { listRuns } from '../../store/runs/read-runs.js';
import { listHeads } from '../../store/timelines/heads.js';
import type { Signature } from '../inputs/import-files.js';
import { submit } from './requests.js';

const asListed = ({ id, objection }: { id: string; objection: Objection }) => {
  const { run, period, version, agent, figure, amount, reason, by, at, answerBy, answer, mendedBy = null } = objection;
  return {
    ...{ id, run, period, version, agent, figure, amount, reason, by },
    state: stageOfObjection(objection),
    at: toIso(at),
    answerBy: toIso(answerBy),
    answer: answer ? { result: answer.result, reason: answer.reason, at: toIso(answer.at) } : null,
    mendedBy,
  };
};

export type ListedObjection = ReturnType<typeof asListed>;

/** Oldest first: all, or those that a user's side has made. */
export async function listObjections(
  session: Session,
  { user, id }: { user?: Pick<User, 'role' | 'agent'>; id?: string } = {},
): Promise<ListedObjection[]> {
  const heads = await listHeads<ObjectionState>(await session.database(), { kind: 'objection', key: id });
  return heads
    .flatMap(({ key, state: { objection } }) => (objection ? [{ id: key, objection }] : []))
    .filter(({ objection: { agent, role } }) => !user || seesAll(user) || (agent === user.agent && role === user.role))
    .sort((a, b) => a.objection.at - b.objection.at)
    .map(asListed);
}

/** What a timeline must know of a run, to judge an objection to it or to be mended by it. */
export async function objectedRun(database: Database, run: number) {
  const [header = refuse('no-such-run', { wanted: String(run) })] = await listRuns(database, { run });
  const { period, version } = header;
  const [invoice] = version === 'TXR' ? await listRuns(database, { period, version: 'TXF' }) : [];
  const publishedAt = Date.parse(header.publishedAt);
  return { run, period, version, publishedAt, invoicedAt: invoice && Date.parse(invoice.publishedAt) };
}

export async function answerObjection(
  session: Session,
  id: string,
  { result, reason, by, mendedBy }: Signature & { result: 'upheld' | 'rejected'; mendedBy?: number },
) {
  if ((await listObjections(session, { id })).length === 0) refuse('no-such-objection');
  const later = mendedBy === undefined ? undefined : await objectedRun(await session.database(), mendedBy);
  return submit(session, { kind: 'objection', key: id }, 'answer', { result, reason, mendedBy: later }, by);
}

/** The signals that tell the upheld objections of a run that mends them. */
export async function closingsBy(database: Database, { run, period, version }: RunHeader): Promise<FollowUp[]> {
  const later = { run, period, version };
  return (await listHeads<ObjectionState>(database, { kind: 'objection', open: true }))
    .filter(({ state: { objection } }) => objection?.answer && mends(later, objection))
    .map((id) => ({ ...startOf(id), signal: 'published', payload: { ...later, requestId: `published-${run}` } }));
}
