import { readingsOfTest } from '../../core/audit/test-readings.js';
import { Inputs } from '../../core/inputs/inputs.js';
import { ACTIONS_THAT_AGENTS_SEE } from '../../core/timelines/audience.js';
import { type ContractStatus, statusOf } from '../../core/timelines/ddv-contract/contract-view.js';
import { deadlinesOfContract } from '../../core/timelines/ddv-contract/deadlines.js';
import { RUNNING } from '../../core/timelines/ddv-contract/listed.js';
import { asKnownTo, generatorOn, ownersIn, selectOwners } from '../../core/timelines/ddv-contract/parties.js';
import { type ContractState, declaredFailedIn } from '../../core/timelines/ddv-contract/state.js';
import { scopeOfVerification, selectActivations } from '../../core/timelines/ddv-contract/verify-test.js';
import { contractId } from '../../core/timelines/kinds.js';
import { isDeadlineOf } from '../../core/timelines/timeline.js';
import { type Instant, toIso } from '../../core/values/calendar/bogota.js';
import { distinct, isPresent, present } from '../../core/values/collections.js';
import { refuse } from '../../core/values/findings.js';
import { splitHours, sumOfHours } from '../../core/values/hours.js';
import type { PageAsked, Paged } from '../../core/values/paging.js';
import { limitOf, type User } from '../../core/values/users.js';
import type { HistoryEntry } from '../../reports/text/timelines.js';
import type { Session } from '../../runtime/session.js';
import type { Database } from '../../store/database.js';
import { loadInputs } from '../../store/inputs/load-inputs.js';
import { headsNaming, listHeads, readHead } from '../../store/timelines/heads.js';
import { readList } from '../../store/timelines/lists.js';
import { listNotices } from '../../store/timelines/notices.js';
import { historyOf } from '../timelines/history.js';
import { withListsUpToDate } from './lists.js';

/** With their plants' agents as they are stored now, since no worker may have taken in a sale yet. */
async function withStoredOwners(database: Database, states: ContractState[]): Promise<ContractState[]> {
  const inputs = await loadInputs(database, [() => [selectOwners(...distinct(states.map(({ plant }) => plant)))]]);
  return states.map((state) => ({ ...state, owners: ownersIn(inputs, state) }));
}

async function plantsEverOf(database: Database, cellValue: string): Promise<string[]> {
  const inputs = await loadInputs(database, [
    () => [{ tables: ['plants', 'plant_agents'], withCell: 'agent', cellValue }],
  ]);
  return distinct([...inputs.subjects('plants'), ...inputs.subjects('plant_agents')]);
}

/** Another agent's contract is as one that does not exist. */
export async function contractStateFor(session: Session, user: User, contract: string): Promise<ContractState> {
  const database = await session.database();
  const head = (await readHead<ContractState>(database, contractId(contract))) ?? refuse('no-such-contract');
  const [state = head.state] = user.role === 'generator' ? await withStoredOwners(database, [head.state]) : [];
  return asKnownTo(user, state) ?? refuse('no-such-contract');
}

export async function runningContractsFor(database: Database, user: User): Promise<ContractState[]> {
  const { role, agent } = user;
  const where = { kind: 'ddvContract', open: true } as const;
  const heads =
    role === 'generator'
      ? await headsNaming<ContractState>(database, 'plant', await plantsEverOf(database, present(agent)), where)
      : role === 'retailer'
        ? await headsNaming<ContractState>(database, 'retailer', [present(agent)], where)
        : await listHeads<ContractState>(database, where);
  const states = heads.map(({ state }) => state);
  return (role === 'generator' ? await withStoredOwners(database, states) : states).flatMap(
    (state) => asKnownTo(user, state) ?? [],
  );
}

/** In natural order. Every contract that is running is also at the stage `active`. */
export async function contractsFor(
  session: Session,
  user: User,
  { stage, open, search }: { stage?: string; open?: boolean; search?: string } = {},
  asked?: PageAsked,
): Promise<Paged<ContractStatus>> {
  const tags = [stage, open ? RUNNING : undefined].filter(isPresent);
  return readList(await withListsUpToDate(session), { list: 'contracts', reader: user, tags, search }, asked);
}

export interface ToldEntry extends HistoryEntry {
  /** Of a notice. */
  messageEs?: string | null;
}

/** The record names drawn days. So an agent gets its side's requests and its own notices, and none of the other steps. */
async function historyFor(database: Database, user: User, state: ContractState): Promise<ToldEntry[]> {
  const { contract } = state;
  const history = await historyOf(database, contractId(contract), user);
  const agent = limitOf(user);
  if (agent === undefined) return history;
  const isOfItsTime = ({ at, by }: HistoryEntry) =>
    user.role !== 'generator' ||
    by === user.name ||
    [state.generator, generatorOn(state, at.slice(0, 10))].includes(agent);
  // A registration that was annulled may have been between other agents.
  const sinceRegistered = history.slice(
    Math.max(
      0,
      history.findLastIndex(({ action }) => action === 'start'),
    ),
  );
  const requests = sinceRegistered.filter(
    (entry) => ACTIONS_THAT_AGENTS_SEE.includes(entry.action) && isOfItsTime(entry),
  );
  const notices = (await listNotices(database, { subject: contract, recipient: agent, role: user.role })).map(
    ({ at, kind, message, messageEs }) => ({
      at: toIso(at),
      by: 'timer',
      action: `notice: ${kind}`,
      refusal: null,
      message,
      messageEs,
    }),
  );
  return [...requests, ...notices].sort((a, b) => Date.parse(a.at) - Date.parse(b.at));
}

export async function contractFor(session: Session, user: User, contract: string) {
  const state = await contractWithProgrammes(session, user, contract);
  const status = { ...statusOf(state), history: await historyFor(await session.database(), user, state) };
  return { state, status, deadlines: deadlinesOfContract(state).filter((deadline) => isDeadlineOf(user, deadline)) };
}

export async function testReadingsFor(session: Session, user: User, contract: string, number: number) {
  const state = await contractStateFor(session, user, contract);
  const test = state.tests.find((each) => each.number === number) ?? refuse('no-such-test');
  const inputs = await loadInputs(await session.database(), scopeOfVerification([state], [test.day]));
  return {
    test: present(statusOf({ ...state, tests: [test] }).tests[0]),
    frontiers: readingsOfTest(inputs, state, test),
    declaredFailed: declaredFailedIn(test),
  };
}

/** The tests that a generator can declare by now and has yet to, soonest first. */
export async function testsToDeclareFor(session: Session, user: User, now: Instant, asked: PageAsked) {
  return readList(await withListsUpToDate(session), { list: 'declarations', reader: user, asOf: now }, asked);
}

/** A contract's programmes in force, by day. A generator has those of its own days. */
export const programmesKnownTo = ({ role, agent }: User, state: ContractState, inputs: Inputs) =>
  inputs
    .of('ddv_activations', state.contract)
    .filter(({ period }) => role !== 'generator' || generatorOn(state, period) === agent)
    .map(({ period, hours }) => ({ date: period, kwh: splitHours(hours), totalKwh: sumOfHours(hours).toFixed() }))
    .filter(({ totalKwh }) => totalKwh !== '0');

export async function contractWithProgrammes(session: Session, user: User, contract: string) {
  const state = await contractStateFor(session, user, contract);
  const inputs = await loadInputs(await session.database(), [() => [selectActivations(state)]]);
  return { ...state, programmes: programmesKnownTo(user, state, inputs) };
}

export type OwnContract = Awaited<ReturnType<typeof contractWithProgrammes>>;
