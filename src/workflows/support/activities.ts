import { type ActivityOptions, proxyActivities, workflowInfo } from '@temporalio/workflow';
import type { CalculationName } from '../../activities/calculations/calculate.js';
import type { Activities } from '../../activities/index.js';
import { calculationQueueOf } from '../../core/workflow-api/names.js';

const retry = { initialInterval: '1 second', maximumInterval: '30 seconds' } as const;

/** These give up after some 25 minutes of faults, since someone is waiting. */
const AWAITED = {
  startToCloseTimeout: '30 minutes',
  heartbeatTimeout: '20 seconds',
  retry: { ...retry, maximumAttempts: 50 },
} as const;

export const publishing = proxyActivities<Pick<Activities, 'publishRun'>>(AWAITED);

/** For work that takes seconds or minutes. */
export const calculations = (options: ActivityOptions = AWAITED) =>
  proxyActivities<Pick<Activities, CalculationName>>({
    ...options,
    taskQueue: calculationQueueOf(workflowInfo().taskQueue),
  });

export const BOOKKEEPING = { startToCloseTimeout: '10 minutes', heartbeatTimeout: '10 seconds', retry } as const;

/** For short steps. These never give up. */
export const bookkeeping = proxyActivities<Activities>(BOOKKEEPING);
