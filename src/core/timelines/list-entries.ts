// What each timeline adds to the portal's lists, so that a page need not read every state.
import type { Instant } from '../values/calendar/bogota.js';
import type { Day } from '../values/calendar/dates.js';
import { isPresent } from '../values/collections.js';
import { fact } from '../values/facts.js';
import { AGENT_ROLES, seesAll, type User } from '../values/users.js';
import type { ContractStatus } from './ddv-contract/contract-view.js';
import type { Draw } from './ddv-contract/draw.js';
import type { stateOfTest, TestedFrontier } from './ddv-contract/state.js';
import type { PublishedResult } from './frontier-results.js';
import { type Approval, type Deadline, isDeadlineOf } from './timeline.js';

export interface ComingTest {
  contract: string;
  plant: string;
  number: number;
  day: Day;
  state: ReturnType<typeof stateOfTest>;
  frontiers: TestedFrontier[];
}

export interface CheckableResult extends PublishedResult {
  /** `drawnDay(seed, candidates)` is `day`, unless the CND then moved the test. */
  draw: (Draw & { movedTo: Day | null }) | null;
}

/** The items of each list. */
export interface Lists {
  contracts: ContractStatus;
  deadlines: Deadline;
  approvals: Approval;
  declarations: { contract: string; number: number; day: Day; declareBy: Instant };
  tests: ComingTest;
  /** A frontier of a coming test, at its first hour. Only their `kwh` are read. */
  targets: string;
  results: CheckableResult;
}

export type Reader = Pick<User, 'role' | 'agent'>;

/** Whoever sees every agent's business. */
export const MARKET: Reader = { role: 'operator', agent: null };

export const nameOfReader = (reader: Reader): string =>
  seesAll(reader) ? 'market' : `${reader.role} ${String(reader.agent)}`;

export interface ListEntry<List extends keyof Lists = keyof Lists> {
  list: List;
  reader: Reader;
  item: Lists[List];
  /** A list is in the order of this, and then in the natural order of the first code. */
  at?: number;
  /** What a search looks in. */
  codes: string[];
  /** What a filter can ask for. */
  tags?: string[];
  /** It is not in the list until then. */
  since?: Instant;
  kwh?: string;
}

/** Checks that the item is of its list. */
export const entry = <List extends keyof Lists>(listed: ListEntry<List>): ListEntry<List> => listed;

export const deadlineEntry = (
  reader: Reader,
  key: string,
  item: Deadline,
  ...tags: string[]
): ListEntry<'deadlines'> => ({
  list: 'deadlines',
  reader,
  item,
  at: item.at,
  codes: [key, item.who.agent].filter(isPresent),
  tags: [item.who.party, ...tags],
});

export const approvalEntry = (item: Approval): ListEntry<'approvals'> => ({
  list: 'approvals',
  reader: MARKET,
  item,
  at: item.since,
  codes: [item.subject],
});

/** The agents' users who must meet a deadline. */
export const readersOf = (deadline: Deadline): Reader[] =>
  AGENT_ROLES.map((role) => ({ role, agent: deadline.who.agent ?? null })).filter((reader) =>
    isDeadlineOf(reader, deadline),
  );

export const deadlineOfApproval = ({ id, kind, subject, since, why }: Approval): Deadline => ({
  at: since,
  who: { party: 'operator' },
  subject:
    kind === 'lbc'
      ? fact('about.ddv-frontier', { frontier: subject })
      : fact('summary.sent-readings', { retailer: subject }),
  what: fact('due.decide', { id, why }),
  otherwise: fact('otherwise.approval-waits'),
});
