import { type ScheduleDescription, ScheduleAlreadyRunning, ScheduleNotFoundError } from '@temporalio/client';
import { TIME_ZONE } from '../../core/values/calendar/bogota.js';
import type { DayRange } from '../../core/values/calendar/dates.js';
import {
  dueAt,
  periodsAcrossMove,
  type ScheduledInput,
  type ScheduleName,
  SCHEDULES,
  type Timing,
} from '../../core/values/calendar/schedules.js';
import type { Temporal } from './client.js';
import { askTemporalTime } from './clock.js';

const HALF_MINUTE_MS = 30_000;

const handleOf = ({ client, id }: Temporal, name: ScheduleName) => client.schedule.getHandle(id(`schedule-${name}`));

export async function describeSchedule(
  temporal: Temporal,
  name: ScheduleName,
): Promise<ScheduleDescription | undefined> {
  return handleOf(temporal, name)
    .describe()
    .catch((thrown: unknown) => {
      if (thrown instanceof ScheduleNotFoundError) return undefined;
      throw thrown;
    });
}

/** The Schedule's own timing, or the default for one that does not exist. */
export function timingOf(name: ScheduleName, described?: ScheduleDescription): Timing {
  const { every, day, at } = (described?.action.args?.[0] as ScheduledInput | undefined) ?? SCHEDULES[name];
  return { every, day, at };
}

function definitionOf({ taskQueue, id }: Temporal, name: ScheduleName, timing: Timing, done?: DayRange) {
  const [hour, minute] = timing.at.split(':').map(Number);
  const input: ScheduledInput = { name, ...timing, done };
  return {
    spec: {
      calendars: [{ hour, minute, dayOfMonth: timing.every === 'month' ? timing.day : ('*' as const) }],
      timezone: TIME_ZONE,
    },
    action: {
      type: 'startWorkflow' as const,
      workflowType: SCHEDULES[name].workflowType,
      taskQueue,
      workflowId: id(`scheduled-${name}`),
      args: [input],
    },
    // What an outage missed runs afterwards, one at a time and in order.
    policies: { overlap: 'BUFFER_ALL', catchupWindow: '365 days' } as const,
  };
}

/** Returns false if it exists already. */
async function create(temporal: Temporal, name: ScheduleName, timing: Timing, paused: boolean): Promise<boolean> {
  const { scheduleId } = handleOf(temporal, name);
  try {
    await temporal.client.schedule.create({ scheduleId, ...definitionOf(temporal, name, timing), state: { paused } });
    return true;
  } catch (thrown) {
    if (thrown instanceof ScheduleAlreadyRunning) return false;
    throw thrown;
  }
}

export async function enableSchedule(
  temporal: Temporal,
  name: ScheduleName,
  { day, at }: Partial<Timing>,
): Promise<void> {
  const described = await describeSchedule(temporal, name);
  const current = timingOf(name, described);
  const timing = { ...current, day: day ?? current.day, at: at ?? current.at };
  if (await create(temporal, name, timing, false)) return;
  // What a pause missed is the operator's to backfill.
  const running = described?.state.paused === false ? (described.action.args?.[0] as ScheduledInput) : undefined;
  const { skipped, done } = running ? periodsAcrossMove(running, timing, await askTemporalTime(temporal)) : {};

  await handleOf(temporal, name).update(() => ({
    ...definitionOf(temporal, name, timing, done),
    state: { paused: false },
  }));
  if (skipped) await backfillSchedule(temporal, name, skipped.from, skipped.to);
}

export async function pauseSchedule(temporal: Temporal, name: ScheduleName): Promise<void> {
  if (await describeSchedule(temporal, name)) await handleOf(temporal, name).pause('Paused with firme schedule pause');
}

/** Runs the periods from `first` to `last`. A Schedule that does not exist is created paused. */
export async function backfillSchedule(
  temporal: Temporal,
  name: ScheduleName,
  first: string,
  last: string,
): Promise<void> {
  const timing = timingOf(name, await describeSchedule(temporal, name));
  await create(temporal, name, timing, true);
  const [start, end] = [
    new Date(dueAt(timing, first) - HALF_MINUTE_MS),
    new Date(dueAt(timing, last) + HALF_MINUTE_MS),
  ];
  await handleOf(temporal, name).backfill({ start, end, overlap: 'BUFFER_ALL' });
}
