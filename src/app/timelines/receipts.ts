import type { Client } from '@temporalio/client';
import { startOf, TIMELINE_KINDS, type TimelineId, workflowNameOf } from '../../core/timelines/kinds.js';
import { groupBy, present } from '../../core/values/collections.js';
import { WAKE } from '../../core/workflow-api/names.js';
import { Session } from '../../runtime/session.js';
import { type ReceivedRequest, saveReceipts, unjudgedReceipts } from '../../store/timelines/receipts.js';
import { fieldsIn } from '../workflows/payloads.js';
import { runningAs, sendSignal, unlessNotFound } from '../workflows/start-workflow.js';

/** What a sender wrote, as one short line. */
export const asLabel = (value: unknown): string =>
  typeof value === 'string' ? value.replace(/[\p{Cc}\p{Cs}]/gu, ' ').slice(0, 200) : '';

/** The signals in a workflow's history, each with when the server received it. One with no id is named by its place. */
export async function signalsIn(client: Client, workflowId: string, execution: string): Promise<ReceivedRequest[]> {
  const { events } = await client.workflow.getHandle(workflowId, execution).fetchHistory();
  const counts = new Map<string, number>();
  return (events ?? []).flatMap(({ workflowExecutionSignaledEventAttributes: signal, eventTime }) => {
    if (!signal) return [];
    const name = signal.signalName ?? '';
    const index = counts.get(name) ?? 0;
    counts.set(name, index + 1);
    const payload = fieldsIn(client, signal.input);
    const { seconds, nanos } = present(eventTime);
    return {
      name,
      payload,
      at: Number(seconds) * 1000 + Math.floor((nanos ?? 0) / 1e6),
      actor: asLabel(payload.by) || asLabel(signal.identity) || 'unknown',
      requestId: asLabel(payload.requestId) || `${execution}/${name}/${index}`,
    };
  });
}

/** Copies to Postgres the requests that a timeline's workflow has received. From then on Temporal cannot lose them. */
export async function keepReceipts(session: Session, { kind, key }: TimelineId, execution: string): Promise<void> {
  const { client, id } = await session.temporal();
  const names: readonly string[] = TIMELINE_KINDS[kind].signals;
  const requests = await signalsIn(client, id(workflowNameOf({ kind, key })), execution);
  await saveReceipts(
    await session.database(),
    requests.filter(({ name }) => names.includes(name)).map((request) => ({ ...request, kind, key, execution })),
  );
}

/** The timelines with a request that waits for a verdict, and that their running workflow, if any, does not have. */
export async function withLostRequests(
  session: Session,
  only?: TimelineId,
): Promise<(TimelineId & { running?: string })[]> {
  const receipts = await unjudgedReceipts(await session.database(), only);
  const lost = [];
  for (const [name, own] of groupBy(receipts, workflowNameOf)) {
    const { client, id } = await session.temporal();
    const running = await runningAs(client, id(name));
    const { kind, key } = present(own[0]);
    if (own.some(({ execution }) => execution !== running)) lost.push({ kind, key, running });
  }
  return lost;
}

/** Has a timeline judge what was lost, in a new workflow if it has none. */
export const wakeTimeline = async (session: Session, id: TimelineId): Promise<void> =>
  sendSignal(await session.temporal(), { ...startOf(id), signal: WAKE });

export async function resumeLost(session: Session, id: TimelineId): Promise<boolean> {
  const isLost = (await withLostRequests(session, id)).length > 0;
  if (isLost) await wakeTimeline(session, id);
  return isLost;
}

/** Gives a timeline a new workflow, which goes on from Postgres, and from the requests that the last one had not judged. */
export async function restartTimeline(session: Session, timeline: TimelineId): Promise<void> {
  const { client, id } = await session.temporal();
  const handle = client.workflow.getHandle(id(workflowNameOf(timeline)));
  const last = await unlessNotFound(handle.describe());
  if (last) {
    // Kept before it ends and after, since another command may start the next in between.
    await keepReceipts(session, timeline, last.runId);
    await unlessNotFound(client.workflow.getHandle(handle.workflowId, last.runId).terminate('firme doctor --repair'));
    await keepReceipts(session, timeline, last.runId);
  }
  await wakeTimeline(session, timeline);
}
