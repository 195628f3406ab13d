import { Context } from '@temporalio/activity';
import { advanceTimeline } from '../app/timelines/advance.js';
import type { DriverOptions } from '../app/timelines/driver.js';
import type { AdvanceOrder, Progress } from '../core/workflow-api/timelines.js';
import type { Database } from '../store/database.js';
import type { TimelineEvent, TimelineHead } from '../store/timelines/timelines.js';
import { startFollowUps } from './follow-ups.js';
import { receiptOf } from './receipt.js';

function onEvent({ kind, key, seq }: TimelineHead, { action, refusal, message }: TimelineEvent): void {
  const { log, metricMeter } = Context.current();
  metricMeter.createCounter('firme_timeline_events').add(1, { action, refused: refusal !== null });
  if (message) log.info('Timeline event', { kind, key, seq, action, refusal });
}

export const timelineActivities = (database: Database, options: Pick<DriverOptions, 'postsNotices' | 'newSeed'>) => ({
  async advanceTimeline(order: AdvanceOrder): Promise<Progress> {
    const { workflowExecution, activityId } = Context.current().info;
    const activity = `${workflowExecution?.runId ?? ''}/${activityId}`;
    const receipt = order.letter && (await receiptOf(order.letter));
    const { progress, followUps } = await advanceTimeline(database, order, receipt, { ...options, activity, onEvent });
    await startFollowUps(followUps);
    return progress;
  },
});
