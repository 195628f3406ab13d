import type { Fact } from '../core/values/facts.js';

export type OnProgress = (step: Fact) => void;

export const SAY_AFTER_MS = 5000;

/** Says once what is being waited for, if that takes more than a few seconds. */
export async function sayIfSlow<T>(work: PromiseLike<T>, progress: OnProgress, waitingFor: Fact): Promise<T> {
  const timer = setTimeout(() => progress(waitingFor), SAY_AFTER_MS);
  try {
    return await work;
  } finally {
    clearTimeout(timer);
  }
}
