import { refuse } from '../../core/values/findings.js';
import { checkRole, type User } from '../../core/values/users.js';
import { Session } from '../../runtime/session.js';
import { checkUndoOf, describeBatch, undoBatch } from '../inputs/batches.js';
import { orFindings } from '../runs/recalculate.js';
import { decideApproval, listApprovals } from '../timelines/approvals.js';
import { registerContracts } from '../timelines/contracts.js';
import { afresh } from '../timelines/remembered.js';
import { unregisteredContracts } from '../timelines/unregistered.js';
import { OPERATOR_ONLY } from './operator.js';

/** All that waits for the operator to decide. */
export async function decisionsFor(session: Session, user: User, remember = afresh) {
  checkRole(user, OPERATOR_ONLY);
  return {
    approvals: await listApprovals(session, remember),
    // The rest can be decided even while Temporal is away.
    unregistered: await remember('unregistered', () => unregisteredContracts(session)).catch(() => []),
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
