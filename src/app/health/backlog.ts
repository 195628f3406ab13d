// What waits for the operator, or is left undone.
import { distinct } from '../../core/values/collections.js';
import { fact } from '../../core/values/facts.js';
import { forgetRefusedAlerts, refusalsOfAlerts, unsentAlerts } from '../../store/alerts.js';
import { listWaitingRuns } from '../../store/runs/waiting-runs.js';
import { forgetRefusals, refusedStatuses, unpostedNotices } from '../../store/timelines/notices.js';
import { mailingOf } from '../alerts/mail.js';
import { owedRuns } from '../settlement/due-runs.js';
import { runsUnderWay, workflowOfWaiting } from '../settlement/runs-in-flight.js';
import { listSchedules } from '../settlement/schedules.js';
import { waitingApprovals } from '../timelines/approvals.js';
import { deliveryOf } from '../timelines/notices.js';
import { warningOfUnregistered } from '../timelines/unregistered.js';
import { runningAs, startUnlessRunning } from '../workflows/start-workflow.js';
import { standingOf } from '../workflows/trouble.js';
import { type Check, inSentences, ok, unless } from './check.js';

export const schedules: Check = async ({ session }) => {
  const all = await listSchedules(session);
  const idle = all.filter(({ state }) => state !== 'enabled').map(({ name }) => name);
  return unless(
    idle.length === 0,
    'warning',
    fact('doctor.schedules', { enabled: all.length - idle.length, all: all.length }),
    fact('doctor.enable-schedules', { idle }),
  );
};

export const notices: Check = async ({ session, repairs }) => {
  const database = await session.database();
  for (const id of repairs ? await forgetRefusals(database) : [])
    await startUnlessRunning(await session.temporal(), deliveryOf(id));
  const [waiting, refused] = [await unpostedNotices(database), await refusedStatuses(database)];
  const detail = fact('doctor.notices', { waiting: waiting.length, refused: refused.length });
  const remedy = fact('doctor.post-again', { statuses: distinct(refused.map(String)) });
  return unless(refused.length === 0, 'warning', detail, remedy);
};

export const mail: Check = async ({ session, repairs }) => {
  const database = await session.database();
  if (repairs) await forgetRefusedAlerts(database);
  const [waiting, refused] = [await unsentAlerts(database), await refusalsOfAlerts(database)];
  const detail = fact('doctor.mail', { waiting: waiting.length, refused: refused.length });
  const [oldest] = waiting;
  if (!oldest)
    return unless(refused.length === 0, 'warning', detail, fact('doctor.mail-again', { answer: refused[0] ?? '' }));
  const { client, id } = await session.temporal();
  const { isRunning, trouble } = await standingOf(client.workflow.getHandle(id(mailingOf(oldest).name)));
  if (trouble) return unless(false, 'failed', detail, fact('doctor.mail-fails', { cause: trouble.cause }));
  return unless(isRunning, 'warning', detail, fact('doctor.no-mail-server'));
};

export const runs: Check = async ({ session, repairs }) => {
  const [database, temporal] = [await session.database(), await session.temporal()];
  const [waiting, underWay] = [await listWaitingRuns(database), await runsUnderWay(session)];
  const owed = await owedRuns(database, [...waiting, ...underWay]);
  const stopped = [];
  for (const run of waiting) if (!(await runningAs(temporal.client, run.workflowId))) stopped.push(run);
  if (repairs) for (const run of stopped) await startUnlessRunning(temporal, workflowOfWaiting(run, temporal));
  else if (stopped.length > 0)
    return {
      status: 'failed',
      detail: inSentences(
        ...stopped.slice(0, 10).map(({ period, version }) => fact('run-not-running', { period, version })),
      ),
    };
  const detail = inSentences(
    fact('doctor.runs', { waiting: waiting.length }),
    fact('doctor.other-runs', { underWay: underWay.length, owed: owed.length }),
  );
  return unless(waiting.length + underWay.length + owed.length === 0, 'warning', detail, fact('doctor.see-deadlines'));
};

export const contracts: Check = async ({ session }) => {
  const [unregistered] = await warningOfUnregistered(session);
  return unregistered ? { status: 'warning', detail: unregistered.fact } : ok(fact('doctor.all-registered'));
};

export const approvals: Check = async ({ session }) => {
  const { length } = await waitingApprovals(await session.database());
  return unless(length === 0, 'warning', fact('doctor.approvals', { waiting: length }), fact('doctor.see-approvals'));
};
