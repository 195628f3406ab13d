import { rowOf } from '../../inputs/rows.js';
import { dayAt, endOf, type Instant, toClock } from '../../values/calendar/bogota.js';
import { addDays, type Day, DAY_MS, monthOf } from '../../values/calendar/dates.js';
import { adjustmentsFrom } from '../adjustments.js';
import type { Text } from '../timeline.js';
import { describeDraw } from './disclosure.js';
import { drawnDay } from './draw.js';
import { originOf, record, tellBoth, tellGenerator } from './record.js';
import {
  codesOf,
  type ContractState,
  type ContractTurn,
  type DdvTest,
  frontiersOn,
  isOpen,
  type OwedTest,
  type RequestWindow,
  testNumbered,
} from './state.js';
import { requestCandidates, timesOf } from './test-days.js';

/** `replaced` is a test in whose place it is drawn. */
export function drawTest(
  turn: ContractTurn,
  { kind, frontiers: codes, shortfallOn }: OwedTest,
  candidates: Day[],
  replaced?: DdvTest,
): string {
  const { state, at } = turn;
  const seed = turn.newSeed();
  const day = drawnDay(seed, candidates);
  const frontiers = frontiersOn(state, day)
    .filter(({ frontier }) => codes.includes(frontier))
    .map((tested) => ({ ...tested }));
  const number = state.tests.length + 1;
  const times = timesOf(day, frontiers, state.noticeHour, at);
  state.tests.push({ number, kind, state: 'drawn', frontiers, shortfallOn, draw: { seed, candidates, day }, ...times });
  if (replaced) replaced.replacedBy = number;
  record(turn, codes, 'drawn', day);
  return describeDraw(testNumbered(state, number));
}

export const owedAs = (test: DdvTest): OwedTest => ({
  kind: test.kind,
  frontiers: codesOf(test),
  shortfallOn: test.shortfallOn,
});

export const whatLapseBrings = ({ shortfallOn }: Pick<OwedTest, 'shortfallOn'>): Text =>
  shortfallOn
    ? {
        en: `the plant loses remuneration from ${shortfallOn}`,
        es: `la planta pierde remuneración desde el ${shortfallOn}`,
      }
    : { en: 'the contract is cancelled from its registration', es: 'el contrato se cancela desde su registro' };

/** The right to request lasts `retestDays` from when it is known, or until the contract ends, and always has one whole day. */
export function windowTimes(
  state: ContractState,
  opensAt: Instant,
  known = opensAt,
): Pick<RequestWindow, 'opensAt' | 'closesAt'> {
  const start = Math.max(opensAt, known);
  const endOfWholeDay = endOf(addDays(dayAt(start - 1), 1));
  return { opensAt, closesAt: Math.max(endOfWholeDay, Math.min(start + state.retestDays * DAY_MS, endOf(state.to))) };
}

export function callToRequest(window: RequestWindow): Text {
  const [opens, closes, lapse] = [toClock(window.opensAt), toClock(window.closesAt), whatLapseBrings(window)];
  return {
    en: `Request a test between ${opens} and ${closes}, or ${lapse.en}.`,
    es: `Solicite una prueba entre el ${opens} y el ${closes}, o ${lapse.es}.`,
  };
}

export function openWindow({ state }: ContractTurn, window: RequestWindow): Text {
  (state.cancellation?.stopped ?? state).windows.push(window);
  return callToRequest(window);
}

/** Draws the test that a request asks for. With no day left, nothing is cancelled and the test is owed. */
export function answerWindow(turn: ContractTurn, window: RequestWindow, requestedAt: Instant): string {
  const { state, now } = turn;
  const candidates = requestCandidates(state, requestedAt, now);
  state.windows = state.windows.filter((open) => open !== window);
  state.closedWindows.push({
    ...window,
    request: { at: requestedAt, test: candidates[0] ? state.tests.length + 1 : undefined },
  });
  if (candidates[0]) return drawTest(turn, window, candidates);
  record(turn, window.frontiers, 'owed', dayAt(requestedAt));
  return 'The request is in time, but no day of the contract is left for it. The frontiers owe the test in their next contract.';
}

/** A cancellation also voids the contract's penalties, which may have outlasted it. */
export const adjustContract = ({ state, followUps }: ContractTurn, cause: string): void =>
  void followUps.push(
    adjustmentsFrom(
      `${cause}-${state.contract}`,
      monthOf(state.from),
      state.penalisedFrom.length > 0 ? undefined : monthOf(state.to),
    ),
  );

/** Art. 4, par. 2. */
export function cancelContract(turn: ContractTurn, test: number | undefined, reason: Text): string {
  const { state, at } = turn;
  if (state.cancellation) return 'The contract is cancelled already.';
  const { contract, windows, postponed } = state;
  const open = state.tests.filter(isOpen);
  const stopped = { tests: open.map(({ number, state: was }) => ({ number, state: was })), windows, postponed };
  for (const other of open) {
    Object.assign(other, { state: 'cancelled', reason: 'the contract was cancelled' });
    record(turn, codesOf(other), 'owed', dayAt(at));
  }
  Object.assign(state, { cancellation: { at, reason: reason.en, test, stopped }, windows: [], postponed: [] });
  turn.rows.push(rowOf('ddv_cancellations', { contract, cancelled_on: dayAt(at), reason: reason.en }, originOf(turn)));
  adjustContract(turn, 'cancelled');
  return tellBoth(turn, 'cancellation', {
    en: `Cancelled, with effect from its registration: ${reason.en} (Resolución 098, art. 4, par. 2). To cover its days from now on, register a new contract.`,
    es: `Cancelado, con efecto desde su registro: ${reason.es} (Resolución 098, art. 4, par. 2). Para cubrir los días que quedan, registre un contrato nuevo.`,
  });
}

/** Art. 6. */
export function penalise(turn: ContractTurn, shortfallOn: Day, reason: Text): string {
  const { contract, plant, penalisedFrom } = turn.state;
  penalisedFrom.push(shortfallOn);
  turn.rows.push(rowOf('ddv_penalties', { contract, from: shortfallOn, reason: reason.en }, originOf(turn)));
  turn.followUps.push(adjustmentsFrom(`penalty-${contract}-${shortfallOn}`, monthOf(shortfallOn)));
  return tellGenerator(turn, 'penalty', {
    en: `Plant ${plant} loses the remuneration of the backed energy from ${shortfallOn}: ${reason.en} (Resolución 098, art. 6). To end that, generate the backed power for four consecutive hours, on any day.`,
    es: `La planta ${plant} pierde la remuneración de la energía respaldada desde el ${shortfallOn}: ${reason.es} (Resolución 098, art. 6). Para terminar la penalización, genere la potencia respaldada durante cuatro horas seguidas, cualquier día.`,
  });
}
