export const DEFAULT_TASK_QUEUE = 'firme';

/** Markets that share a namespace have their own task queues, and so their own workflow ids. */
export const idOnQueue = (taskQueue: string, name: string): string =>
  taskQueue === DEFAULT_TASK_QUEUE ? name : `${taskQueue}.${name}`;

/** Notices are posted from a queue of their own, so that a slow webhook takes no slot from a deadline. */
export const noticeQueueOf = (taskQueue: string): string => `${taskQueue}-notices`;

export const INPUTS_CHANGED = 'inputsChanged';

/** Calculations have a queue of their own too, so that a backfill takes no slot from a deadline. */
export const calculationQueueOf = (taskQueue: string): string => `${taskQueue}-calculations`;

export const CALCULATIONS_AT_ONCE = 4;

/** Has a timeline's workflow look at Postgres again. */
export const WAKE = 'wake';

/** And so are e-mails. */
export const mailQueueOf = (taskQueue: string): string => `${taskQueue}-mail`;
