import { approvalEntry } from '../../core/timelines/list-entries.js';
import { refuse } from '../../core/values/findings.js';
import type { PageAsked } from '../../core/values/paging.js';
import { checkRole, type User } from '../../core/values/users.js';
import { Session } from '../../runtime/session.js';
import { readList } from '../../store/timelines/lists.js';
import { checkUndoOf, describeBatch, undoBatch } from '../inputs/batches.js';
import { orFindings } from '../runs/recalculate.js';
import { heldRuns } from '../settlement/held-runs.js';
import { decideApproval } from '../timelines/approvals.js';
import { registerContracts } from '../timelines/contracts.js';
import { unregisteredContracts } from '../timelines/unregistered.js';
import { withListsUpToDate } from './lists.js';
import { OPERATOR_ONLY } from './operator.js';

/** None while Temporal is away, since the rest of a page can do without them. */
export async function unregisteredFor(session: Session, user: User) {
  checkRole(user, OPERATOR_ONLY);
  return unregisteredContracts(session).catch(() => []);
}

/** All that waits for the operator to decide. */
export async function decisionsFor(session: Session, user: User, asked: PageAsked) {
  checkRole(user, OPERATOR_ONLY);
  const database = await withListsUpToDate(session);
  const held = (await heldRuns(database)).map(approvalEntry);
  return {
    approvals: await readList(database, { list: 'approvals', reader: user }, asked, held),
    unregistered: await unregisteredFor(session, user),
  };
}

export async function decideFor(
  session: Session,
  user: User,
  id: string,
  decision: 'approve' | 'reject',
  reason?: string,
) {
  checkRole(user, OPERATOR_ONLY);
  if (!(await session.hasWorker())) refuse('no-worker.to-publish');
  const { message, ...outcome } = await decideApproval(session, id, decision, { by: user.name, reason });
  return { message, findings: 'findings' in outcome ? outcome.findings : [] };
}

/** Registers contracts that were imported, under the same checks as any. */
export async function registerFor(session: Session, user: User, contracts: string[]) {
  checkRole(user, OPERATOR_ONLY);
  const options = { ...session.settings.portal.registration, by: user.name, stored: true };
  const { registered, findings } = await registerContracts(session, contracts, options);
  return { registered, findings };
}

export async function batchFor(session: Session, user: User, batch: number) {
  checkRole(user, OPERATOR_ONLY);
  const described = await describeBatch(session, batch);
  return { ...described, cannotUndo: await checkUndoOf(await session.database(), batch).then(() => [], orFindings) };
}

export async function undoFor(session: Session, user: User, batch: number, reason: string) {
  checkRole(user, OPERATOR_ONLY);
  return undoBatch(session, batch, { by: user.name, reason });
}
