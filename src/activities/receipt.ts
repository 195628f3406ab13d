import { Context } from '@temporalio/activity';
import type { Instant } from '../core/values/calendar/bogota.js';
import { present } from '../core/values/collections.js';

export interface Receipt {
  at: Instant;
  /** Who sent it, as the client told the server. */
  identity: string;
}

/**
 * When the server received one of the calling workflow's signals. A workflow cannot tell: after an outage it is handed
 * its signals before its timers, so a late request would look in time.
 */
export async function receiptOf(signal: string, index: number): Promise<Receipt> {
  const { client, info } = Context.current();
  const { workflowId, runId } = present(info.workflowExecution);
  const history = await client.workflow.getHandle(workflowId, runId).fetchHistory();
  const event = present(
    history.events?.filter((entry) => entry.workflowExecutionSignaledEventAttributes?.signalName === signal)[index],
  );
  const { seconds, nanos } = present(event.eventTime);
  return {
    at: Number(seconds) * 1000 + Math.floor((nanos ?? 0) / 1e6),
    identity: event.workflowExecutionSignaledEventAttributes?.identity ?? '',
  };
}
