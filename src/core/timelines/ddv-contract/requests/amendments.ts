import * as v from 'valibot';
import type { Member } from '../../../inputs/ddv-terms.js';
import type { Inputs } from '../../../inputs/inputs.js';
import { hasBaseline } from '../../../inputs/premises.js';
import { type InputRow, type Row, rowOf, toRow } from '../../../inputs/rows.js';
import { dayAt } from '../../../values/calendar/bogota.js';
import { addDays, type Day, type DayRange, earlier, overlap, weekOf } from '../../../values/calendar/dates.js';
import { type Finding, Refusal, refuse } from '../../../values/findings.js';
import {
  aDate,
  aLine,
  anEnergy,
  aWholeNumber,
  type Fields,
  fields,
  readFields,
  unlessAbsent,
  wanted,
} from '../../../values/schemas.js';
import type { Origin } from '../../../values/source-row.js';
import type { Event } from '../../events.js';
import { reviewOf } from '../../kinds.js';
import { drawOwed, reviewOwed, undrawnTestOf, untestable } from '../owed-tests.js';
import { originOf } from '../record.js';
import { faultsOfRegistration } from '../registration.js';
import { isOpen } from '../stage.js';
import { codesOf, type ContractTurn, everyCodeOf, spellsWith, termsOn } from '../state.js';
import { nextDrawAt } from '../steps/weekly-draw.js';
import { drawTimeOf } from '../test-days.js';
import { isLastChance } from '../undo.js';
import { checkNotCancelled } from './standing.js';

export const FRONTIER_TERMS = fields({
  frontier: aLine,
  firstHour: aWholeNumber(1, 21),
  hourlyTargetKwh: anEnergy,
  kwhPerDay: unlessAbsent(anEnergy),
});
export const memberCells = ({
  frontier,
  firstHour,
  hourlyTargetKwh,
  kwhPerDay,
}: v.InferOutput<typeof FRONTIER_TERMS>) => ({
  frontier,
  test_first_hour: String(firstHour),
  test_target_kwh: hourlyTargetKwh,
  kwh_per_day: kwhPerDay ?? null,
});

const AMENDMENT = {
  from: aDate,
  to: aDate,
  kwhPerDay: anEnergy,
  frontiers: v.array(FRONTIER_TERMS, wanted('wanted.frontiers')),
  reason: aLine,
};

export const amendmentIn = (payload: Fields) => readFields(payload, AMENDMENT);

export type Amendment = ReturnType<typeof amendmentIn>;

function checkNotBegun({ state, at }: ContractTurn, from: Day): void {
  checkNotCancelled(state);
  if (from <= dayAt(at)) refuse('day-has-begun', { from });
  if (from < state.from || from > addDays(state.to, 1))
    refuse('outside-contract.terms', { from: state.from, to: state.to });
}

/** Ending a contract must not be a way around a test. */
function checkMayEnd(turn: ContractTurn, last: Day): void {
  const { state } = turn;
  const pending = state.tests.filter(isOpen);
  if (state.windows.length > 0 || pending.some(isLastChance) || state.postponed.length > 0) refuse('failure-open');
  const week = weekOf(last);
  const nextDraw = nextDrawAt(state) ?? Infinity;
  const owesTestIn = ({ from, to }: DayRange) =>
    everyCodeOf(state).some(
      (code) =>
        spellsWith(state, code).some((spell) => overlap(spell, { from, to: earlier(to, last) })) &&
        undrawnTestOf(turn, code, from),
    );
  const isYetToBeDrawn =
    drawTimeOf(week) >= nextDraw &&
    owesTestIn(week) &&
    (drawTimeOf(week) === nextDraw || !owesTestIn(weekOf(addDays(week.from, -1))));
  if (isYetToBeDrawn || pending.some(({ day }) => day >= week.from)) refuse('test-week', { lastDay: last, ...week });
}

