import type { WorkflowExecutionInfo } from '@temporalio/client';
import { type TimelineId, workflowNameOf } from '../../core/timelines/kinds.js';
import type { Instant } from '../../core/values/calendar/bogota.js';
import { type Fact, fact } from '../../core/values/facts.js';
import { Session } from '../../runtime/session.js';
import { type Damage, listHeads, type TimelineHead } from '../../store/timelines/heads.js';
import { temporalNow } from '../timelines/clock.js';
import { restartTimeline } from '../timelines/receipts.js';
import { runningWorkflows } from '../workflows/running-workflows.js';

export interface Health {
  status: 'ok' | 'warning' | 'failed';
  detail: Fact;
}

export const ok = (detail: Fact): Health => ({ status: 'ok', detail });

export const inSentences = (...sentences: Fact[]): Fact => fact('sentences', { sentences });

export const unless = (isFine: boolean, status: Health['status'], detail: Fact, remedy: Fact): Health =>
  isFine ? ok(detail) : { status, detail: inSentences(detail, remedy) };

/** One look at a market. What several checks need is asked for once. */
export class Examination {
  private readonly asked: {
    open?: Promise<TimelineHead[]>;
    running?: Promise<WorkflowExecutionInfo[]>;
    now?: Promise<Instant>;
  } = {};
  private readonly restarted = new Set<string>();
  /** Those among the open timelines. */
  readonly damages: Damage[] = [];

  constructor(
    readonly session: Session,
    readonly repairs: boolean,
  ) {}

  openTimelines(): Promise<TimelineHead[]> {
    return (this.asked.open ??= this.session
      .database()
      .then((database) => listHeads(database, { open: true }, (damage) => this.damages.push(damage))));
  }

  /** The latest first. */
  running(): Promise<WorkflowExecutionInfo[]> {
    return (this.asked.running ??= this.session.temporal().then(runningWorkflows));
  }

  now(): Promise<Instant> {
    return (this.asked.now ??= temporalNow(this.session));
  }

  /** Several checks can find one timeline stuck. */
  async restart(timelines: TimelineId[]): Promise<void> {
    for (const timeline of timelines) {
      const name = workflowNameOf(timeline);
      if (!this.restarted.has(name)) await restartTimeline(this.session, timeline);
      this.restarted.add(name);
    }
  }
}

export type Check = (examination: Examination) => Promise<Health>;
