// A change that a running workflow would not survive: it waits before it calculates.
import { sleep } from '@temporalio/workflow';
import type { RunRequest } from '../../src/core/settlement/settle.js';
import { settleMonth as released } from '../../src/workflows/settlement/settlement.js';

export const settleMonth = (request: RunRequest) => sleep('1 minute').then(() => released(request));
