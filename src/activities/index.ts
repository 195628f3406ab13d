import { mailingOf, sendAlert } from '../app/alerts/mail.js';
import { emptyOutbox, type Undelivered } from '../app/alerts/outbox.js';
import { deliveryOf, postNotice } from '../app/timelines/notices.js';
import { isPresent } from '../core/values/collections.js';
import { CALCULATIONS_AT_ONCE, mailQueueOf, noticeQueueOf } from '../core/workflow-api/names.js';
import type { MailSettings } from '../runtime/settings.js';
import type { Outbox, Work } from '../runtime/temporal/worker.js';
import { startThreads } from '../runtime/threads.js';
import { type AlertId, unsentAlerts } from '../store/alerts.js';
import type { Database } from '../store/database.js';
import { unpostedNotices } from '../store/timelines/notices.js';
import { type Calculate, calculateWith, calculatingBy } from './calculations/calculate.js';
import { startFollowUps } from './follow-ups.js';
import { guarded } from './guard.js';
import { meteringActivities } from './metering.js';
import { releasedActivities } from './released.js';
import { settlementActivities } from './settlement.js';
import { onTimelineIn, timelineActivities } from './timelines.js';

export interface ActivityOptions {
  webhookUrl?: string;
  mail?: MailSettings;
  redact?: (text: string) => string;
  /** Replaces the system's random source. It is told which timeline and event the draw is for. */
  newSeed?: (draw: string) => string;
  /** By default in the calling thread. */
  calculate?: Calculate;
}

export function createActivities(database: Database, options: ActivityOptions = {}) {
  const {
    webhookUrl,
    newSeed,
    redact = String,
    calculate = calculatingBy((order) => calculateWith(database, order)),
  } = options;
  const onTimeline = onTimelineIn(database, { newSeed });
  return guarded(redact, {
    startFollowUps,
    ...settlementActivities(database, calculate),
    ...meteringActivities(database, calculate),
    ...timelineActivities(onTimeline),
    ...releasedActivities(onTimeline),
    postNotice: (id: string) => postNotice(database, id, webhookUrl),
    sendAlert: (alert: AlertId) => sendAlert(database, alert, options.mail),
  });
}

const outbox = (queueOf: Outbox['queueOf'], undelivered: Undelivered): Outbox => ({
  queueOf,
  empty: (temporal, stop) => emptyOutbox(undelivered, temporal, stop),
});

/** All that a worker does. Only one with a webhook posts notices, and only one with a mail server mails them, whichever worker wrote them. */
export const workOf = (database: Database, options: ActivityOptions): Work => ({
  activities: createActivities(database, options),
  outboxes: [
    options.webhookUrl === undefined
      ? undefined
      : outbox(noticeQueueOf, async (latest) => (await unpostedNotices(database, latest)).map(deliveryOf)),
    options.mail && outbox(mailQueueOf, async (latest) => (await unsentAlerts(database, latest)).map(mailingOf)),
  ].filter(isPresent),
});

/** A worker's own thread stays free for heartbeats and deadlines. One that serves a single command starts no other until it must. */
export function workWithThreads(database: Database, options: ActivityOptions & { temporary: boolean }): Work {
  const { run, close } = startThreads({
    file: 'activities/calculations/thread.js',
    workerData: database.openedWith,
    atOnce: CALCULATIONS_AT_ONCE,
    isWarm: !options.temporary,
  });
  return { ...workOf(database, { ...options, calculate: calculatingBy(run) }), close };
}

export type Activities = ReturnType<typeof createActivities>;
