import { timelineOf } from '../../core/timelines/all.js';
import { type FollowUp, stepsInOrder } from '../../core/timelines/timeline.js';
import type { Instant } from '../../core/values/calendar/bogota.js';
import { asFields } from '../../core/values/schemas.js';
import type { AdvanceOrder, Letter, Progress } from '../../core/workflow-api/timelines.js';
import type { Database } from '../../store/database.js';
import { followUpsOf, listEvents, readHead, type TimelineHead } from '../../store/timelines/timelines.js';
import { type DriverOptions, type ReceivedRequest, TimelineDriver } from './driver.js';

const label = (value: unknown): string =>
  typeof value === 'string' ? value.replace(/[\p{Cc}\p{Cs}]/gu, ' ').slice(0, 200) : '';

/** A letter, with when the server received it and who sent it. */
export interface Receipt {
  at: Instant;
  identity: string;
  /** Names the request if it has no id of its own. */
  letterId: string;
}

function requestIn({ name, payload: sent }: Letter, { at, identity, letterId }: Receipt): ReceivedRequest {
  const payload = asFields(sent);
  const actor = label(payload.by) || label(identity) || 'unknown';
  return { name, payload, at, actor, requestId: label(payload.requestId) || letterId };
}

function progressOf({ kind, state, open }: TimelineHead): Progress {
  const timeline = timelineOf(kind);
  const steps = stepsInOrder(timeline, state);
  const timerOf = (part?: string) =>
    steps.filter((step) => step.part === part).map(({ at, name }) => ({ at, name }))[0];
  const { parts = [], ...view } = timeline.view(state);
  return { ...view, open, timer: timerOf(), parts: parts.map((part) => ({ ...part, timer: timerOf(part.name) })) };
}

/** Safe to repeat: a step that was made is no longer due, and a request is judged once. */
export async function advanceTimeline(
  database: Database,
  { kind, key, options, startedAt, now, letter }: AdvanceOrder,
  receipt: Receipt | undefined,
  driverOptions: DriverOptions,
): Promise<{ progress: Progress; followUps: FollowUp[] }> {
  const id = { kind, key };
  const driver = new TimelineDriver(database, id, driverOptions);
  const request = letter && receipt && requestIn(letter, receipt);

  let head =
    (await readHead(database, id)) ??
    (await driver.open(options, startedAt, label(options.by) || (request?.actor ?? 'operator')));
  // A request that arrives at the very instant of a deadline is in time.
  head = await driver.catchUp(head, request ? request.at - 1 : now);
  const verdicts = () => (request ? listEvents(database, id, request.requestId) : Promise.resolve([]));
  if (request && (await verdicts()).length === 0) head = await driver.judge(head, request);

  const [verdict] = (await verdicts()).map(({ refusal, message }) => (refusal ? `Refused: ${message}` : message));
  return {
    progress: { ...progressOf(head), verdict },
    followUps: await followUpsOf(database, id, driverOptions.activity),
  };
}
