import { type TimelineId, workflowNameOf } from '../../core/timelines/kinds.js';
import { distinct } from '../../core/values/collections.js';
import { type Fact, fact } from '../../core/values/facts.js';
import { factOf } from '../../core/values/findings.js';
import { uncheckedDatabaseHost } from '../../runtime/database-trust.js';
import type { Session } from '../../runtime/session.js';
import { listWaitingRuns } from '../../store/runs/waiting-runs.js';
import { appliedMigrations } from '../../store/schema/migrate.js';
import { listHeads } from '../../store/timelines/heads.js';
import { forgetRefusals, refusedStatuses, unpostedNotices } from '../../store/timelines/notices.js';
import { countWorkers } from '../../store/worker-presence.js';
import { listSchedules } from '../settlement/schedules.js';
import { waitingApprovals } from '../timelines/approvals.js';
import { startDelivery } from '../timelines/notices.js';
import { startTimeline } from '../timelines/requests.js';
import { warningOfUnregistered } from '../timelines/unregistered.js';
import { clockOffsets } from './clocks.js';

export interface Health {
  status: 'ok' | 'warning' | 'failed';
  detail: Fact;
}

const RETENTION_DAYS = 90;
const CLOCK_TOLERANCE_SECONDS = 5;

const ok = (detail: Fact): Health => ({ status: 'ok', detail });
const unless = (isFine: boolean, status: Health['status'], detail: Fact, remedy: Fact): Health =>
  isFine ? ok(detail) : { status, detail: fact('sentences', { sentences: [detail, remedy] }) };

async function runningWorkflowIds(session: Session): Promise<Set<string>> {
  const { client, taskQueue } = await session.temporal();
  const query = `TaskQueue = ${JSON.stringify(taskQueue)} AND ExecutionStatus = "Running"`;
  const ids = new Set<string>();
  for await (const { workflowId } of client.workflow.list({ query })) ids.add(workflowId);
  return ids;
}

/** A timeline whose workflow was terminated enforces nothing. Its state is in Postgres, so a new workflow goes on from there. */
async function timelines(session: Session, repair: boolean): Promise<Health> {
  const { id } = await session.temporal();
  const running = await runningWorkflowIds(session);
  const open: TimelineId[] = await listHeads(await session.database(), { open: true });
  const stopped = open.filter((timeline) => !running.has(id(workflowNameOf(timeline))));
  if (repair) for (const timeline of stopped) await startTimeline(session, timeline);
  const names = stopped.slice(0, 10).map(workflowNameOf);
  if (repair && stopped.length > 0)
    return ok(fact('doctor.timelines-restarted', { open: open.length, stopped: stopped.length, names }));
  return unless(
    stopped.length === 0,
    'failed',
    fact('doctor.timelines', { open: open.length }),
    fact('doctor.restart-timelines', { stopped: stopped.length, names }),
  );
}

const CHECKS: Record<string, (session: Session, repair: boolean) => Promise<Health>> = {
  async postgres(session) {
    await session.database();
    const host = uncheckedDatabaseHost(session.settings);
    return unless(!host, 'warning', fact('doctor.answers'), fact('doctor.check-certificate', { host: host ?? '' }));
  },
  migrations: async (session) =>
    ok(
      fact('doctor.migrated', {
        migration: (await appliedMigrations((await session.database()).pool)).at(-1)?.name ?? '',
      }),
    ),
  async temporal(session) {
    const { namespace } = session.settings;
    const { config } = await (await session.temporal()).client.workflowService.describeNamespace({ namespace });
    const days = Math.floor(Number(config?.workflowExecutionRetentionTtl?.seconds ?? 0) / 86_400);
    return unless(
      days >= RETENTION_DAYS,
      'warning',
      fact('doctor.retention', { namespace, days }),
      fact('doctor.raise-retention', { days: RETENTION_DAYS }),
    );
  },
  async workers(session) {
    const database = await session.database();
    const count = await countWorkers(database, session.settings.taskQueue);
    const isNeeded = (await listHeads(database, { open: true })).length > 0;
    return unless(
      count > 0,
      isNeeded ? 'failed' : 'warning',
      fact('doctor.workers', { count, taskQueue: session.settings.taskQueue }),
      fact('doctor.start-worker'),
    );
  },
  async schedules(session) {
    const schedules = await listSchedules(session);
    const idle = schedules.filter(({ state }) => state !== 'enabled').map(({ name }) => name);
    return unless(
      idle.length === 0,
      'warning',
      fact('doctor.schedules', { enabled: schedules.length - idle.length, all: schedules.length }),
      fact('doctor.enable-schedules', { idle }),
    );
  },
  timelines,
  async notices(session, repair) {
    const database = await session.database();
    for (const id of repair ? await forgetRefusals(database) : []) await startDelivery(await session.temporal(), id);
    const [waiting, refused] = [await unpostedNotices(database), await refusedStatuses(database)];
    const detail = fact('doctor.notices', { waiting: waiting.length, refused: refused.length });
    const remedy = fact('doctor.post-again', { statuses: distinct(refused.map(String)) });
    return unless(refused.length === 0, 'warning', detail, remedy);
  },
  async runs(session) {
    const { length } = await listWaitingRuns(await session.database());
    return unless(length === 0, 'warning', fact('doctor.runs', { waiting: length }), fact('doctor.see-deadlines'));
  },
  async contracts(session) {
    const [unregistered] = await warningOfUnregistered(session);
    return unregistered ? { status: 'warning', detail: unregistered.fact } : ok(fact('doctor.all-registered'));
  },
  async approvals(session) {
    const { length } = await waitingApprovals(await session.database());
    return unless(length === 0, 'warning', fact('doctor.approvals', { waiting: length }), fact('doctor.see-approvals'));
  },
  async clocks(session) {
    const off = (await clockOffsets(session)).filter(({ seconds }) => Math.abs(seconds) > CLOCK_TOLERANCE_SECONDS);
    if (off.length === 0) return ok(fact('doctor.clocks', { seconds: CLOCK_TOLERANCE_SECONDS }));
    return { status: 'warning', detail: fact('doctor.clocks-off', { offsets: off }) };
  },
};

export async function healthOf(session: Session, repair: boolean): Promise<(Health & { check: string })[]> {
  const results = [];
  for (const [check, run] of Object.entries(CHECKS)) {
    results.push({
      check,
      ...(await run(session, repair).catch((thrown: unknown): Health => ({
        status: 'failed',
        detail: factOf(thrown),
      }))),
    });
  }
  return results;
}