/** It replaces the amendments that had not begun by its day. */
function store(turn: ContractTurn, { from, to, kwhPerDay, frontiers, reason }: Amendment): Member[] {
  const { state, inputs } = turn;
  const { contract } = state;
  const replaced: InputRow[] = [
    ...inputs.of('ddv_amendments', contract),
    ...inputs.of('ddv_amended_frontiers', contract),
  ].filter(({ cells }) => cells.from >= from);
  const members = frontiers.map((each) =>
    rowOf('ddv_amended_frontiers', { contract, from, ...memberCells(each) }, originOf(turn)),
  );
  turn.rows.push(
    ...replaced.map(({ table, cells }) => toRow(table, cells, '', originOf(turn), true)),
    rowOf('ddv_amendments', { contract, from, last_day: to, kwh_per_day: kwhPerDay, reason }, originOf(turn)),
    ...members,
  );
  const tested = frontiers.map(({ frontier, firstHour, hourlyTargetKwh }) => ({
    frontier,
    firstHour,
    hourlyTargetKwh,
  }));
  state.amendments = [
    ...state.amendments.filter((terms) => terms.from < from),
    ...(from <= to ? [{ from, kwhPerDay, frontiers: tested }] : []),
  ];
  state.to = to;
  return members as Member[];
}

/** An amendment must pass the rules of registration. */
export function faultsOfAmendment(
  inputs: Inputs,
  registered: Row<'ddv_contracts'>,
  { from, to, kwhPerDay }: Amendment,
  members: Member[],
  origin: Origin,
): Finding[] {
  const terms = {
    ...registered,
    origin,
    cells: { ...registered.cells, registered_on: from, from, to, kwh_per_day: kwhPerDay },
  };
  return [...faultsOfRegistration(inputs, terms, members, registered.cells.from)];
}

/** New terms must leave each frontier that owes a test a day for it, which is drawn at once if its Friday has passed. */
function drawUnderNewTerms(turn: ContractTurn, untestableBefore: string[]): Event[] {
  const frontier = untestable(turn).find((code) => !untestableBefore.includes(code));
  if (frontier) refuse('no-test-hours-left', { frontier });
  turn.state.reviewedAt = turn.at;
  return [...reviewOwed(turn), ...drawOwed(turn)];
}

/** It changes no test that is already drawn or requested. */
export function amend(turn: ContractTurn, payload: Fields): Event[] {
  const { state, inputs } = turn;
  const amendment = amendmentIn(payload);
  const { from, to, kwhPerDay, frontiers, reason } = amendment;
  checkNotBegun(turn, from);
  if (to < from) refuse('bad-request.ends-before-terms', { to });
  if (to < state.to) checkMayEnd(turn, to);
  const registered =
    inputs.get('ddv_contracts', state.contract) ?? refuse('unknown-contract.not-stored', { contract: state.contract });
  const untestableBefore = untestable(turn);
  const faults = faultsOfAmendment(inputs, registered, amendment, store(turn, amendment), originOf(turn));
  if (faults.length > 0) throw new Refusal(faults);
  // A frontier's own timeline keeps its LBC's deadline, and knows its retailer.
  const withBaselines = codesOf(amendment).filter((frontier) => hasBaseline(inputs, frontier));
  turn.followUps.push(...withBaselines.map((key) => reviewOf({ kind: 'ddvFrontier', key })));
  return [
    { fact: 'terms-amended', from, to, kwhPerDay, frontiers: codesOf({ frontiers }), reason },
    ...drawUnderNewTerms(turn, untestableBefore),
  ];
}

export function end(turn: ContractTurn, payload: Fields): Event[] {
  const { state } = turn;
  const { date, reason } = readFields(payload, { date: aDate, reason: aLine });
  checkNotBegun(turn, addDays(date, 1));
  if (date < state.from || date >= state.to)
    refuse('outside-contract.last-day', { from: state.from, to: addDays(state.to, -1) });
  checkMayEnd(turn, date);
  const untestableBefore = untestable(turn);
  store(turn, { from: addDays(date, 1), to: date, kwhPerDay: termsOn(state, date).kwhPerDay, frontiers: [], reason });
  state.activations = state.activations.filter(({ day }) => day <= date);
  return [{ fact: 'term-shortened', lastDay: date, reason }, ...drawUnderNewTerms(turn, untestableBefore)];
}
