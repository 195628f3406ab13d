import type { WorkflowExecutionInfo } from '@temporalio/client';
import { timelineOf } from '../../core/timelines/all.js';
import { TIMELINE_KINDS, type TimelineId, type TimelineKind, workflowNameOf } from '../../core/timelines/kinds.js';
import { stepsInOrder } from '../../core/timelines/timeline.js';
import { HOUR_MS } from '../../core/values/calendar/dates.js';
import { distinct } from '../../core/values/collections.js';
import { fact, type Fact } from '../../core/values/facts.js';
import type { Temporal } from '../../runtime/temporal/client.js';
import { alteredTimelines, readHead, rebuildHead } from '../../store/timelines/heads.js';
import { unjudgedReceipts } from '../../store/timelines/receipts.js';
import { wakeTimeline, withLostRequests } from '../timelines/receipts.js';
import { runningAs } from '../workflows/start-workflow.js';
import { standingOf } from '../workflows/trouble.js';
import { type Check, Examination, type Health, inSentences, ok, unless } from './check.js';

// Whether each timeline is whole and is being kept. Postgres has all that a new workflow needs to go on.
const MAX_NAMED = 10;
// A worker takes a moment, or under load some minutes.
const LONG_OVERDUE_MS = HOUR_MS / 4;
// Temporal marks a workflow only once its task has failed several times.
const LATEST_LOOKED_AT = 50;
const ATTEMPTS_OF_A_FAILING_ACTIVITY = 5;

const namesOf = (timelines: TimelineId[]): string[] => distinct(timelines.map(workflowNameOf)).slice(0, MAX_NAMED);

export const states: Check = async (examination) => {
  const database = await examination.session.database();
  await examination.openTimelines();
  const found = [...(await alteredTimelines(database)), ...examination.damages];
  const damages = [...new Map(found.map((damage) => [workflowNameOf(damage), damage])).values()];
  const rebuilt = examination.repairs ? damages.flatMap(({ recorded }) => recorded ?? []) : [];
  for (const head of rebuilt) await rebuildHead(database, head);
  // Its workflow may be waiting for a step of the damaged state.
  for (const head of rebuilt.filter(({ open }) => open)) await wakeTimeline(examination.session, head);
  const left = damages.filter(({ recorded }) => !(examination.repairs && recorded));
  const faults = left
    .slice(0, MAX_NAMED)
    .map(({ why, recorded }) => fact('damaged-timeline.listed', { why, isRecorded: Boolean(recorded) }));
  const done = rebuilt.length > 0 ? [fact('doctor.rebuilt', { count: rebuilt.length, names: namesOf(rebuilt) })] : [];
  if (damages.length === 0) return ok(fact('doctor.states-whole'));
  return { status: left.length > 0 ? 'failed' : 'ok', detail: inSentences(...done, ...faults) };
};

/** A timeline whose workflow was terminated enforces nothing. */
export const timelines: Check = async (examination) => {
  const { session } = examination;
  const { client, id } = await session.temporal();
  const open = await examination.openTimelines();
  const running = new Set((await examination.running()).map(({ workflowId }) => workflowId));
  const stopped: TimelineId[] = [];
  // Temporal's list can be a moment behind, and one may just have closed.
  for (const head of open.filter((each) => !running.has(id(workflowNameOf(each)))))
    if (!(await runningAs(client, id(workflowNameOf(head)))) && (await readHead(await session.database(), head))?.open)
      stopped.push(head);
  const values = { open: open.length, stopped: stopped.length, names: namesOf(stopped) };
  if (!examination.repairs || stopped.length === 0)
    return unless(
      stopped.length === 0,
      'failed',
      fact('doctor.timelines', values),
      fact('doctor.restart-timelines', values),
    );
  await examination.restart(stopped);
  return ok(fact('doctor.timelines-restarted', values));
};

function timelineRunBy({ id }: Temporal, { type, workflowId }: WorkflowExecutionInfo): TimelineId | undefined {
  if (!Object.hasOwn(TIMELINE_KINDS, type)) return undefined;
  const kind = type as TimelineKind;
  return { kind, key: workflowId.slice(id(workflowNameOf({ kind, key: '' })).length) };
}

