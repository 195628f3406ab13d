import * as v from 'valibot';
import type { Inputs } from '../../inputs/inputs.js';
import { agentOn } from '../../inputs/ownership.js';
import { dayAt, endOf, toClock } from '../../values/calendar/bogota.js';
import { DAY_MS, later } from '../../values/calendar/dates.js';
import { present } from '../../values/collections.js';
import { refuse, Refusal } from '../../values/findings.js';
import { aWholeNumber, type Fields, readFields } from '../../values/schemas.js';
import type { Facts, Move, Step, Timeline } from '../timeline.js';
import { cancelContract, penalise, tellGenerator, whatLapseBrings } from './consequences.js';
import { viewOfContract } from './contract-view.js';
import { faultsOfRegistration, scopeOfRegistration } from './registration.js';
import { cancelTest, moveTest, retargetTest } from './requests/cnd.js';
import { activate, declare, remedy, requestTest } from './requests/generator.js';
import { type ContractState, type ContractTurn, isOpen, type RequestWindow } from './state.js';
import { nextStepOf } from './steps/tests.js';
import { reviewStep } from './steps/weekly-draw.js';

export const DEFAULT_NOTICE_HOUR = 15;
export const DEFAULT_RETEST_DAYS = 10;

const OPTIONS = {
  noticeHour: v.nullish(aWholeNumber(9, 23), DEFAULT_NOTICE_HOUR),
  retestDays: v.nullish(aWholeNumber(1, 365), DEFAULT_RETEST_DAYS),
};

function open(contract: string, options: Fields, { inputs, at }: Facts): ContractState {
  const row =
    inputs.get('ddv_contracts', contract) ?? refuse('unknown-contract', `No DDV contract ${contract} is stored.`);
  const faults = [...faultsOfRegistration(inputs, row)];
  if (faults.length > 0) throw new Refusal(faults);
  const { plant, retailer, from, to, kwh_per_day: kwhPerDay, cancelled_on: cancelledOn } = row.cells;
  if (cancelledOn) refuse('contract-cancelled', `Contract ${contract} was cancelled on ${cancelledOn}.`);
  return {
    contract,
    plant,
    retailer,
    from,
    to,
    kwhPerDay,
    generator: present(agentOn(inputs, plant, later(from, dayAt(at)))),
    frontiers: inputs.of('ddv_contract_frontiers', contract).map(({ cells }) => ({
      frontier: cells.frontier,
      firstHour: Number(cells.test_first_hour),
      hourlyTargetKwh: cells.test_target_kwh,
    })),
    ...readFields(options, OPTIONS),
    registeredAt: at,
    verifiedActivations: [],
    tests: [],
    windows: [],
    postponed: [],
    penalisedFrom: [],
  };
}

function stepOfWindow(window: RequestWindow, index: number): Step<ContractState> {
  const reminderAt = window.closesAt - DAY_MS;
  if (!window.reminded && reminderAt > window.opensAt) {
    const make = (turn: ContractTurn) => {
      present(turn.state.windows[index]).reminded = true;
      return tellGenerator(
        turn,
        'deadline-near',
        `Request a test by ${toClock(window.closesAt)}, or ${whatLapseBrings(window)}.`,
      );
    };
    return { at: reminderAt, name: 'reminder to request a test', make };
  }
  const make = (turn: ContractTurn) => {
    turn.state.windows.splice(index, 1);
    if (window.shortfallOn)
      return penalise(turn, window.shortfallOn, 'no test was requested in time after its shortfall');
    return cancelContract(turn, 'no second test was requested in time');
  };
  return { at: window.closesAt, name: 'deadline to request a test', make };
}

function endOfTerm({ to, registeredAt }: ContractState): Step<ContractState> {
  const make = ({ state }: ContractTurn) => {
    Object.assign(state, { termOver: true, postponed: [] });
    return `Its last day, ${to}, is over.`;
  };
  return { at: Math.max(endOf(to), registeredAt), name: 'end of the contract', make };
}

function steps(state: ContractState): Step<ContractState>[] {
  if (state.cancellation) return [];
  return [
    ...state.tests.filter(isOpen).map((test) => nextStepOf(state, test)),
    ...state.windows.map(stepOfWindow),
    ...reviewStep(state),
    ...(state.termOver ? [] : [endOfTerm(state)]),
  ];
}

/** A refusal also says what can still be done. */
const request =
  (judge: (turn: ContractTurn, payload: Fields) => string, { afterCancellation = false } = {}) =>
  (state: ContractState, payload: Fields): Move<ContractState> => ({
    make(turn) {
      try {
        if (state.cancellation && !afterCancellation)
          refuse(
            'contract-cancelled',
            `It is too late: ${state.cancellation.reason} (Resolución 098, art. 4, par. 2).`,
          );
        return judge(turn, payload);
      } catch (thrown) {
        if (!(thrown instanceof Refusal)) throw thrown;
        throw new Refusal(
          thrown.findings.map((finding) => ({ ...finding, message: `${finding.message} ${remedy(state)}` })),
        );
      }
    },
  });

const frontiersOf = (loaded: Inputs, contract: string) =>
  loaded.of('ddv_contract_frontiers', contract).map((row) => row.detail);

export const contractTimeline: Timeline<ContractState> = {
  opening: (contract, options) => ({
    needs: {
      scope: [
        () => [{ tables: ['ddv_contracts', 'ddv_contract_frontiers'], subjects: [contract] }],
        ...scopeOfRegistration((loaded) => frontiersOf(loaded, contract)),
      ],
    },
    open: (facts) => open(contract, options, facts),
  }),
  steps,
  requests: {
    declare: request(declare, { afterCancellation: true }),
    requestTest: request(requestTest),
    activate: request(activate),
    moveTest: request(moveTest),
    cancelTest: request(cancelTest),
    retargetTest: request(retargetTest),
  },
  view: viewOfContract,
};
