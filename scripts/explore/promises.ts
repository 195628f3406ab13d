// The three promises of docs/ddv-tests.md, judged from the world's own facts and from the notices, and not by the rules' code.
import { standingMemberships, withdrawalBy } from '../../src/core/inputs/ddv-terms.js';
import { Inputs } from '../../src/core/inputs/inputs.js';
import { timelineOf } from '../../src/core/timelines/all.js';
import { noticesOf } from '../../src/core/timelines/audience.js';
import { DEFAULT_NOTICE_HOUR } from '../../src/core/timelines/ddv-contract/defaults.js';
import { asKnownTo } from '../../src/core/timelines/ddv-contract/parties.js';
import {
  type ContractState,
  type DdvTest,
  partNameOf,
  testNumbered,
} from '../../src/core/timelines/ddv-contract/state.js';
import type { Event } from '../../src/core/timelines/events.js';
import { standingResults } from '../../src/core/timelines/frontier-results.js';
import type { Step } from '../../src/core/timelines/timeline.js';
import { dayAt, type Instant, toClock } from '../../src/core/values/calendar/bogota.js';
import { addDays, type Day, HOUR_MS, later } from '../../src/core/values/calendar/dates.js';
import { present, sortedBy } from '../../src/core/values/collections.js';
import { splitHours } from '../../src/core/values/hours.js';
import { NOT_THE_AGENT } from '../../src/core/values/users.js';
import type { Id, Market } from './market.js';
import { isDutiful, VERIFIES, type World } from './worlds.js';

/** What the promises need to remember of a story. */
export interface Witness {
  /** For each agent and duty, from when it has known of it: 0, or the end of the outage that held its notice back. */
  told: Record<string, Instant>;
  /** For a frontier that had passed, the first day for which a test could be notified since a failure that stands. */
  owesFrom: Record<string, Day>;
  /** The CND cancelled a test, or no worker ran. */
  spared: boolean;
  /** Retailers that have made their own frontier's test impossible. */
  saboteurs: string[];
}

export const NOTHING_SEEN: Witness = { told: {}, owesFrom: {}, spared: false, saboteurs: [] };

export type PromiseName = 'no free cover' | 'no unjust loss' | 'nobody is surprised';

export class Broken extends Error {
  constructor(
    readonly promise: PromiseName,
    how: string,
  ) {
    super(how);
  }
}

export const DUTIES = {
  test: (contract: string, day: Day) => `the test of ${contract} on ${day}`,
  programme: (contract: string, day: Day) => `the programme of ${contract} on ${day}`,
  request: (contract: string, closesAt: Instant) => `the request for ${contract} by ${toClock(closesAt)}`,
  lbc: (frontier: string, by: Instant) => `the LBC of ${frontier} by ${toClock(by)}`,
};

/** The duties that a notice names, in any of its parts. */
function dutiesIn(subject: string, said: unknown): string[] {
  if (typeof said !== 'object' || said === null) return [];
  const { fact: code, day, closesAt, by } = said as { fact?: string; day: Day; closesAt: Instant; by: Instant };
  const within = Object.values(said).flatMap((part) => dutiesIn(subject, part));
  if (code === 'test-notified' || code === 'notice.disconnect' || code === 'duty.declare')
    return [DUTIES.test(subject, day)];
  if (code === 'programme-set') return [DUTIES.programme(subject, day)];
  if (code === 'next.request' || code === 'request-due') return [DUTIES.request(subject, closesAt)];
  return code === 'baseline-due' ? [DUTIES.lbc(subject, by)] : within;
}

export function witnessed(world: World, market: Market, { kind, key }: Id, events: Event[], now: Instant): Witness {
  if (events.length === 0) return market.witness;
  const state = kind === 'ddvContract' ? market.contracts[key] : market.frontiers[key];
  const told = { ...market.witness.told };
  const owesFrom: Witness['owesFrom'] = {};
  for (const { recipient, message } of noticesOf(events, timelineOf(kind).view(state).parties))
    for (const duty of dutiesIn(key, message)) told[`${recipient}: ${duty}`] ??= now > market.clock ? now : 0;
  for (const { frontier, outcome } of world.lastPass === 'last-week' ? standingResults(market.results) : [])
    if (outcome === 'failed')
      owesFrom[frontier] =
        market.witness.owesFrom[frontier] ?? addDays(dayAt(now + (24 - DEFAULT_NOTICE_HOUR) * HOUR_MS), 1);
  return { ...market.witness, told: Object.fromEntries(sortedBy(Object.entries(told), ([duty]) => duty)), owesFrom };
}

export const knows = ({ witness, clock }: Market, agent: string, duty: string): boolean =>
  (witness.told[`${agent}: ${duty}`] ?? Infinity) <= clock;

export function generatorOf({ rows }: Market, plant: string, day: Day): string {
  const isSold = rows.some(
    ({ table, subject, cells }) => table === 'plant_agents' && subject === plant && present(cells.from) <= day,
  );
  return isSold ? 'BUYER' : plant === 'TER' ? 'GEN' : 'RIO';
}

