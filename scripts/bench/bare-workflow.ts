import { proxyActivities, sleep } from '@temporalio/workflow';

const { nothing } = proxyActivities<{ nothing: () => Promise<void> }>({ startToCloseTimeout: '10 minutes' });

/** The baseline of a deadline: one timer and one empty activity. */
export async function bare(at: number): Promise<void> {
  await sleep(Math.max(1, at - Date.now()));
  await nothing();
}
