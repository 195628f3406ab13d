import { addDays, type DayRange, earlier, later, overlap } from '../../values/calendar/dates.js';
import { groupBy } from '../../values/collections.js';
import type { Finding } from '../../values/findings.js';
import { cancellationOf } from '../ddv-terms.js';
import type { Inputs } from '../inputs.js';
import { type InputRow, type Row, rowError } from '../rows.js';

type Member = Row<'ddv_contract_frontiers'>;

/** A frontier that counts in two DDV contracts on some days, and so would be paid for twice. */
export interface Clash {
  days: DayRange;
  /** Each contract's row, and its row for the frontier. */
  sides: [ClashSide, ClashSide];
}

interface ClashSide {
  contract: Row<'ddv_contracts'>;
  member: Member;
  days: DayRange;
}

function sideOf(inputs: Inputs, member: Member): ClashSide[] {
  const contract = inputs.get('ddv_contracts', member.subject);
  if (!contract || cancellationOf(inputs, contract)) return [];
  const { registered_on: registeredOn, from, to } = contract.cells;
  const withdrawnOn = inputs.get('ddv_withdrawals', member.detail)?.cells.date;
  const days = { from: later(from, registeredOn), to: withdrawnOn ? earlier(to, addDays(withdrawnOn, -1)) : to };
  return days.from <= days.to ? [{ contract, member, days }] : [];
}

export function clashesIn(inputs: Inputs): Clash[] {
  const byFrontier = groupBy(inputs.all('ddv_contract_frontiers'), ({ detail }) => detail);
  return [...byFrontier.values()].flatMap((members) => {
    const sides = members.length > 1 ? members.flatMap((member) => sideOf(inputs, member)) : [];
    return sides.flatMap((first, index) =>
      sides
        .slice(index + 1)
        .filter((second) => overlap(first.days, second.days))
        .map((second): Clash => ({
          days: { from: later(first.days.from, second.days.from), to: earlier(first.days.to, second.days.to) },
          sides: [first, second],
        })),
    );
  });
}

/** `row` is the one to blame: by default, the second contract's row for the frontier. */
export function clashError({ days, sides: [first, second] }: Clash, row: InputRow = second.member): Finding {
  const cause = `frontier ${first.member.detail} is in both ${first.contract.subject} and ${second.contract.subject} from ${days.from} to ${days.to}. It can be in one contract at a time.`;
  return rowError('frontier-in-two-contracts', row, 'frontier' in row.cells ? 'frontier' : 'contract', cause);
}
