import * as v from 'valibot';
import { CONTRACT_TERMS } from '../../inputs/between-rows/review.js';
import type { Inputs } from '../../inputs/inputs.js';
import { agentOn } from '../../inputs/ownership.js';
import { rowError } from '../../inputs/rows.js';
import type { Scope } from '../../inputs/scope.js';
import { dayAt } from '../../values/calendar/bogota.js';
import { covers, type Day, later } from '../../values/calendar/dates.js';
import { distinct, present } from '../../values/collections.js';
import { fact } from '../../values/facts.js';
import { type Finding, Refusal, refuse } from '../../values/findings.js';
import { aWholeNumber, type Fields, readFields } from '../../values/schemas.js';
import { BARS, liftBars } from '../ddv-frontier/bar-check.js';
import type { Event } from '../events.js';
import type { SignalOf } from '../kinds.js';
import { type Move, type Needs, type Situation, type Step, type Timeline, together } from '../timeline.js';
import { deciding } from './aftermath.js';
import { viewOfContract } from './contract-view.js';
import { DEFAULT_NOTICE_HOUR, DEFAULT_RETEST_DAYS, DEFAULT_READINGS_DAYS } from './defaults.js';
import { untestable } from './owed-tests.js';
import { mayActOn } from './parties.js';
import { faultsOfRegistration, scopeOfRegistration } from './registration.js';
import { amend, amendmentIn, end } from './requests/amendments.js';
import { annul, checkNotAnnulled, needsOfAnnulment } from './requests/annulment.js';
import { cancelTest, moveTest, retargetTest } from './requests/cnd.js';
import { daysToVerifyAgain, notSent, takeInImport, verifyAgain, voidTest } from './requests/corrections.js';
import { declare } from './requests/declaration.js';
import { activate } from './requests/programme.js';
import { remedy } from './requests/standing.js';
import { requestTest } from './requests/test-request.js';
import { saleSteps, withOwners } from './sale.js';
import { codesOf, CONTRACT_STATE, type ContractState, type ContractTurn, everyCodeOf } from './state.js';
import { awaitedIn, verificationSteps } from './steps/readings.js';
import { windowSteps } from './steps/request-windows.js';
import { termSteps } from './steps/term.js';
import { testSteps } from './steps/tests.js';
import { drawSteps } from './steps/weekly-draw.js';
import { scopeOfVerification, selectActivations } from './verify-test.js';

const OPTIONS = {
  noticeHour: v.nullish(aWholeNumber(9, 23), DEFAULT_NOTICE_HOUR),
  retestDays: v.nullish(aWholeNumber(1, 365), DEFAULT_RETEST_DAYS),
  readingsDays: v.nullish(aWholeNumber(0, 365), DEFAULT_READINGS_DAYS),
};

export const nothingYet = () => ({
  format: 3 as const,
  ...{
    tests: [],
    postponed: [],
    dropped: [],
    owners: [],
    windows: [],
    closedWindows: [],
    amendments: [],
    penalisedFrom: [],
  },
  ...{ activations: [], verifiedActivations: [], shortfalls: [], notSent: [] },
});

export function openContract(
  contract: string,
  options: Fields,
  situation: Pick<Situation, 'inputs' | 'results' | 'at'>,
): ContractState {
  const { inputs, at } = situation;
  const row = inputs.get('ddv_contracts', contract) ?? refuse('unknown-contract.not-stored', { contract });
  const faults = [...faultsOfRegistration(inputs, row)];
  if (faults.length > 0) throw new Refusal(faults);
  const { plant, retailer, from, to, kwh_per_day: kwhPerDay, cancelled_on: cancelledOn } = row.cells;
  if (cancelledOn) refuse('contract-cancelled.as-imported', { contract, cancelledOn });
  const state: ContractState = {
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
    ...nothingYet(),
  };
  const late = untestable({ ...situation, state, newResults: [] });
  if (late.length > 0)
    throw new Refusal(
      late.map((frontier) =>
        rowError('no-test-hours-left', row, 'to', fact('registration.no-hours-left', { frontier })),
      ),
    );
  return state;
}

function steps(state: ContractState): Step<ContractState>[] {
  if (state.annulledAt !== undefined) return [];
  // A test that cancelled the contract may still owe its other frontiers their verdict.
  const own = state.cancellation
    ? verificationSteps(state)
    : [testSteps, verificationSteps, windowSteps, drawSteps, termSteps].flatMap((stepsOf) => stepsOf(state));
  return [...saleSteps(state, own), ...own].map((step) => withOwners(state, step));
}

