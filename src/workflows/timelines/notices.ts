import { proxyActivities, workflowInfo } from '@temporalio/workflow';
import type { Activities } from '../../activities/index.js';
import { mailQueueOf, noticeQueueOf } from '../../core/workflow-api/names.js';

/** Posts a notice to the webhook, and tries again until it is taken or refused for good. */
export async function deliverNotice({ notice }: { notice: string }): Promise<void> {
  const webhook = proxyActivities<Activities>({
    taskQueue: noticeQueueOf(workflowInfo().taskQueue),
    startToCloseTimeout: '20 seconds',
    retry: { initialInterval: '1 second', maximumInterval: '10 minutes' },
  });
  await webhook.postNotice(notice);
}

/** Mails a notice to a user, and tries again until the server takes it or refuses it for good. */
export async function mailAlert(alert: { notice: string; user: number }): Promise<void> {
  const mail = proxyActivities<Activities>({
    taskQueue: mailQueueOf(workflowInfo().taskQueue),
    startToCloseTimeout: '1 minute',
    // A deadline can be hours away when the server comes back.
    retry: { initialInterval: '1 second', maximumInterval: '1 minute' },
  });
  await mail.sendAlert(alert);
}
