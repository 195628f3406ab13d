import { addDays, type Day, type DayRange, earlier } from '../values/calendar/dates.js';
import { present } from '../values/collections.js';
import type { Inputs } from './inputs.js';
import type { Row } from './rows.js';
import type { Selection } from './scope.js';

/** The row that cancels a contract: its own, if it was imported so, or the one that its timeline wrote. */
export const cancellationOf = (inputs: Inputs, contract: Row<'ddv_contracts'>) =>
  contract.cells.cancelled_on ? contract : inputs.get('ddv_cancellations', contract.subject);

/** The row that has withdrawn a frontier by a day, if one has. */
export function withdrawalBy(inputs: Inputs, frontier: string, day: Day): Row<'ddv_withdrawals'> | undefined {
  const row = inputs.get('ddv_withdrawals', frontier);
  return row && row.cells.date <= day ? row : undefined;
}

export type Member = Row<'ddv_contract_frontiers'> | Row<'ddv_amended_frontiers'>;

/** The days on which one version of a contract's terms holds: as registered, or as amended. */
export interface Spell extends DayRange {
  terms: Row<'ddv_contracts'> | Row<'ddv_amendments'>;
  members: Member[];
}

/** They are few, so they are always loaded whole. */
export const AMENDMENTS: Selection = { tables: ['ddv_amendments', 'ddv_amended_frontiers'] };

/** From its first day to its last, as last amended. */
export const termOf = (inputs: Inputs, { subject, cells }: Row<'ddv_contracts'>): DayRange => ({
  from: cells.from,
  to: inputs.of('ddv_amendments', subject).at(-1)?.cells.last_day ?? cells.to,
});

/** In order. An early end is an amendment whose spell has no day. */
export function spellsOf(inputs: Inputs, contract: Row<'ddv_contracts'>): Spell[] {
  const versions = [contract, ...inputs.of('ddv_amendments', contract.subject)];
  const { to: last } = termOf(inputs, contract);
  return versions.map((terms, index) => {
    const [{ from }, next] = [terms.cells, versions[index + 1]?.cells.from];
    const members =
      index === 0
        ? inputs.of('ddv_contract_frontiers', contract.subject)
        : inputs.of('ddv_amended_frontiers', contract.subject).filter(({ cells }) => cells.from === from);
    return { from, to: next ? earlier(last, addDays(next, -1)) : last, terms, members };
  });
}

/** The terms that held last by a day, which may be after the contract's end. */
export const spellBy = (spells: Spell[], day: Day): Spell =>
  spells.findLast(({ from, to }) => from <= day && from <= to) ?? present(spells[0]);

/** A frontier's time in a contract, under one version of its terms. */
export interface Membership extends DayRange {
  frontier: string;
  contract: Row<'ddv_contracts'>;
  member: Member;
}

export const membershipsIn = (inputs: Inputs): Membership[] =>
  inputs.all('ddv_contracts').flatMap((contract) =>
    spellsOf(inputs, contract)
      .filter(({ from, to }) => from <= to)
      .flatMap(({ from, to, members }) =>
        members.map((member) => ({ frontier: member.cells.frontier, contract, member, from, to })),
      ),
  );

/** A cancelled contract counts for nothing, so it is not among them. */
export const standingMemberships = (inputs: Inputs): Membership[] =>
  membershipsIn(inputs).filter(({ contract }) => !cancellationOf(inputs, contract));

export const allMembers = (inputs: Inputs): Member[] => [
  ...inputs.all('ddv_contract_frontiers'),
  ...inputs.all('ddv_amended_frontiers'),
];
