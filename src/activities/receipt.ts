import { Context } from '@temporalio/activity';
import { signalsIn } from '../app/timelines/receipts.js';
import { present } from '../core/values/collections.js';
import type { Letter } from '../core/workflow-api/timelines.js';
import type { ReceivedRequest } from '../store/timelines/receipts.js';

/**
 * One of the calling workflow's signals, with when the server received it. A workflow cannot tell: after an outage it is
 * handed its signals before its timers, so a late request would look in time.
 */
export async function receiptOf({ name, index }: Letter): Promise<ReceivedRequest> {
  const { client, info } = Context.current();
  const { workflowId, runId } = present(info.workflowExecution);
  return present((await signalsIn(client, workflowId, runId)).filter((signal) => signal.name === name)[index]);
}
