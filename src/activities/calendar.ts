import type { Database } from '../store/database.js';
import { latestBatch } from '../store/inputs/load-inputs.js';
import { listRuns } from '../store/runs/read-runs.js';
import { removeWaitingRun, saveWaitingRun, type WaitingRun } from '../store/runs/waiting-runs.js';

export const calendarActivities = (database: Database) => ({
  latestBatch: () => latestBatch(database),
  isPublished: async (period: string, version: string) => (await listRuns(database, { period, version })).length > 0,
  markWaiting: (run: WaitingRun) => saveWaitingRun(database, run),
  clearWaiting: (workflowId: string) => removeWaitingRun(database, workflowId),
});