type NeedsOf = (state: ContractState, payload: Fields) => Needs;

const programmesAndTerms: NeedsOf = (state) => ({
  scope: [
    () => [
      selectActivations(state),
      { tables: CONTRACT_TERMS, subjects: [state.contract] },
      { tables: ['ddv_withdrawals'], subjects: everyCodeOf(state) },
    ],
  ],
});
const readingsOf = (state: ContractState, days: Day[]): Scope =>
  days.length > 0 ? scopeOfVerification([state], days) : [];
const awaitedReadings: NeedsOf = (state) => ({
  scope: [
    () => [selectActivations(state)],
    ...readingsOf(
      state,
      awaitedIn(state).map(({ day }) => day),
    ),
  ],
});
const readingsAgain: NeedsOf = (state, payload) => ({
  scope: readingsOf(
    state,
    daysToVerifyAgain(state, payload).filter((day) => covers(state, day)),
  ),
});

function newTerms(state: ContractState, payload: Fields): Needs {
  const frontiers = distinct([...everyCodeOf(state), ...codesOf(amendmentIn(payload))]);
  return { scope: scopeOfRegistration(() => frontiers), resultsOf: () => frontiers };
}

type Judge = (turn: ContractTurn, payload: Fields) => Event[];

/** A refusal also says what can still be done, to a generator that can still do it. */
function withRemedy(judge: Judge, before: ContractState, turn: ContractTurn, payload: Fields): Event[] {
  try {
    return judge(turn, payload);
  } catch (thrown) {
    if (!(thrown instanceof Refusal) || !mayActOn(turn.state, payload, dayAt(turn.at))) throw thrown;
    const sentencesOf = ({ fact: why }: Finding) => fact('sentences', { sentences: [why, remedy(before)] });
    throw new Refusal(thrown.findings.map((finding) => ({ ...finding, fact: sentencesOf(finding) })));
  }
}

/** Most requests can take back a failure, and with it a bar. */
const request =
  (judge: Judge, needsOf?: NeedsOf, { mayUndo = true } = {}) =>
  (state: ContractState, payload: Fields): Move<ContractState> => {
    checkNotAnnulled(state);
    const mayLiftBar = mayUndo && state.tests.some((test) => test.stage.is === 'failed');
    const move: Move<ContractState> = {
      needs: together(needsOf?.(state, payload), mayLiftBar ? { scope: BARS, resultsOf: 'all' } : {}),
      make: (turn) => [...withRemedy(judge, state, turn, payload), ...(mayLiftBar ? liftBars(turn) : [])],
    };
    return withOwners(state, deciding(state, move));
  };

const frontiersOf = (loaded: Inputs, contract: string) =>
  loaded.of('ddv_contract_frontiers', contract).map((row) => row.detail);

export const contractTimeline: Timeline<ContractState> = {
  opening: (contract, options) => ({
    needs: {
      scope: [
        () => [{ tables: ['ddv_contracts', 'ddv_contract_frontiers'], subjects: [contract] }],
        ...scopeOfRegistration((loaded) => frontiersOf(loaded, contract)),
      ],
      resultsOf: (loaded) => frontiersOf(loaded, contract),
    },
    open: (situation) => openContract(contract, options, situation),
  }),
  steps,
  schema: CONTRACT_STATE,
  requests: {
    declare: request(declare),
    requestTest: request(requestTest),
    activate: request(activate, programmesAndTerms),
    moveTest: request(moveTest),
    cancelTest: request(cancelTest),
    retargetTest: request(retargetTest),
    verifyAgain: request(verifyAgain, readingsAgain),
    voidTest: request(voidTest),
    notSent: request(notSent, awaitedReadings, { mayUndo: false }),
    inputsChanged: request(takeInImport, awaitedReadings, { mayUndo: false }),
    amend: request(amend, newTerms, { mayUndo: false }),
    end: request(end, undefined, { mayUndo: false }),
    annul: (state: ContractState, payload: Fields): Move<ContractState> => ({
      needs: needsOfAnnulment(state),
      make: (turn) => annul(turn, payload),
    }),
  } satisfies Record<SignalOf<'ddvContract'>, unknown>,
  view: viewOfContract,
  annulledAt: (state) => state.annulledAt,
};
