import { type Instant, toClock } from '../../../values/calendar/bogota.js';
import { DAY_MS } from '../../../values/calendar/dates.js';
import { present } from '../../../values/collections.js';
import type { Step, StepName } from '../../timeline.js';
import { cancelContract, penalise, whatLapseBrings } from '../consequences.js';
import { tellGenerator } from '../record.js';
import type { ContractState, ContractTurn, RequestWindow } from '../state.js';

function remind(turn: ContractTurn, window: RequestWindow): string {
  window.reminded = true;
  const [by, lapse] = [toClock(window.closesAt), whatLapseBrings(window)];
  const text = {
    en: `Request a test by ${by}, or ${lapse.en}.`,
    es: `Solicite una prueba a más tardar el ${by}, o ${lapse.es}.`,
  };
  return turn.now < window.closesAt ? tellGenerator(turn, 'deadline-near', text) : '';
}

function lapse(turn: ContractTurn, window: RequestWindow): string {
  const { state } = turn;
  state.windows = state.windows.filter((open) => open !== window);
  state.closedWindows.push(window);
  return window.shortfallOn
    ? penalise(turn, window.shortfallOn, {
        en: 'no test was requested in time after its shortfall',
        es: 'no se solicitó a tiempo una prueba tras el incumplimiento',
      })
    : cancelContract(turn, window.after, {
        en: 'no second test was requested in time',
        es: 'no se solicitó a tiempo una segunda prueba',
      });
}

export const windowSteps = ({ windows }: ContractState): Step<ContractState>[] =>
  windows.map(({ opensAt, closesAt, reminded, after, shortfallOn }, index) => {
    const step = (at: Instant, name: StepName, make: typeof lapse): Step<ContractState> => ({
      at,
      name,
      part: `request-after-${after ? `test-${after}` : (shortfallOn ?? '')}`,
      make: (turn) => make(turn, present(turn.state.windows[index])),
    });
    const remindAt = closesAt - DAY_MS;
    return !reminded && remindAt > opensAt
      ? step(remindAt, 'reminder to request a test', remind)
      : step(closesAt, 'deadline to request a test', lapse);
  });
