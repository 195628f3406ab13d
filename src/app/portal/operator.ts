import { inputHashOf } from '../../core/settlement/result.js';
import { type Day, type Month, monthOf } from '../../core/values/calendar/dates.js';
import { refuse } from '../../core/values/findings.js';
import { checkRole, type Role, type User } from '../../core/values/users.js';
import type { Session } from '../../runtime/session.js';
import { listRuns } from '../../store/runs/read-runs.js';
import { listWaitingRuns } from '../../store/runs/waiting-runs.js';
import { describeRuns } from '../runs/find-run.js';
import { adjustmentInView } from '../settlement/adjustments.js';
import { adjustPeriod, previewAdjustmentOf } from '../settlement/settle-period.js';

export const OPERATOR_ONLY: readonly Role[] = ['operator'];

/** Which of a month's runs are published, outdated or waiting. By default the month is that of the last run. */
export async function monthAtAGlance(session: Session, user: User, asked: { month?: Month; today: Day }) {
  checkRole(user, OPERATOR_ONLY);
  const database = await session.database();
  const month = asked.month ?? monthOf((await listRuns(database, { last: 1 }))[0]?.period ?? asked.today);
  const { runs } = await describeRuns(session, { within: month });
  const current = new Map(runs.map((run) => [`${run.period} ${run.version}`, run]));
  return { month, runs: [...current.values()], waiting: await listWaitingRuns(database) };
}

/** What an invoiced month's next adjustment would move, and why. Nothing is stored. */
export async function previewAdjustment(session: Session, user: User, period: Month) {
  checkRole(user, OPERATOR_ONLY);
  return previewAdjustmentOf(session, period, {});
}

/** Publishes it, unless the month's rows have changed since the preview that had `inputHash`. */
export async function approveAdjustment(
  session: Session,
  user: User,
  period: Month,
  { inputHash, despite }: { inputHash: string; despite?: string },
): Promise<number> {
  checkRole(user, OPERATOR_ONLY);
  const { next } = await adjustmentInView(await session.database(), period, {});
  if (inputHashOf(next) !== inputHash) refuse('preview-outdated', { period });
  if (!(await session.hasWorker())) refuse('no-worker.to-publish');
  return (await adjustPeriod(session, period, { by: user.name, despite, previewed: next.batch })).run;
}
