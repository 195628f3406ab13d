import { dayAt, type Instant } from '../../values/calendar/bogota.js';
import { addDays, type Day, later, weekOf } from '../../values/calendar/dates.js';
import { type Fact, fact } from '../../values/facts.js';
import type { SignalOf } from '../kinds.js';
import type { Deadline } from '../timeline.js';
import { generatorOn } from './parties.js';
import { whatLapseBrings } from './right-to-request.js';
import { isPending, waitOf } from './stage.js';
import { type ContractState, type DdvTest, type RequestWindow, silenceExcused, usableWindows } from './state.js';
import { nextDrawAt } from './steps/weekly-draw.js';
import { isLastChance } from './undo.js';

const subjectOf = ({ contract }: ContractState): Fact => fact('about.contract', { contract });

const ofGenerator = (state: ContractState, agent: string, signal: SignalOf<'ddvContract'>, opensAt: Instant) => ({
  subject: subjectOf(state),
  who: { party: 'generator', agent } as const,
  request: { key: state.contract, signal, opensAt },
});

/** Until they are due they are the retailer's to send, and after that the operator's to load. */
function deadlineOfReadings(
  state: ContractState,
  { dueAt, readingsBy, ...of }: { day: Day; test?: number; dueAt: Instant; readingsBy?: Instant },
  otherwise: Fact,
): Deadline {
  const common = { subject: subjectOf(state), otherwise, id: `${state.contract} readings ${of.test ?? of.day}` };
  return readingsBy === undefined
    ? {
        ...common,
        at: dueAt,
        who: { party: 'retailer', agent: state.retailer },
        what: fact('due.send-readings', of),
        request: { key: state.retailer, signal: 'sendReadings' },
      }
    : { ...common, at: readingsBy, who: { party: 'operator' }, what: fact('due.import-readings', of) };
}

export function deadlineOfTest(state: ContractState, test: DdvTest): Deadline {
  const { number, day, readingsDueAt: dueAt } = test;
  const fails = fact('otherwise.test-fails', { sanction: isLastChance(test) ? whatLapseBrings(test) : undefined });
  if (waitOf(test) || test.activated)
    return deadlineOfReadings(
      state,
      { test: number, day, dueAt, readingsBy: waitOf(test)?.readingsBy },
      test.stage.is === 'failed' ? fact('otherwise.rest-fails') : fails,
    );
  return {
    ...ofGenerator(state, generatorOn(state, day), 'declare', test.endsAt),
    id: `${state.contract} declaration ${number}`,
    at: test.declareBy,
    what: fact('due.declare', { test: number, day }),
    otherwise: silenceExcused(test) ? fact('otherwise.test-void') : fails,
  };
}

const deadlineOfWindow = (state: ContractState, window: RequestWindow): Deadline => ({
  ...ofGenerator(
    state,
    generatorOn(state, later(state.ownersAsOf ?? state.from, dayAt(window.opensAt))),
    'requestTest',
    window.opensAt,
  ),
  at: window.closesAt,
  what: fact('due.request-test', { frontiers: window.frontiers }),
  otherwise: whatLapseBrings(window),
});

export const deadlinesOfContract = (state: ContractState): Deadline[] => [
  ...state.tests.filter(isPending).map((test) => deadlineOfTest(state, test)),
  ...usableWindows(state).map((window) => deadlineOfWindow(state, window)),
  ...(state.cancellation ? [] : state.activations).map((activated) =>
    deadlineOfReadings(state, activated, fact('otherwise.falls-short')),
  ),
];

export function nextDraw(state: ContractState): Deadline[] {
  const at = state.cancellation ? undefined : nextDrawAt(state);
  if (at === undefined) return [];
  const what = fact('due.draw', { from: weekOf(addDays(dayAt(at), 1)).from });
  return [{ at, who: { party: 'nobody' }, subject: subjectOf(state), what, otherwise: fact('otherwise.drawn') }];
}
