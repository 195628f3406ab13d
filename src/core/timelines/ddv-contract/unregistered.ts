import { Inputs } from '../../inputs/inputs.js';
import { contractsCountingIn } from '../../topics/ddv/check-contracts.js';
import { ALL_DAYS, type Day } from '../../values/calendar/dates.js';

/** The contracts that still back a plant from some day on. Each must have a timeline, or it is paid untested. */
export const contractsToRegister = (inputs: Inputs, today: Day): string[] =>
  contractsCountingIn(inputs, { from: today, to: ALL_DAYS.to }).map(({ subject }) => subject);
