import { warning } from '../../core/values/findings.js';
import type { Session } from '../../runtime/session.js';
import { grantRights } from '../../store/schema/grant.js';

const NO_WORKER = warning(
  'no-worker',
  'No worker is running, so no deadline is being enforced and no notice sent. Start one with "firme up".',
);

export async function warnIfNoWorker(session: Session): Promise<void> {
  if (!(await session.hasWorker())) session.report([NO_WORKER]);
}

export const grantRole = async (session: Session, role: string, readOnly: boolean): Promise<void> =>
  grantRights(await session.database(), role, { readOnly });
