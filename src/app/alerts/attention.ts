import { dayAt, type Instant } from '../../core/values/calendar/bogota.js';
import { type Fact, fact } from '../../core/values/facts.js';
import { english } from '../../messages/index.js';
import { Session } from '../../runtime/session.js';
import { listWaitingRuns } from '../../store/runs/waiting-runs.js';
import { saveNotices, type StoredNotice } from '../../store/timelines/notices.js';
import { healthOf } from '../health/health.js';
import { deadlineOfWaiting, owedRuns } from '../settlement/due-runs.js';
import { waitingApprovals } from '../timelines/approvals.js';
import { noticeId } from '../timelines/notices.js';

const toOperator = (uniqueName: string, subject: string, at: Instant, message: Fact): StoredNotice => ({
  id: noticeId(`attention/${uniqueName}`),
  about: 'market',
  kind: 'attention',
  recipient: 'operator',
  subject,
  at,
  message,
});

/** Returns a function that tells the operator, once each, of what waits for it. A check that goes on failing is told once a day. */
export function watchForOperator(session: Session): () => Promise<void> {
  let failedBefore: string[] = [];
  return async () => {
    const [database, now] = [await session.database(), session.now()];
    const waiting = (await waitingApprovals(database)).map(({ id, why }) =>
      toOperator(id, id, now, fact('due.decide', { id, why })),
    );
    const runs = await listWaitingRuns(database);
    const due = [...runs.filter(({ held }) => !held).map(deadlineOfWaiting), ...(await owedRuns(database, runs))].map(
      ({ subject, what, at }) =>
        toOperator(`${english(subject)}/${at}`, english(subject), now, fact('notice', { about: subject, what })),
    );
    await saveNotices(database, [...waiting, ...due]);

    // Twice in a row, so that a restart wakes nobody. What keeps mail from going cannot be mailed.
    const failed = (await healthOf(session)).checks.filter(
      ({ status, check }) => status === 'failed' && check !== 'mail',
    );
    const stuck = failed
      .filter(({ check }) => failedBefore.includes(check))
      .map(({ check, detail }) =>
        toOperator(`${check}/${dayAt(now)}`, check, now, fact('notice.check-failed', { detail })),
      );
    failedBefore = failed.map(({ check }) => check);
    await saveNotices(database, stuck);
  };
}
