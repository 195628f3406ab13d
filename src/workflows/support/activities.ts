import { proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../../activities/index.js';

const retry = { initialInterval: '1 second', maximumInterval: '30 seconds' } as const;

/** For work that takes seconds or minutes. It gives up after some 25 minutes of faults, since someone is waiting. */
export const calculations = proxyActivities<Activities>({
  startToCloseTimeout: '30 minutes',
  heartbeatTimeout: '20 seconds',
  retry: { ...retry, maximumAttempts: 50 },
});

export const BOOKKEEPING = { startToCloseTimeout: '10 minutes', heartbeatTimeout: '10 seconds', retry } as const;

/** For short steps. These never give up. */
export const bookkeeping = proxyActivities<Activities>(BOOKKEEPING);
