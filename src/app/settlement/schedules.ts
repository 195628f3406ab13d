import { toIso } from '../../core/values/calendar/bogota.js';
import { SCHEDULE_NAMES, SCHEDULES } from '../../core/values/calendar/schedules.js';
import type { Session } from '../../runtime/session.js';

export async function listSchedules(session: Session) {
  const [temporal, { describeSchedule, timingOf }] = await Promise.all([
    session.temporal(),
    import('../../runtime/temporal/schedules.js'),
  ]);
  const entries = SCHEDULE_NAMES.map(async (name) => {
    const described = await describeSchedule(temporal, name);
    const state = described ? (described.state.paused ? 'paused' : 'enabled') : 'off';
    const next = state === 'enabled' ? described?.info.nextActionTimes[0] : undefined;
    return {
      name,
      what: SCHEDULES[name].what,
      state,
      ...timingOf(name, described),
      next: next ? toIso(next.getTime()) : null,
    };
  });
  return Promise.all(entries);
}
