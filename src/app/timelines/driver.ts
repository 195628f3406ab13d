import { randomBytes } from 'node:crypto';
import { Inputs } from '../../core/inputs/inputs.js';
import { keyOf } from '../../core/inputs/rows.js';
import { timelineOf } from '../../core/timelines/all.js';
import { type Notice, noticesOf } from '../../core/timelines/audience.js';
import { type EventOf, stated } from '../../core/timelines/events.js';
import { type TimelineId, workflowNameOf } from '../../core/timelines/kinds.js';
import { statedReceipt } from '../../core/timelines/late-entry.js';
import {
  type Effects,
  type Move,
  type Needs,
  noEffects,
  type Situation,
  type Step,
} from '../../core/timelines/timeline.js';
import type { Instant } from '../../core/values/calendar/bogota.js';
import { present } from '../../core/values/collections.js';
import { Refusal } from '../../core/values/findings.js';
import type { Fields } from '../../core/values/schemas.js';
import { english } from '../../messages/index.js';
import type { Database } from '../../store/database.js';
import { loadInputs } from '../../store/inputs/load-inputs.js';
import { keysOfTimelines, lastSeqOf, type TimelineHead } from '../../store/timelines/heads.js';
import type { ReceivedRequest } from '../../store/timelines/receipts.js';
import { commitChange, listResults, type TimelineEvent } from '../../store/timelines/timelines.js';
import { noticeId } from './notices.js';

export interface DriverOptions {
  activity: string;
  /** Temporal's run id of the calling workflow. */
  execution?: string;
  /** By Temporal's clock. */
  now: Instant;
  newSeed?: (draw: string) => string;
  onEvent: (head: TimelineHead, event: TimelineEvent) => void;
}

const TIMER = { actor: 'timer', requestId: null, refusal: null };

export async function loadSituation(
  database: Database,
  { scope = [], resultsOf, timelines }: Needs = {},
  given: Pick<Situation, 'at' | 'now' | 'newSeed'>,
): Promise<Situation> {
  const inputs = scope.length > 0 ? await loadInputs(database, scope) : new Inputs();
  return {
    ...given,
    inputs,
    results: resultsOf ? await listResults(database, resultsOf === 'all' ? resultsOf : resultsOf(inputs)) : [],
    timelines: timelines && (await keysOfTimelines(database, timelines.kind, timelines.among)),
    asText: english,
  };
}

export const refusalOf = ({ name, at, actor, requestId }: ReceivedRequest, refusal: Refusal): TimelineEvent => ({
  ...{ at, actor, requestId, action: name },
  refusal: present(refusal.findings[0]).code,
  facts: [refusal.fact],
});

/** Loads what a timeline's moves need, makes them in the core, and stores each with its effects. */
export class TimelineDriver {
  constructor(
    private readonly database: Database,
    private readonly id: TimelineId,
    private readonly options: DriverOptions,
  ) {}

  private situationFor(needs: Needs | undefined, at: Instant, seq: number): Promise<Situation> {
    const newSeed = () => this.options.newSeed?.(`${this.id.key} ${seq}`) ?? randomBytes(32).toString('hex');
    return loadSituation(this.database, needs, { at, now: Math.max(at, this.options.now), newSeed });
  }

  private async commit(
    seq: number,
    state: unknown,
    event: TimelineEvent,
    effects: Effects,
    told: Notice[] = [],
  ): Promise<TimelineHead> {
    const { id, options } = this;
    const head = { ...id, seq, state, open: timelineOf(id.kind).steps(state).length > 0 };
    const notices = told.map((notice, index) => ({
      ...notice,
      id: noticeId(`${workflowNameOf(id)}/${seq}/${index}/${event.at}`),
      subject: id.key,
      about: id.kind,
      at: event.at,
    }));

    // A move can withdraw a row and write it anew.
    const rows = [...new Map(effects.rows.map((row) => [keyOf(row), row])).values()];
    await commitChange(this.database, { ...effects, head, event, activity: options.activity, notices, rows });
    options.onEvent(head, event);
    return head;
  }

  private async make(
    head: TimelineHead,
    move: Move<unknown>,
    event: Omit<TimelineEvent, 'facts'>,
    late?: EventOf<'entered-late'>,
  ): Promise<TimelineHead> {
    const turn = {
      ...(await this.situationFor(move.needs, late?.receivedAt ?? event.at, head.seq)),
      ...noEffects(),
      state: structuredClone(head.state),
    };
    const events = [...(late ? [late] : []), ...move.make(turn)];
    const notices = noticesOf(events, timelineOf(this.id.kind).view(turn.state).parties);
    return this.commit(head.seq + 1, turn.state, { ...event, facts: events.map(stated) }, turn, notices);
  }

  async open(options: Fields, at: Instant, actor: string): Promise<TimelineHead> {
    const timeline = timelineOf(this.id.kind);
    const opening = timeline.opening(this.id.key, options);
    const state = opening.open(await this.situationFor(opening.needs, at, 0));
    return this.commit(
      (await lastSeqOf(this.database, this.id)) + 1,
      state,
      { ...TIMER, at, actor, action: 'start', facts: [timeline.view(state).summary] },
      noEffects(),
    );
  }

  /** Makes the step that is due first, as of the instant when it was due. */
  makeStep(head: TimelineHead, step: Step<unknown>): Promise<TimelineHead> {
    return this.make(head, step, { ...TIMER, at: step.at, action: step.name });
  }

  /** A refused request is recorded too, and changes nothing else. */
  async judge(head: TimelineHead, request: ReceivedRequest): Promise<TimelineHead> {
    const { name, payload, at, actor, requestId } = request;
    const event = { at, actor, requestId, action: name, refusal: null };
    try {
      const move = present(timelineOf(this.id.kind).requests[name])(head.state, payload);
      return await this.make(head, move, event, statedReceipt(name, payload, at));
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      return this.commit(head.seq + 1, head.state, refusalOf(request, thrown), noEffects());
    }
  }
}