export function retailerOf(market: Market, day: Day): string {
  const contracts = sortedBy(Object.values(market.contracts), ({ from }) => from);
  return present(contracts.findLast(({ from }) => from <= day) ?? contracts[0]).retailer;
}

/** Who had to act before a step, if it is a deadline. */
export function dutyAt(
  market: Market,
  { kind, key }: Id,
  { name, part, at }: Step<unknown>,
): { agent: string; duty: string } | undefined {
  const lastDay = dayAt(at - 1);
  if (kind === 'ddvFrontier')
    return name === 'deadline to update the LBC'
      ? { agent: retailerOf(market, lastDay), duty: DUTIES.lbc(key, at) }
      : undefined;
  const { plant, tests, windows } = present(market.contracts[key]);
  const test = tests.find((each) => partNameOf(each) === part);
  if (name === 'deadline to declare' && test)
    return { agent: generatorOf(market, plant, test.day), duty: DUTIES.test(key, test.day) };
  const isUsable =
    name === 'deadline to request a test' && windows.some(({ opensAt, closesAt }) => opensAt < at && closesAt === at);
  return isUsable ? { agent: generatorOf(market, plant, lastDay), duty: DUTIES.request(key, at) } : undefined;
}

const LOSSES: Event['fact'][] = ['test-failed', 'cancelled-from-registration', 'plant-penalised', 'withdrawn-from-ddv'];

/** The retailer must have been asked to disconnect as much as the test that its readings decide. */
function checkRetailerKnew(inputs: Inputs, market: Market, state: ContractState, test: DdvTest): void {
  const { contract, retailer } = state;
  const programme = splitHours(inputs.get('ddv_activations', contract, test.day)?.hours ?? '').reduce(
    (all, kwh) => all + Number(kwh),
    0,
  );
  const target = test.frontiers.reduce((all, { hourlyTargetKwh }) => all + 4 * Number(hourlyTargetKwh), 0);
  const wasAsked = (duty: string) => `${retailer}: ${duty}` in market.witness.told;
  if (
    !wasAsked(DUTIES.test(contract, test.day)) &&
    !(programme >= target && wasAsked(DUTIES.programme(contract, test.day)))
  )
    throw new Broken(
      'nobody is surprised',
      `${retailer} was never asked to disconnect for ${DUTIES.test(contract, test.day)}`,
    );
}

/** A step must not hold against an agent what it was not told of. */
export function checkTold(inputs: Inputs, before: Market, id: Id, step: Step<unknown>, events: Event[]): void {
  const loss = events.find((event) => LOSSES.includes(event.fact));
  if (!loss) return;
  const due = dutyAt(before, id, step);
  if (due && !knows(before, due.agent, due.duty))
    throw new Broken('nobody is surprised', `${due.agent} was not told of ${due.duty}`);
  const state = before.contracts[id.key];
  // With no notice, an agent that declares has chosen to be judged.
  const test = state && loss.fact === 'test-failed' ? testNumbered(state, loss.test) : undefined;
  if (state && test && test.notice !== 'missed') checkRetailerKnew(inputs, before, state, test);
}

/** Whoever must act is let in by the portal, and not refused as another. */
export function checkAllowed(state: ContractState, agent: string, duty: string, refusal?: string): void {
  if (refusal === NOT_THE_AGENT || !asKnownTo({ role: 'generator', agent }, state))
    throw new Broken('nobody is surprised', `${agent} is not allowed to act on ${duty}`);
}

/** When nothing is left to happen. */
export function checkEnding(world: World, inputs: Inputs, { witness, rows }: Market): void {
  if (isDutiful(world))
    for (const { table, subject } of rows) {
      const isSanction = table === 'ddv_cancellations' || table === 'ddv_penalties';
      if (isSanction && !witness.saboteurs.includes(present(inputs.get('ddv_contracts', subject)).cells.retailer))
        throw new Broken(
          'no unjust loss',
          `${subject} has a row in ${table}, though all was delivered, declared and sent`,
        );
    }
  if (witness.spared) return;
  for (const { frontier, contract, member, from, to } of standingMemberships(inputs)) {
    const owesFrom = world.lastPass === 'last-week' && frontier !== 'G' ? witness.owesFrom[frontier] : from;
    const backedOn = owesFrom && later(from, owesFrom);
    const verified = VERIFIES[present(world.loads[frontier])];
    const neverVerifies = verified === 0 || verified < 4 * Number(member.cells.test_target_kwh);
    if (
      contract.subject !== 'PAST' &&
      neverVerifies &&
      backedOn &&
      backedOn <= to &&
      !withdrawalBy(inputs, frontier, backedOn)
    )
      throw new Broken(
        'no free cover',
        `${frontier} backed ${contract.subject} on ${backedOn} while it owed a test, and nothing was cancelled`,
      );
  }
}
