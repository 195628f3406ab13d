import type { Inputs } from '../../inputs/inputs.js';
import { madeBy, rowOf, withdrawalOf } from '../../inputs/rows.js';
import { dayAt, endOf, type Instant, instantAt, toClock } from '../../values/calendar/bogota.js';
import {
  addDays,
  addMonths,
  covers,
  type Day,
  type DayRange,
  earlier,
  firstDayOf,
  monthOf,
} from '../../values/calendar/dates.js';
import { DDV_DAY_TYPES } from '../../values/calendar/day-type-names.js';
import { refuse } from '../../values/findings.js';
import { anEnergy, type Fields, listOf, readFields } from '../../values/schemas.js';
import { adjustmentsFrom } from '../adjustments.js';
import {
  type Deadline,
  deadlineOf,
  type Facts,
  joined,
  type Needs,
  NOTHING_TO_DO,
  type Notice,
  type Step,
  type StepName,
  tell,
  type Text,
  type Timeline,
  type Turn,
} from '../timeline.js';
import { membershipsOf, scopeOfFrontiers } from './who-is-due.js';

const UPDATE_DAYS = 5;
const SELF_GENERATION_DAYS = 60;

export interface FrontierState {
  frontier: string;
  method: string;
  retailer: string;
  openedAt: Instant;
  /** Present while the LBC's update is pending. */
  update?: DayRange & { reminded?: boolean };
  selfGeneratorFrom?: Day;
  withdrawnOn?: Day;
}

/** Art. 8: the first five days of the month after a baseline frontier's registration. */
export function baselineUpdateDays(inputs: Inputs, frontier: string): DayRange | undefined {
  const cells = inputs.of('ddv_frontiers', frontier)[0]?.cells;
  if (cells?.method !== 'baseline' || !cells.registered_on) return undefined;
  const from = firstDayOf(addMonths(monthOf(cells.registered_on), 1));
  return { from, to: addDays(from, UPDATE_DAYS - 1) };
}

export const hasUpdatedBaseline = (inputs: Inputs, frontier: string, update: DayRange): boolean =>
  inputs.of('baselines', frontier).some(({ cells }) => cells.from >= update.from);

const withBaselines = (frontier: string): Needs => ({
  scope: [() => [{ tables: ['baselines'], subjects: [frontier] }]],
});
const originOf = (frontier: string) => madeBy(`the timeline of DDV frontier ${frontier}`);

function open(frontier: string, { inputs, at }: Facts): FrontierState {
  const [row] = inputs.of('ddv_frontiers', frontier);
  if (!row) refuse('unknown-frontier', `No DDV frontier ${frontier} is stored.`);
  const retailer = membershipsOf(inputs, frontier).at(-1)?.contract.cells.retailer ?? 'operator';
  const withdrawnOn = inputs.get('ddv_withdrawals', frontier)?.cells.date;
  return {
    frontier,
    method: row.cells.method,
    retailer,
    openedAt: at,
    update: baselineUpdateDays(inputs, frontier),
    withdrawnOn,
  };
}

const aboutFrontier = (frontier: string): Text => ({ en: `DDV frontier ${frontier}`, es: `Frontera DDV ${frontier}` });

const tellRetailer = (turn: Turn<FrontierState>, kind: Notice['kind'], text: Text): string =>
  tell(turn, turn.state.retailer, kind, aboutFrontier(turn.state.frontier), text);

function withdraw(turn: Turn<FrontierState>, date: Day, reason: Text): string {
  const { frontier } = turn.state;
  turn.state.withdrawnOn = date;
  turn.rows.push(rowOf('ddv_withdrawals', { frontier, date, reason: reason.en }, originOf(frontier)));
  turn.followUps.push(adjustmentsFrom(`withdrawn-${frontier}`, monthOf(date)));
  return tellRetailer(turn, 'frontier', {
    en: `Withdrawn from ${date}: ${reason.en}. To use it again, register it under a new code.`,
    es: `Retirada desde el ${date}: ${reason.es}. Para volver a usarla, regístrela con otro código.`,
  });
}

function updateStep(
  { frontier, openedAt }: FrontierState,
  update: NonNullable<FrontierState['update']>,
): Step<FrontierState> {
  const by = toClock(endOf(update.to));
  const remind = !update.reminded && instantAt(update.to) > openedAt;
  const make = (turn: Turn<FrontierState>): string => {
    const isUpdated = hasUpdatedBaseline(turn.inputs, frontier, update);
    turn.state.update = remind && !isUpdated ? { ...update, reminded: true } : undefined;
    if (isUpdated) return 'Its updated LBC has been imported.';
    if (remind)
      return tellRetailer(turn, 'deadline-near', {
        en: `Update its LBC by ${by}, or it is withdrawn.`,
        es: `Actualice su LBC a más tardar el ${by}, o será retirada.`,
      });
    return withdraw(turn, addDays(update.to, 1), {
      en: `its LBC was not updated by ${update.to} (Resolución 098, art. 8)`,
      es: `su LBC no se actualizó a más tardar el ${update.to} (Resolución 098, art. 8)`,
    });
  };
  const [at, name]: [Instant, StepName] = remind
    ? [instantAt(update.to), 'reminder to update the LBC']
    : [endOf(update.to), 'deadline to update the LBC'];
  return { at, name, needs: withBaselines(frontier), make };
}

