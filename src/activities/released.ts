import { Context } from '@temporalio/activity';
import type { AdvanceOrder, Progress } from '../core/workflow-api/timelines.js';
import { receiptOf } from './receipt.js';
import type { OnTimeline } from './timelines.js';

/** The one activity of the timelines that 0.1.0 started: it opens, makes every step that is due, and judges a letter. */
export const releasedActivities = (onTimeline: OnTimeline) => ({
  advanceTimeline({ kind, key, options, startedAt, now, letter }: AdvanceOrder): Promise<Progress> {
    const { workflowExecution, activityId } = Context.current().info;
    return onTimeline(
      { kind, key, now, token: `${workflowExecution?.runId ?? ''}/${activityId}` },
      async (timeline) => {
        const receipt = letter && (await receiptOf(letter));
        const until = receipt ? receipt.at - 1 : now;
        let progress = await timeline.open(options, startedAt);
        while (progress.steps[0] && progress.steps[0].at <= until)
          progress = await timeline.makeStep(progress.steps[0]);
        return receipt ? timeline.judge(receipt) : progress;
      },
    );
  },
});
