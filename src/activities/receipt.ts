import { Context } from '@temporalio/activity';
import type { Receipt } from '../app/timelines/advance.js';
import { present } from '../core/values/collections.js';
import type { Letter } from '../core/workflow-api/timelines.js';

/**
 * When the server received one of the calling workflow's signals. A workflow cannot tell: after an outage it is handed
 * its signals before its timers, so a late request would look in time.
 */
export async function receiptOf({ name, index }: Letter): Promise<Receipt> {
  const { client, info } = Context.current();
  const { workflowId, runId } = present(info.workflowExecution);
  const history = await client.workflow.getHandle(workflowId, runId).fetchHistory();
  const event = present(
    history.events?.filter((entry) => entry.workflowExecutionSignaledEventAttributes?.signalName === name)[index],
  );
  const { seconds, nanos } = present(event.eventTime);
  return {
    at: Number(seconds) * 1000 + Math.floor((nanos ?? 0) / 1e6),
    identity: event.workflowExecutionSignaledEventAttributes?.identity ?? '',
    letterId: `${runId}/${name}/${index}`,
  };
}