function steps(state: FrontierState): Step<FrontierState>[] {
  const { update, selfGeneratorFrom: from } = state;
  if (state.withdrawnOn) return [];
  if (update) return [updateStep(state, update)];
  if (!from) return [];
  const make = (turn: Turn<FrontierState>) =>
    withdraw(turn, from, {
      en: 'its user became a self-generator (Resolución 098, art. 9)',
      es: 'su usuario pasó a ser autogenerador (Resolución 098, art. 9)',
    });
  return [{ at: instantAt(from), name: 'registration as a self-generator', make }];
}

function checkNotWithdrawn({ frontier, withdrawnOn }: FrontierState): void {
  if (withdrawnOn)
    refuse(
      'frontier-withdrawn',
      `Frontier ${frontier} has been withdrawn since ${withdrawnOn} (Resolución 098, arts. 8 and 9). It can be registered under a new code.`,
    );
}

/** An update that reached the operator in time undoes the withdrawal that its absence brought. */
function reinstate(turn: Turn<FrontierState>): string[] {
  const { state, inputs, at } = turn;
  const { frontier, withdrawnOn } = state;
  const update = baselineUpdateDays(inputs, frontier);
  if (!update || !covers(update, dayAt(at)) || withdrawnOn !== addDays(update.to, 1)) return [];
  state.withdrawnOn = undefined;
  turn.rows.push(withdrawalOf('ddv_withdrawals', { frontier }, originOf(frontier)));
  turn.followUps.push(adjustmentsFrom(`reinstated-frontier-${frontier}`, monthOf(withdrawnOn)));
  const text = {
    en: 'Its withdrawal is undone: its LBC was sent in time.',
    es: 'Se deshace su retiro: su LBC se envió a tiempo.',
  };
  return [tellRetailer(turn, 'correction', joined(text, NOTHING_TO_DO))];
}

function updateBaseline(turn: Turn<FrontierState>, payload: Fields): string {
  const { state, at } = turn;
  const { frontier, update } = state;
  const undone = reinstate(turn);
  checkNotWithdrawn(state);
  if (state.method !== 'baseline')
    refuse('no-baseline', `Frontier ${frontier} is measured directly, and has no LBC (Resolución 098, art. 9).`);
  const from = dayAt(at);
  const { kwh: values } = readFields(payload, { kwh: listOf(DDV_DAY_TYPES.length, anEnergy) });
  turn.rows.push(
    ...values.map((kwh, index) =>
      rowOf('baselines', { frontier, from, day_type: String(index + 1), kwh }, originOf(frontier)),
    ),
  );
  if (update && !covers(update, from))
    return `The LBC holds from ${from}. It must be updated again between ${update.from} and ${update.to}.`;
  state.update = undefined;
  return [`The LBC is updated, and holds from ${from}.`, ...undone].join(' ');
}

function requestSelfGeneration({ state, at }: Turn<FrontierState>): string {
  checkNotWithdrawn(state);
  if (state.method !== 'emergency-plant')
    refuse(
      'not-an-emergency-plant',
      'The wait of 60 days applies only to a frontier with an emergency plant (Resolución 098, art. 9).',
    );
  const from = addDays(dayAt(at), SELF_GENERATION_DAYS);
  state.selfGeneratorFrom = earlier(from, state.selfGeneratorFrom ?? from);
  return `The registration as a self-generator takes effect on ${state.selfGeneratorFrom}.`;
}

function deadlinesOf({ frontier, retailer, update, selfGeneratorFrom, withdrawnOn }: FrontierState): Deadline[] {
  const subject = aboutFrontier(frontier);
  if (withdrawnOn) return [];
  if (update) {
    const what = { en: `Update the LBC, from ${update.from}`, es: `Actualice la LBC, desde el ${update.from}` };
    const otherwise = { en: 'the frontier is withdrawn', es: 'la frontera se retira' };
    const request = { key: frontier, signal: 'updateBaseline', opensAt: instantAt(update.from) };
    return [{ ...deadlineOf(endOf(update.to), `retailer ${retailer}`, subject, what, otherwise), request }];
  }
  if (!selfGeneratorFrom) return [];
  const what = { en: 'Its user becomes a self-generator', es: 'Su usuario pasa a ser autogenerador' };
  return [
    deadlineOf(instantAt(selfGeneratorFrom), 'nobody', subject, what, {
      en: 'the frontier leaves DDV',
      es: 'la frontera sale de la DDV',
    }),
  ];
}

export const frontierTimeline: Timeline<FrontierState> = {
  opening: (frontier) => ({
    needs: { scope: scopeOfFrontiers(() => [frontier]) },
    open: (facts) => open(frontier, facts),
  }),
  steps,
  requests: {
    updateBaseline: ({ frontier }, payload) => ({
      needs: { scope: [() => [{ tables: ['ddv_frontiers'], subjects: [frontier] }]] },
      make: (turn) => updateBaseline(turn, payload),
    }),
    requestSelfGeneration: () => ({ make: requestSelfGeneration }),
  },
  view: (state) => ({
    stage: state.withdrawnOn
      ? 'withdrawn'
      : state.update
        ? 'awaiting-baseline'
        : state.selfGeneratorFrom
          ? 'leaving'
          : 'active',
    summary: `DDV frontier ${state.frontier}.`,
    labels: { frontier: state.frontier, agent: state.retailer },
    deadlines: deadlinesOf(state),
  }),
};
