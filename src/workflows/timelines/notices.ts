import { proxyActivities, workflowInfo } from '@temporalio/workflow';
import type { Activities } from '../../activities/index.js';
import { noticeQueueOf } from '../../core/workflow-api/names.js';

/** Posts a notice to the webhook, and tries again until it is taken or refused for good. */
export async function deliverNotice({ notice }: { notice: string }): Promise<void> {
  const webhook = proxyActivities<Activities>({
    taskQueue: noticeQueueOf(workflowInfo().taskQueue),
    startToCloseTimeout: '20 seconds',
    retry: { initialInterval: '1 second', maximumInterval: '10 minutes' },
  });
  await webhook.postNotice(notice);
}
