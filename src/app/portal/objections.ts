import { objectionsCloseAt } from '../../core/timelines/objection.js';
import { refuse } from '../../core/values/findings.js';
import { checkRole, type User } from '../../core/values/users.js';
import { Session } from '../../runtime/session.js';
import { storedCalendar } from '../settlement/invoice-notices.js';
import { type ListedObjection, listObjections, objectedRun } from '../timelines/objections.js';
import { READS_RUNS } from './runs.js';

export async function objectionsFor(session: Session, user: User, id?: string): Promise<ListedObjection[]> {
  checkRole(user, READS_RUNS);
  return listObjections(session, { user, id });
}

export const objectionFor = async (session: Session, user: User, id: string): Promise<ListedObjection> =>
  (await objectionsFor(session, user, id))[0] ?? refuse('no-such-objection');

/** A run, with when objections to it close. That is undefined while its month is not invoiced. */
export async function runToObjectTo(session: Session, run: number) {
  const database = await session.database();
  const objected = await objectedRun(database, run);
  return { ...objected, closesAt: objectionsCloseAt(await storedCalendar(database), objected) };
}
