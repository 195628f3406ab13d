// What `firme doctor` finds.
import { type Instant, toClock } from '../../../core/values/calendar/bogota.js';
import type { Messages } from '../../catalogue.js';

/** How far ahead of Temporal's a clock is. One with no host is this machine's. */
export interface ClockOffset {
  host?: string;
  seconds: number;
}

export interface Failing {
  workflowId: string;
  cause: string;
  of: 'task' | 'activity';
  isTimeline: boolean;
}

/** `names` are those of the first few timelines, and `since` the time of the oldest. */
export interface Backlog {
  count: number;
  names: string[];
  since: Instant;
}

const offset = ({ host, seconds }: ClockOffset): string =>
  `${host === undefined ? 'this machine' : `the worker on ${host}`} is ${Math.abs(seconds)} s ${seconds > 0 ? 'ahead' : 'behind'}`;

export const health = {
  'doctor.answers': 'It answers.',
  'doctor.check-certificate': ({ host }: { host: string }) =>
    `${host} is across a network and its certificate is not checked, so another machine could pose as it: write sslmode=verify-full in DATABASE_URL.`,
  'doctor.migrated': ({ migration }: { migration: string }) => `Up to date, at ${migration}.`,
  'doctor.retention': ({ namespace, days }: { namespace: string; days: number }) =>
    `Namespace ${namespace} keeps closed workflows for ${days} days.`,
  'doctor.raise-retention': ({ days }: { days: number }) => `Raise that to ${days}.`,
  'doctor.workers': ({ count, taskQueue }: { count: number; taskQueue: string }) =>
    `${count} on task queue ${taskQueue}.`,
  'doctor.start-worker': 'No deadline is enforced: run "firme up".',
  'doctor.schedules': ({ enabled, all }: { enabled: number; all: number }) => `${enabled} of ${all} enabled.`,
  'doctor.enable-schedules': ({ idle }: { idle: string[] }) => `"firme schedule enable" starts ${idle.join(', ')}.`,
  'doctor.timelines-restarted': ({ open, stopped, names }: { open: number; stopped: number; names: string[] }) =>
    `${open} open. Restarted ${stopped}: ${names.join(', ')}.`,
  'doctor.timelines': ({ open }: { open: number }) => `${open} open.`,
  'doctor.restart-timelines': ({ stopped, names }: { stopped: number; names: string[] }) =>
    `${stopped} have no running workflow (${names.join(', ')}): run "firme doctor --repair".`,
  'doctor.notices': ({ waiting, refused }: { waiting: number; refused: number }) =>
    `${waiting} not posted yet, and ${refused} refused by the webhook.`,
  'doctor.post-again': ({ statuses }: { statuses: string[] }) =>
    `It answered ${statuses.join(', ')}. Mend it, and run "firme doctor --repair" to post them again.`,
  'doctor.runs': ({ waiting }: { waiting: number }) => `${waiting} waiting for inputs or approval.`,
  'doctor.see-deadlines': '"firme deadlines" says what for.',
  'doctor.clocks': ({ seconds }: { seconds: number }) => `All are within ${seconds} s of Temporal's.`,
  'doctor.clocks-off': ({ offsets }: { offsets: ClockOffset[] }) =>
    `Against Temporal, ${offsets.map(offset).join(', ')}. Deadlines follow Temporal's alone: make sure that it is the right one.`,
  'doctor.no-answer': ({ seconds }: { seconds: number }) => `No answer in ${seconds} s.`,
  'doctor.attributes': 'The namespace has every search attribute.',
  'doctor.attributes-unknown': 'This server does not list its search attributes.',
  'doctor.attributes-missing': ({ names }: { names: string[] }) =>
    `The namespace lacks ${names.join(', ')}, so no workflow can run. A worker that starts adds them, and so does "firme doctor --repair".`,
  'doctor.attributes-added': ({ names }: { names: string[] }) => `Added ${names.join(', ')}.`,
  'doctor.states-whole': 'Each is what its last event left.',
  'doctor.rebuilt': ({ count, names }: { count: number; names: string[] }) =>
    `Rebuilt ${count} from their events: ${names.join(', ')}.`,
  'doctor.none-failing': 'None keeps failing.',
  'doctor.failing': ({ workflowId, cause, of, isTimeline }: Failing) =>
    `${of === 'task' ? 'The task' : 'An activity'} of ${workflowId} keeps failing (${cause}). ${
      of === 'activity'
        ? 'It goes on by itself once that is mended.'
        : isTimeline
          ? '"firme doctor --repair" gives it a new workflow.'
          : 'Mend that, or stop it with "firme cancel" and ask for it again.'
    }`,
  'doctor.restarted': ({ names }: { names: string[] }) => `Restarted ${names.join(', ')}.`,
  'doctor.repair': 'Run "firme doctor --repair".',
  'doctor.look-again': 'A worker may be about to judge them.',
  'doctor.all-judged': 'Each one has its verdict.',
  'doctor.unjudged': ({ count, names, since }: Backlog) =>
    `${count} with no verdict, since ${toClock(since)}: ${names.join(', ')}.`,
  'doctor.on-time': 'None is overdue.',
  'doctor.overdue': ({ count, names, since }: Backlog) =>
    `${count} long overdue, since ${toClock(since)}: ${names.join(', ')}.`,
  'doctor.other-runs': ({ underWay, owed }: { underWay: number; owed: number }) =>
    `${underWay} under way, and ${owed} owed.`,
  'api.route.health': 'The status of each check that the operator can run, for a monitor',
  'api.status.unhealthy': 'A check has failed',
} satisfies Messages;
