import type { WorkflowInterceptorsFactory } from '@temporalio/workflow';

const ABOUT_TO_FIRE_MS = 3_600_000;

/**
 * Keeps from the time-skipping server the cancellation of a timer that is about to fire. If it fires during the task that
 * cancels it, that server refuses the task, never retries it, and stops skipping for good (temporalio/sdk-java#3088).
 * The workflow still sees its timer cancelled, and the SDK ignores the firing.
 */
export const interceptors: WorkflowInterceptorsFactory = () => {
  const dueAt = new Map<unknown, number>();
  const isAboutToFire = (timer: unknown) => (dueAt.get(timer) ?? 0) - Date.now() < ABOUT_TO_FIRE_MS;
  return {
    internals: [
      {
        concludeActivation: (input, next) => {
          for (const { startTimer } of input.commands)
            if (startTimer)
              dueAt.set(startTimer.seq, Date.now() + Number(startTimer.startToFireTimeout?.seconds ?? 0) * 1000);
          return next({
            ...input,
            commands: input.commands.filter(({ cancelTimer }) => !cancelTimer || !isAboutToFire(cancelTimer.seq)),
          });
        },
      },
    ],
  };
};
