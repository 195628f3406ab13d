import { timelineOf } from '../../core/timelines/all.js';
import type { TimelineId } from '../../core/timelines/kinds.js';
import { type FollowUp, type Step, stepsInOrder } from '../../core/timelines/timeline.js';
import type { Instant } from '../../core/values/calendar/bogota.js';
import { groupBy, present } from '../../core/values/collections.js';
import { fact } from '../../core/values/facts.js';
import { Refusal } from '../../core/values/findings.js';
import type { Fields } from '../../core/values/schemas.js';
import { type PlannedStep, type Progress, WHOLE } from '../../core/workflow-api/timelines.js';
import { english } from '../../messages/index.js';
import { inWords } from '../../messages/speaker.js';
import { withSpanish } from '../../reports/deadline-json.js';
import type { Database } from '../../store/database.js';
import { readHead, recordedHead, type TimelineHead } from '../../store/timelines/heads.js';
import { type ReceivedRequest, unjudgedReceipts } from '../../store/timelines/receipts.js';
import { followUpsOf, listEvents, recordRefusal } from '../../store/timelines/timelines.js';
import { type DriverOptions, refusalOf, TimelineDriver } from './driver.js';
import { asLabel } from './receipts.js';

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

  /** A timeline whose row is gone goes on from its events. */
  private async stored(): Promise<TimelineHead | undefined> {
    return (await readHead(this.database, this.id)) ?? recordedHead(this.database, this.id);
  }

  private async head(): Promise<TimelineHead> {
    return present(await this.stored());
  }

  /** A request that cannot open its timeline gets that as its verdict. */
  private async begin(options: Fields, startedAt: Instant): Promise<TimelineHead> {
    const { database, id } = this;
    try {
      return await this.driver.open(options, startedAt, asLabel(options.by) || 'operator');
    } catch (thrown) {
      if (thrown instanceof Refusal)
        for (const request of await unjudgedReceipts(database, id))
          await recordRefusal(database, id, refusalOf(request, thrown));
      throw thrown;
    }
  }

  /** Judges the requests that an earlier workflow got and took with it, each after the steps that were due before it. */
  private async catchUp(from: TimelineHead, lost: ReceivedRequest[]): Promise<TimelineHead> {
    let head = from;
    for (const request of lost) {
      for (let step = nextStepOf(head); step && step.at < request.at; step = nextStepOf(head))
        head = await this.driver.makeStep(head, step);
      head = await this.driver.judge(head, request);
    }
    return head;
  }

  /** Every workflow begins here, so nothing is judged ahead of a request that was lost. */
  async open(options: Fields, startedAt: Instant): Promise<Progress> {
    const receipts = await unjudgedReceipts(this.database, this.id);
    const lost = receipts.filter(({ execution }) => execution !== this.options.execution);
    const begin = (at: Instant) => this.begin({ ...options, by: options.by ?? lost[0]?.actor }, at);
    const first = (await this.stored()) ?? (await begin(Math.min(startedAt, lost[0]?.at ?? Infinity)));
    const head = await this.catchUp(first, lost);
    const isRegisteredAgain = startedAt > (timelineOf(this.id.kind).annulledAt?.(head.state) ?? Infinity);
    return progressOf(isRegisteredAgain ? await begin(startedAt) : head);
  }

  async makeStep({ at, name, part }: PlannedStep): Promise<Progress> {
    const head = await this.head();
    const step = nextStepOf(head);
    const isDue = step?.at === at && step.name === name && planned(step).part === part;
    return progressOf(isDue ? await this.driver.makeStep(head, step) : head);
  }

  /** Unless steps were due before it. A request that arrives at the very instant of a deadline is in time. */
  async judge(request: ReceivedRequest): Promise<Progress> {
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
