import { timelineOf } from '../../core/timelines/all.js';
import { deadlinesOfContract } from '../../core/timelines/ddv-contract/deadlines.js';
import { type Deadline, isDeadlineOf } from '../../core/timelines/timeline.js';
import { present } from '../../core/values/collections.js';
import { AGENT_ROLES, checkRole, limitOf, seesAll, type User } from '../../core/values/users.js';
import type { Session } from '../../runtime/session.js';
import { headsNaming, listHeads } from '../../store/timelines/heads.js';
import { listDeadlines } from '../timelines/deadlines.js';
import { noticesAbout } from '../timelines/notices.js';
import { afresh } from '../timelines/remembered.js';
import { contractStatesFor } from './contracts.js';

/** Soonest first. An agent's are those that it must meet, and the CND's those of contracts. */
export const deadlinesFor = (session: Session, user: User, remember = afresh): Promise<Deadline[]> =>
  user.role === 'operator'
    ? listDeadlines(session, remember)
    : remember('deadlines', () => deadlinesOfOthers(session, user));

async function deadlinesOfOthers(session: Session, user: User): Promise<Deadline[]> {
  const { role, agent } = user;
  const database = await session.database();
  const others = [
    ...(role === 'retailer'
      ? await headsNaming(database, 'retailer', [present(agent)], { kind: 'ddvFrontier', open: true })
      : []),
    ...(role === 'cnd' ? [] : await listHeads(database, { kind: 'curveUpdates', open: true })),
    ...(role === 'cnd' ? [] : await listHeads(database, { kind: 'ddvProposal', open: true })),
  ];
  return [
    ...(await contractStatesFor(database, user, true)).flatMap(deadlinesOfContract),
    ...others.flatMap(({ kind, state }) => timelineOf(kind).view(state).deadlines),
  ]
    .filter((deadline) => isDeadlineOf(user, deadline))
    .sort((a, b) => a.at - b.at);
}

export async function noticesFor(session: Session, user: User, filter: { subject?: string; last?: number } = {}) {
  checkRole(user, ['operator', ...AGENT_ROLES]);
  return noticesAbout(session, { ...filter, recipient: limitOf(user), role: seesAll(user) ? undefined : user.role });
}
