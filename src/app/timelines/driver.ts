import { randomBytes } from 'node:crypto';
import { Inputs } from '../../core/inputs/inputs.js';
import { timelineOf } from '../../core/timelines/all.js';
import { type TimelineId, workflowNameOf } from '../../core/timelines/kinds.js';
import {
  type Effects,
  type Facts,
  type Move,
  type Needs,
  noEffects,
  stepsInOrder,
} from '../../core/timelines/timeline.js';
import type { Instant } from '../../core/values/calendar/bogota.js';
import { present } from '../../core/values/collections.js';
import { Refusal } from '../../core/values/findings.js';
import type { Fields } from '../../core/values/schemas.js';
import type { Database } from '../../store/database.js';
import { loadInputs } from '../../store/inputs/load-inputs.js';
import { commitChange, listResults, type TimelineEvent, type TimelineHead } from '../../store/timelines/timelines.js';
import { deliveryOf, noticeId } from './notices.js';

export interface ReceivedRequest {
  name: string;
  payload: Fields;
  at: Instant;
  actor: string;
  requestId: string;
}

export interface DriverOptions {
  activity: string;
  /** Whether each notice gets a workflow that posts it. */
  postsNotices: boolean;
  newSeed?: (draw: string) => string;
  onEvent: (head: TimelineHead, event: TimelineEvent) => void;
}

const TIMER = { actor: 'timer', requestId: null, refusal: null };

/** Loads what a timeline's moves need, makes them in the core, and stores each with its effects. */
export class TimelineDriver {
  constructor(
    private readonly database: Database,
    private readonly id: TimelineId,
    private readonly options: DriverOptions,
  ) {}

  private async factsFor(needs: Needs | undefined, at: Instant, seq: number): Promise<Facts> {
    return {
      at,
      inputs: needs?.scope ? await loadInputs(this.database, needs.scope) : new Inputs(),
      results: needs?.resultsOf ? await listResults(this.database, needs.resultsOf) : [],
      newSeed: () => this.options.newSeed?.(`${this.id.key} ${seq}`) ?? randomBytes(32).toString('hex'),
    };
  }

  private async commit(seq: number, state: unknown, event: TimelineEvent, effects: Effects): Promise<TimelineHead> {
    const { id, options } = this;
    const head = { ...id, seq, state, open: timelineOf(id.kind).steps(state).length > 0 };
    const notices = effects.notices.map((notice, index) => ({
      ...notice,
      id: noticeId(`${workflowNameOf(id)}/${seq}/${index}/${event.at}`),
      subject: id.key,
      at: event.at,
    }));

    const followUps = [...effects.followUps, ...(options.postsNotices ? notices.map(deliveryOf) : [])];
    await commitChange(this.database, { ...effects, head, event, activity: options.activity, notices, followUps });
    options.onEvent(head, event);
    return head;
  }

  private async make(
    head: TimelineHead,
    move: Move<unknown>,
    event: Omit<TimelineEvent, 'message'>,
  ): Promise<TimelineHead> {
    const turn = {
      ...(await this.factsFor(move.needs, event.at, head.seq)),
      ...noEffects(),
      state: structuredClone(head.state),
    };
    const message = move.make(turn);
    return this.commit(head.seq + 1, turn.state, { ...event, message }, turn);
  }

  async open(options: Fields, at: Instant, actor: string): Promise<TimelineHead> {
    const timeline = timelineOf(this.id.kind);
    const opening = timeline.opening(this.id.key, options);
    const state = opening.open(await this.factsFor(opening.needs, at, 0));
    return this.commit(
      1,
      state,
      { ...TIMER, at, actor, action: 'start', message: timeline.view(state).summary },
      noEffects(),
    );
  }

  /** Makes every step that is due by `until`, in order, each as of the instant when it was due. */
  async catchUp(from: TimelineHead, until: Instant): Promise<TimelineHead> {
    let head = from;
    for (;;) {
      const [step] = stepsInOrder(timelineOf(this.id.kind), head.state);
      if (!step || step.at > until) return head;
      head = await this.make(head, step, { ...TIMER, at: step.at, action: step.name });
    }
  }

  /** A refused request is recorded too, and changes nothing else. */
  async judge(head: TimelineHead, { name, payload, at, actor, requestId }: ReceivedRequest): Promise<TimelineHead> {
    const event = { at, actor, requestId, action: name, refusal: null };
    try {
      return await this.make(head, present(timelineOf(this.id.kind).requests[name])(head.state, payload), event);
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      return this.commit(
        head.seq + 1,
        head.state,
        { ...event, refusal: present(thrown.findings[0]).code, message: thrown.message },
        noEffects(),
      );
    }
  }
}
