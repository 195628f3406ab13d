import { defineSignal, getExternalWorkflowHandle, setHandler, workflowInfo } from '@temporalio/workflow';
import { present } from '../../../core/values/collections.js';
import type { PartPlan, Progress } from '../../../core/workflow-api/timelines.js';
import { show } from '../../support/monitoring.js';
import { waitFor } from '../../support/waiting.js';
import { wake } from '../interface.js';

export const replan = defineSignal<[PartPlan]>('replan');

/**
 * Keeps the time of one availability test: notice, end, reminder, the 12 hours, verification. At each it wakes the
 * contract, which makes the step. Requests also go to the contract, so that one history puts them all in order.
 */
export async function ddvTest(first: PartPlan, labels: Progress['labels']): Promise<string> {
  let plan = first;
  setHandler(replan, (next) => void (plan = next), { description: 'Sent by the contract, and by nobody else.' });
  const contract = getExternalWorkflowHandle(present(workflowInfo().parent).workflowId);
  for (;;) {
    const current = plan;
    const isReplanned = () => plan !== current;
    show({ ...labels, stage: current.stage, nextDeadline: current.deadline ?? null }, current.summary);
    if (!current.timer) return current.summary;
    if (await waitFor(current.timer, isReplanned)) continue;
    await contract.signal(wake);
    await waitFor(undefined, isReplanned);
  }
}