/** A workflow whose task keeps failing stays running. The webhook and the mail server have their own checks. */
export const tasks: Check = async (examination) => {
  const { session } = examination;
  const temporal = await session.temporal();
  const awaited = new Set((await unjudgedReceipts(await session.database())).map(({ execution }) => execution));
  const suspects = (await examination.running())
    .filter(({ type }) => !['deliverNotice', 'mailAlert'].includes(type))
    .filter(
      ({ raw, runId }, index) =>
        index < LATEST_LOOKED_AT || awaited.has(runId) || raw.searchAttributes?.indexedFields?.TemporalReportedProblems,
    );
  const failing = [];
  for (const workflow of suspects) {
    const { trouble } = await standingOf(temporal.client.workflow.getHandle(workflow.workflowId));
    if (trouble && (trouble.of === 'task' || trouble.attempt >= ATTEMPTS_OF_A_FAILING_ACTIVITY))
      failing.push({ ...trouble, workflowId: workflow.workflowId, timeline: timelineRunBy(temporal, workflow) });
  }
  // A new workflow would call the same activity.
  const restarted = failing.flatMap(({ of, timeline }) => (examination.repairs && of === 'task' && timeline) || []);
  await examination.restart(restarted);
  const left = failing.filter(({ timeline }) => !timeline || !restarted.includes(timeline));
  const faults = left
    .slice(0, MAX_NAMED)
    .map(({ workflowId, cause, of, timeline }) =>
      fact('doctor.failing', { workflowId, cause, of, isTimeline: Boolean(timeline) }),
    );
  const done = restarted.length > 0 ? [fact('doctor.restarted', { names: namesOf(restarted) })] : [];
  if (failing.length === 0) return ok(fact('doctor.none-failing'));
  return { status: left.length > 0 ? 'failed' : 'ok', detail: inSentences(...done, ...faults) };
};

/** What is stuck beside a running worker gets a new workflow. With none, only a worker can help. */
async function stuck(examination: Examination, timelines: TimelineId[], detail: Fact): Promise<Health> {
  if (!(await examination.session.hasWorker()))
    return { status: 'failed', detail: inSentences(detail, fact('doctor.start-worker')) };
  if (!examination.repairs) return { status: 'failed', detail: inSentences(detail, fact('doctor.repair')) };
  await examination.restart(timelines);
  return ok(inSentences(detail, fact('doctor.restarted', { names: namesOf(timelines) })));
}

export const requests: Check = async (examination) => {
  const { session } = examination;
  const unjudged = await unjudgedReceipts(await session.database());
  const [oldest] = unjudged;
  if (!oldest) return ok(fact('doctor.all-judged'));
  const detail = fact('doctor.unjudged', { count: unjudged.length, names: namesOf(unjudged), since: oldest.at });
  const now = await examination.now();
  const lost = await withLostRequests(session);
  const overdue = unjudged.filter(({ at }) => now - at > LONG_OVERDUE_MS);
  if (lost.length + overdue.length > 0) return stuck(examination, [...lost, ...overdue], detail);
  return unless(
    false,
    'warning',
    detail,
    fact((await session.hasWorker()) ? 'doctor.look-again' : 'doctor.start-worker'),
  );
};

export const steps: Check = async (examination) => {
  const open = await examination.openTimelines();
  const now = open.length > 0 ? await examination.now() : 0;
  const overdue = open
    .map(({ kind, key, state }) => ({ kind, key, at: stepsInOrder(timelineOf(kind), state)[0]?.at ?? Infinity }))
    .filter(({ at }) => now - at > LONG_OVERDUE_MS)
    .sort((a, b) => a.at - b.at);
  const [oldest] = overdue;
  if (!oldest) return ok(fact('doctor.on-time'));
  return stuck(
    examination,
    overdue,
    fact('doctor.overdue', { count: overdue.length, names: namesOf(overdue), since: oldest.at }),
  );
};
