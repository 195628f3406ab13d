import { condition } from '@temporalio/workflow';
import { toClock } from '../../core/values/calendar/bogota.js';
import type { Timer } from '../../core/workflow-api/timelines.js';

/** Waits on a named timer, if there is one. Returns true if `isWoken` ended the wait. */
export async function waitFor(timer: Timer | undefined, isWoken: () => boolean): Promise<boolean> {
  if (isWoken()) return true;
  if (!timer) return condition(isWoken).then(() => true);
  const delay = timer.at - Date.now();
  return delay > 0 && condition(isWoken, delay, { summary: `${timer.name}, ${toClock(timer.at)}` });
}
