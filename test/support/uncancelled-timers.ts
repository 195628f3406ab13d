import type { WorkflowInterceptorsFactory } from '@temporalio/workflow';

/**
 * Keeps the cancellation of a timer from the time-skipping server. If the timer fires during the task that cancels it,
 * that server refuses the task, never retries it, and stops skipping for good (temporalio/sdk-java#3088). A contract and
 * its test both have a timer at 08:00, so they run that race. The workflow still sees its timer cancelled, and the SDK
 * ignores the firing.
 */
export const interceptors: WorkflowInterceptorsFactory = () => ({
  internals: [
    {
      concludeActivation: (input, next) =>
        next({ ...input, commands: input.commands.filter((command) => !command.cancelTimer) }),
    },
  ],
});
