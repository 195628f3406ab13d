import type { Membership } from '../../inputs/ddv-terms.js';
import { agentsIn } from '../../inputs/ownership.js';
import { rowOf, withdrawalOf } from '../../inputs/rows.js';
import { dayAt } from '../../values/calendar/bogota.js';
import { addDays, covers, type Day, later, monthOf } from '../../values/calendar/dates.js';
import { distinct } from '../../values/collections.js';
import type { Fact } from '../../values/facts.js';
import { adjustmentsFrom } from '../adjustments.js';
import type { Event } from '../events.js';
import { contractId, reviewOf } from '../kinds.js';
import type { Needs } from '../timeline.js';
import { holderOn } from './retailer.js';
import { baselineUpdateDays, type FrontierTurn, originOfFrontier } from './state.js';
import { membershipsOf } from './who-is-due.js';

/** Its contracts from a day on. */
const contractsFrom = ({ inputs, state }: FrontierTurn, day: Day): Membership[] =>
  membershipsOf(inputs, state.frontier).filter(({ to }) => to >= day);

function tellContracts(turn: FrontierTurn, from: Day): { agents: string[]; generators: string[] } {
  const { inputs, state, followUps } = turn;
  const contracts = contractsFrom(turn, from);
  followUps.push(
    ...distinct(contracts.map(({ contract }) => contract.subject)).map((key) => reviewOf(contractId(key))),
  );
  return {
    agents: [
      holderOn(inputs, state.frontier, addDays(from, -1)).retailer,
      ...contracts.map(({ contract }) => contract.cells.retailer),
    ],
    generators: contracts.flatMap(({ contract, ...spell }) =>
      agentsIn(inputs, contract.cells.plant, { from: later(from, spell.from), to: spell.to }),
    ),
  };
}

/** For a move that can withdraw a frontier, or undo that: the generators of its contracts are told. */
export const GENERATORS: Needs = { scope: [() => [{ tables: ['plants', 'plant_agents'] }]] };

export function withdraw(turn: FrontierTurn, date: Day, cause: Fact): Event[] {
  const { frontier } = turn.state;
  Object.assign(turn.state, { withdrawnOn: date, waiting: undefined });
  turn.rows.push(rowOf('ddv_withdrawals', { frontier, date, reason: turn.asText(cause) }, originOfFrontier(turn)));
  turn.followUps.push(adjustmentsFrom(`withdrawn-${frontier}`, monthOf(date)));
  return [{ fact: 'withdrawn-from-ddv', from: date, cause, ...tellContracts(turn, date) }];
}

/** An update that reached the operator in time undoes the withdrawal that its absence brought. */
export function undoWithdrawal(turn: FrontierTurn): Event[] {
  const { state, inputs, at } = turn;
  const { frontier, withdrawnOn } = state;
  const update = state.missed ?? baselineUpdateDays(inputs, frontier);
  if (!update || !covers(update, dayAt(at)) || withdrawnOn !== addDays(update.to, 1)) return [];
  Object.assign(state, { withdrawnOn: undefined, missed: undefined, update });
  turn.rows.push(withdrawalOf('ddv_withdrawals', { frontier }, originOfFrontier(turn)));
  turn.followUps.push(adjustmentsFrom(`reinstated-frontier-${frontier}`, monthOf(withdrawnOn)));
  return [{ fact: 'withdrawal-undone', ...tellContracts(turn, withdrawnOn) }];
}
