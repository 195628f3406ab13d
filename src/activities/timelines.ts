import { Context } from '@temporalio/activity';
import { type DriverOptions, type Request, TimelineDriver } from '../app/timelines/driver.js';
import { timelineOf } from '../core/timelines/all.js';
import type { TimelineId } from '../core/timelines/kinds.js';
import { asPayload, type Payload } from '../core/timelines/payload.js';
import { type PartView, stepsInOrder, type TimelineView } from '../core/timelines/timeline.js';
import type { Instant } from '../core/values/calendar/bogota.js';
import type { Database } from '../store/database.js';
import { followUpsOf, listEvents, readHead, type TimelineHead } from '../store/timelines/timelines.js';
import { startFollowUps } from './follow-ups.js';
import { receiptOf } from './receipt.js';

/** A signal, as the workflow got it. `index` counts the run's signals of that name. */
export interface Letter {
  name: string;
  index: number;
  payload: unknown;
}

export interface AdvanceOrder extends TimelineId {
  /** The workflow's input and start time, for a timeline that is not yet stored. */
  options: Payload;
  startedAt: Instant;
  now: Instant;
  /** With a letter, time moves only as far as its receipt, since later letters may be waiting. */
  letter?: Letter;
}

export interface Timer {
  at: Instant;
  name: string;
}

export type PartPlan = PartView & { timer?: Timer };

export interface Progress extends Omit<TimelineView, 'parts'> {
  open: boolean;
  timer?: Timer;
  parts: PartPlan[];

  /** What came of the letter. */
  verdict?: string;
}

const label = (value: unknown): string =>
  typeof value === 'string' ? value.replace(/[\p{Cc}\p{Cs}]/gu, ' ').slice(0, 200) : '';

async function requestIn({ name, index, payload: sent }: Letter, runId: string): Promise<Request> {
  const { at, identity } = await receiptOf(name, index);
  const payload = asPayload(sent);
  return {
    name,
    payload,
    at,
    actor: label(payload.by) || label(identity) || 'unknown',
    requestId: label(payload.requestId) || `${runId}/${name}/${index}`,
  };
}

function progressOf({ kind, state, open }: TimelineHead): Progress {
  const timeline = timelineOf(kind);
  const steps = stepsInOrder(timeline, state);
  const timerOf = (part?: string) =>
    steps.filter((step) => step.part === part).map(({ at, name }) => ({ at, name }))[0];
  const { parts = [], ...view } = timeline.view(state);
  return { ...view, open, timer: timerOf(), parts: parts.map((part) => ({ ...part, timer: timerOf(part.name) })) };
}

export const timelineActivities = (database: Database, driverOptions: Omit<DriverOptions, 'activity'>) => ({
  /** Safe to repeat: a step that was made is no longer due, and a request is judged once. */
  async advanceTimeline({ kind, key, options, startedAt, now, letter }: AdvanceOrder): Promise<Progress> {
    const id = { kind, key };
    const { workflowExecution, activityId } = Context.current().info;
    const runId = workflowExecution?.runId ?? '';
    const activity = `${runId}/${activityId}`;
    const driver = new TimelineDriver(database, id, { ...driverOptions, activity });
    const request = letter && (await requestIn(letter, runId));

    let head =
      (await readHead(database, id)) ??
      (await driver.open(options, startedAt, label(options.by) || (request?.actor ?? 'operator')));
    // A request that arrives at the very instant of a deadline is in time.
    head = await driver.catchUp(head, request ? request.at - 1 : now);
    const verdicts = () => (request ? listEvents(database, id, request.requestId) : Promise.resolve([]));
    if (request && (await verdicts()).length === 0) head = await driver.judge(head, request);

    const [verdict] = (await verdicts()).map(({ refusal, message }) => (refusal ? `Refused: ${message}` : message));
    await startFollowUps(await followUpsOf(database, id, activity));
    return { ...progressOf(head), verdict };
  },
});
