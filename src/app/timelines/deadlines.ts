import { timelineOf } from '../../core/timelines/all.js';
import { deadlineOfApproval } from '../../core/timelines/list-entries.js';
import type { Deadline } from '../../core/timelines/timeline.js';
import { type Instant, instantAt } from '../../core/values/calendar/bogota.js';
import { periodDueAt } from '../../core/values/calendar/schedules.js';
import { fact, verbatim } from '../../core/values/facts.js';
import { factOf, warning } from '../../core/values/findings.js';
import type { Session } from '../../runtime/session.js';
import { type Damage, listHeads } from '../../store/timelines/heads.js';
import { changedInvoices } from '../inputs/after-import.js';
import { warnIfNoWorker } from '../servers/workers.js';
import { dueRuns } from '../settlement/due-runs.js';
import { listSchedules } from '../settlement/schedules.js';
import { waitingInTimelines } from './approvals.js';
import { unregisteredContracts } from './unregistered.js';

/** Postgres has the rest, so that is listed even if Temporal cannot say. */
async function scheduledRuns(session: Session): Promise<Deadline[]> {
  const schedules = await listSchedules(session).catch((thrown: unknown) => {
    session.report([warning('schedules-unknown', { cause: factOf(thrown) })]);
    return [];
  });
  return schedules.flatMap(({ name, what, next, ...timing }): Deadline[] => {
    if (!next) return [];
    const at = Date.parse(next);
    const subject = fact('about.run', { version: name, period: periodDueAt(timing, at) });
    return [{ at, who: { party: 'nobody' }, subject, what, otherwise: fact('otherwise.runs') }];
  });
}

/** Each is due since its first day, or by then. */
async function registrations(session: Session): Promise<Deadline[]> {
  const unregistered = await unregisteredContracts(session).catch((thrown: unknown) => {
    session.report([warning('registrations-unknown', { cause: factOf(thrown) })]);
    return [];
  });
  return unregistered.map(({ contract, from }) => ({
    at: instantAt(from),
    who: { party: 'operator' },
    subject: fact('about.contract', { contract }),
    what: fact('due.register', { contract }),
    otherwise: fact('otherwise.untested'),
  }));
}

export const toMend = ({ key, why, recorded }: Damage, at: Instant): Deadline => ({
  at,
  who: { party: 'operator' },
  subject: verbatim(key),
  what: fact('damaged-timeline.listed', { why, isRecorded: Boolean(recorded) }),
  otherwise: fact(recorded ? 'otherwise.events-serve' : 'otherwise.unenforced'),
});

async function ofTimelines(session: Session): Promise<Deadline[]> {
  const database = await session.database();
  const damages: Damage[] = [];
  const open = (await listHeads(database, { open: true }, (damage) => damages.push(damage))).flatMap(
    ({ kind, state }) => {
      const { deadlines, upcoming = [] } = timelineOf(kind).view(state);
      return [...deadlines, ...upcoming];
    },
  );
  return [
    ...open,
    ...(await waitingInTimelines(database)).map(deadlineOfApproval),
    ...damages.map((damage) => toMend(damage, session.now())),
  ];
}

/** What is due and is no timeline's. */
export const deadlinesBesideTimelines = async (session: Session): Promise<Deadline[]> => [
  ...(await registrations(session)),
  ...(await dueRuns(session)),
  ...(await scheduledRuns(session)),
];

/** All that is due, soonest first, from the states themselves. */
export async function listDeadlines(session: Session): Promise<Deadline[]> {
  await warnIfNoWorker(session);
  return [...(await ofTimelines(session)), ...(await deadlinesBesideTimelines(session))].sort((a, b) => a.at - b.at);
}

/** It first calculates any invoiced month that nobody has checked against the latest rows, which a server's own thread must not. */
export async function checkedDeadlines(session: Session): Promise<Deadline[]> {
  await changedInvoices(await session.database());
  return listDeadlines(session);
}
