import type { Day } from '../values/calendar/dates.js';
import type { Inputs } from './inputs.js';
import type { Row } from './rows.js';

/** The row that cancels a contract: its own, if it was imported so, or the one that its timeline wrote. */
export const cancellationOf = (inputs: Inputs, contract: Row<'ddv_contracts'>) =>
  contract.cells.cancelled_on ? contract : inputs.get('ddv_cancellations', contract.subject);

/** The row that has withdrawn a frontier by a day, if one has. */
export function withdrawalBy(inputs: Inputs, frontier: string, day: Day): Row<'ddv_withdrawals'> | undefined {
  const row = inputs.get('ddv_withdrawals', frontier);
  return row && row.cells.date <= day ? row : undefined;
}
