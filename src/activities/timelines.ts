import { Context } from '@temporalio/activity';
import { TimelineWork } from '../app/timelines/advance.js';
import type { DriverOptions } from '../app/timelines/driver.js';
import type { LetterOrder, OpeningOrder, Order, Progress, StepOrder } from '../core/workflow-api/timelines.js';
import type { Database } from '../store/database.js';
import type { TimelineHead } from '../store/timelines/heads.js';
import type { TimelineEvent } from '../store/timelines/timelines.js';
import { temporalNow } from './clock.js';
import { startFollowUps } from './follow-ups.js';
import { receiptOf } from './receipt.js';

function onEvent({ kind, key, seq }: TimelineHead, { action, refusal, facts }: TimelineEvent): void {
  const { log, metricMeter } = Context.current();
  metricMeter.createCounter('firme_timeline_events').add(1, { action, refused: refusal !== null });
  if (facts.length > 0) log.info('Timeline event', { kind, key, seq, action, refusal });
}

export type OnTimeline = (order: Order, work: (timeline: TimelineWork) => Promise<Progress>) => Promise<Progress>;

export const onTimelineIn =
  (database: Database, { newSeed }: Pick<DriverOptions, 'newSeed'>): OnTimeline =>
  async ({ kind, key, now, token }, work) => {
    const execution = Context.current().info.workflowExecution?.runId;
    const options = { activity: token, execution, now: Math.max(now, temporalNow()), newSeed, onEvent };
    const timeline = new TimelineWork(database, { kind, key }, options);
    const progress = await work(timeline);
    await startFollowUps(await timeline.followUps());
    return progress;
  };

/** The core decides what each step and request does. Their activities differ in name, so that a history reads as the regulation. */
export function timelineActivities(onTimeline: OnTimeline) {
  const open = (order: OpeningOrder) => onTimeline(order, (timeline) => timeline.open(order.options, order.startedAt));
  const step = (order: StepOrder) => onTimeline(order, (timeline) => timeline.makeStep(order.step));
  const request = (order: LetterOrder) =>
    onTimeline(order, async (timeline) => timeline.judge(await receiptOf(order.letter)));
  return {
    openContract: open,
    drawTestDay: step,
    notifyGenerator: step,
    checkForProgramme: step,
    endTestHours: step,
    remindToDeclare: step,
    judgeSilence: step,
    verifyReadings: step,
    remindToRequest: step,
    judgeNoRequest: step,
    findActivatedDays: step,
    endContract: step,
    changeAgent: step,
    recordDeclaration: request,
    drawRequestedTest: request,
    recordProgramme: request,
    changeTestForCnd: request,
    recordNotSent: request,
    verifyAgain: request,
    voidTest: request,
    changeTerms: request,
    annulContract: request,
    lookAtImport: request,

    openFrontier: open,
    remindToUpdateBaseline: step,
    withdrawUnlessUpdated: step,
    withdrawSelfGenerator: step,
    recordBaseline: request,
    decideApproval: request,
    recordSelfGeneration: request,

    openCurveUpdates: open,
    applyCurveUpdate: step,
    expireCurveUpdate: step,
    recordCurveUpdate: request,
    applyCurveUpdateNow: request,
    changeRepresentative: request,

    openRecord: open,
    barFrontiers: step,
    recordGenerationTest: request,
    publishResults: request,
    publishDecided: step,

    recordReadings: request,
    recordProposal: request,
    registerProposal: request,
    declineProposal: request,
    lapseProposal: step,
    recordObjection: request,
    answerObjection: request,
    closeObjection: request,
    remindOfObjection: step,
  };
}
