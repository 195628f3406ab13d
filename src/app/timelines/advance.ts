import { timelineOf } from '../../core/timelines/all.js';
import type { TimelineId } from '../../core/timelines/kinds.js';
import { type FollowUp, type Step, stepsInOrder } from '../../core/timelines/timeline.js';
import type { Instant } from '../../core/values/calendar/bogota.js';
import { groupBy, present } from '../../core/values/collections.js';
import { fact } from '../../core/values/facts.js';
import { asFields, type Fields } from '../../core/values/schemas.js';
import { type Letter, type PlannedStep, type Progress, WHOLE } from '../../core/workflow-api/timelines.js';
import { english } from '../../messages/index.js';
import { inWords } from '../../messages/speaker.js';
import { withSpanish } from '../../reports/deadline-json.js';
import type { Database } from '../../store/database.js';
import { readHead, type TimelineHead } from '../../store/timelines/heads.js';
import { followUpsOf, listEvents } from '../../store/timelines/timelines.js';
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

const nextStepOf = ({ kind, state }: TimelineHead): Step<unknown> | undefined =>
  stepsInOrder(timelineOf(kind), state)[0];

const planned = ({ at, name, part = WHOLE }: Step<unknown>): PlannedStep => ({ at, name, part });

function progressOf({ kind, state, open }: TimelineHead): Progress {
  const timeline = timelineOf(kind);
  const steps = [...groupBy(stepsInOrder(timeline, state).map(planned), ({ part }) => part).values()].map(([first]) =>
    present(first),
  );
  const { parts = [], stage, summary, labels, deadlines } = timeline.view(state);
  const timerOf = (isOwn: (part: string) => boolean) =>
    steps.filter(({ part }) => isOwn(part)).map(({ at, name }) => ({ at, name }))[0];
  return {
    ...{ stage, summary: english(summary), labels, open, steps },
    deadlines: deadlines.map((deadline) => inWords(english, { ...deadline, ...withSpanish(deadline) })),
    timer: timerOf((part) => !parts.some(({ name }) => name === part)),
    parts: parts.map((view) => ({
      ...view,
      summary: english(view.summary),
      timer: timerOf((part) => part === view.name),
    })),
  };
}

/** One activity's work on a timeline. Each is safe to repeat: a step that was made is no longer due, and a request is judged once. */
export class TimelineWork {
  private readonly driver: TimelineDriver;

  constructor(
    private readonly database: Database,
    private readonly id: TimelineId,
    private readonly options: DriverOptions,
  ) {
    this.driver = new TimelineDriver(database, id, options);
  }

  private async head(): Promise<TimelineHead> {
    return present(await readHead(this.database, this.id));
  }

  async open(options: Fields, startedAt: Instant): Promise<Progress> {
    return progressOf(
      (await readHead(this.database, this.id)) ??
        (await this.driver.open(options, startedAt, label(options.by) || 'operator')),
    );
  }

  async makeStep({ at, name, part }: PlannedStep): Promise<Progress> {
    const head = await this.head();
    const step = nextStepOf(head);
    const isDue = step?.at === at && step.name === name && planned(step).part === part;
    return progressOf(isDue ? await this.driver.makeStep(head, step) : head);
  }

  /** Unless steps were due before it. A request that arrives at the very instant of a deadline is in time. */
  async judge(letter: Letter, receipt: Receipt): Promise<Progress> {
    const request = requestIn(letter, receipt);
    const verdicts = () => listEvents(this.database, this.id, request.requestId);
    let head = await this.head();
    if ((await verdicts()).length === 0) {
      if ((nextStepOf(head)?.at ?? Infinity) < request.at) return { ...progressOf(head), deferredTo: request.at };
      head = await this.driver.judge(head, request);
    }
    const { refusal, facts } = present((await verdicts())[0]);
    const why = fact('sentences', { sentences: facts });
    const verdict = english(refusal ? fact('request.refused', { why }) : why) || undefined;
    return { ...progressOf(head), verdict };
  }

  followUps(): Promise<FollowUp[]> {
    return followUpsOf(this.database, this.id, this.options.activity);
  }
}
