// What `firme doctor` finds.
import type { Messages } from '../../catalogue.js';

/** How far ahead of Temporal's a clock is. One with no host is this machine's. */
export interface ClockOffset {
  host?: string;
  seconds: number;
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
} satisfies Messages;
