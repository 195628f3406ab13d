import { addDays, type DayRange, earlier, later, overlap } from '../../values/calendar/dates.js';
import { groupBy } from '../../values/collections.js';
import type { Finding } from '../../values/findings.js';
import { type Membership, standingMemberships } from '../ddv-terms.js';
import type { Inputs } from '../inputs.js';
import { type InputRow, rowError } from '../rows.js';

/** A frontier that counts in two DDV contracts on some days, and so would be paid for twice. */
export interface Clash {
  days: DayRange;
  sides: [Membership, Membership];
}

/** Only the days on which it counts. */
function counting(inputs: Inputs, membership: Membership): Membership {
  const { frontier, contract, from, to } = membership;
  const withdrawnOn = inputs.get('ddv_withdrawals', frontier)?.cells.date;
  return {
    ...membership,
    from: later(from, contract.cells.registered_on),
    to: withdrawnOn ? earlier(to, addDays(withdrawnOn, -1)) : to,
  };
}

export function clashesIn(inputs: Inputs): Clash[] {
  const byFrontier = groupBy(standingMemberships(inputs), ({ frontier }) => frontier);
  return [...byFrontier.values()].flatMap((memberships) => {
    const sides = memberships.map((membership) => counting(inputs, membership));
    return sides
      .flatMap((first, index) =>
        sides
          .filter((second, other) => other > index && overlap(first, second))
          .map((second): Clash => ({
            days: { from: later(first.from, second.from), to: earlier(first.to, second.to) },
            sides: [first, second],
          })),
      )
      .filter(({ days }) => days.from <= days.to);
  });
}

/** `row` is the one to blame: by default, the second contract's row for the frontier. */
export function clashError({ days, sides: [first, second] }: Clash, row: InputRow = second.member): Finding {
  const cause = `frontier ${first.frontier} is in both ${first.contract.subject} and ${second.contract.subject} from ${days.from} to ${days.to}. It can be in one contract at a time.`;
  return rowError('frontier-in-two-contracts', row, 'frontier' in row.cells ? 'frontier' : 'contract', cause);
}
