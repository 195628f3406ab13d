import { madeBy, rowOf } from '../../inputs/rows.js';
import { dayAt, endOf, type Instant, toClock } from '../../values/calendar/bogota.js';
import { type Day, DAY_MS, monthOf } from '../../values/calendar/dates.js';
import { adjustmentsFrom } from '../adjustments.js';
import type { FrontierResult } from '../frontier-results.js';
import type { Notice } from '../timeline.js';
import { drawnDay } from './draw.js';
import { codesOf, type ContractTurn, isOpen, type OwedTest } from './state.js';
import { timesOf } from './test-days.js';

export function tellGenerator({ state, notices }: ContractTurn, kind: Notice['kind'], message: string): string {
  notices.push({ kind, recipient: state.generator, message: `DDV contract ${state.contract}: ${message}` });
  return message;
}

export function record(turn: ContractTurn, frontiers: string[], outcome: FrontierResult['outcome'], day: Day): void {
  const common = { contract: turn.state.contract, outcome, day, at: turn.at, verifiedKwh: null, targetKwh: null };
  turn.newResults.push(...frontiers.map((frontier) => ({ ...common, frontier })));
}

export function drawTest(
  turn: ContractTurn,
  { kind, frontiers: codes, shortfallOn }: OwedTest,
  candidates: Day[],
): string {
  const { state, at } = turn;
  const seed = turn.newSeed();
  const day = drawnDay(seed, candidates);
  const frontiers = state.frontiers.filter(({ frontier }) => codes.includes(frontier)).map((tested) => ({ ...tested }));
  const number = state.tests.length + 1;
  const times = timesOf(day, frontiers, state.noticeHour, at);
  state.tests.push({ number, kind, state: 'drawn', frontiers, shortfallOn, draw: { seed, candidates, day }, ...times });
  record(turn, codes, 'drawn', day);
  return `Test ${number} (${kind}) of ${codes.join(', ')} is drawn for ${day}.`;
}

export const whatLapseBrings = ({ shortfallOn }: OwedTest): string =>
  shortfallOn ? `the plant loses remuneration from ${shortfallOn}` : 'the contract is cancelled from its registration';

/** The right to request a test lasts `retestDays`, or until the contract ends. Returns what the generator must do. */
export function openWindow({ state, at }: ContractTurn, owed: OwedTest, opensAt: Instant): string {
  const closesAt = Math.max(at, Math.min(opensAt + state.retestDays * DAY_MS, endOf(state.to)));
  state.windows.push({ ...owed, opensAt, closesAt });
  if (closesAt <= opensAt) return 'The contract has no day left on which to request another test.';
  return `Request a test between ${toClock(opensAt)} and ${toClock(closesAt)}, or ${whatLapseBrings(owed)}.`;
}

/** Art. 4, par. 2. */
export function cancelContract(turn: ContractTurn, reason: string): string {
  const { state, at } = turn;
  const { contract } = state;
  for (const test of state.tests.filter(isOpen)) {
    Object.assign(test, { state: 'cancelled', reason: 'the contract was cancelled' });
    record(turn, codesOf(test), 'owed', dayAt(at));
  }
  Object.assign(state, { cancellation: { at, reason }, windows: [], postponed: [] });
  turn.rows.push(
    rowOf(
      'ddv_cancellations',
      { contract, cancelled_on: dayAt(at), reason },
      madeBy(`the timeline of DDV contract ${contract}`),
    ),
  );
  // The cancellation also voids the contract's penalties, which may have outlasted it.
  const lastMonth = state.penalisedFrom.length > 0 ? undefined : monthOf(state.to);
  turn.followUps.push(adjustmentsFrom(`cancelled-${contract}`, monthOf(state.from), lastMonth));
  const message = `Cancelled, with effect from its registration: ${reason} (Resolución 098, art. 4, par. 2).`;
  turn.notices.push({
    kind: 'cancellation',
    recipient: state.retailer,
    message: `DDV contract ${contract}: ${message}`,
  });
  return tellGenerator(turn, 'cancellation', message);
}

/** Art. 6. */
export function penalise(turn: ContractTurn, shortfallOn: Day, reason: string): string {
  const { contract, plant, penalisedFrom } = turn.state;
  penalisedFrom.push(shortfallOn);
  turn.rows.push(
    rowOf('ddv_penalties', { contract, from: shortfallOn, reason }, madeBy(`the timeline of DDV contract ${contract}`)),
  );
  turn.followUps.push(adjustmentsFrom(`penalty-${contract}-${shortfallOn}`, monthOf(shortfallOn)));
  const message = `Plant ${plant} loses the remuneration of the backed energy from ${shortfallOn}, until it generates for four consecutive hours: ${reason} (Resolución 098, art. 6).`;
  return tellGenerator(turn, 'penalty', message);
}
