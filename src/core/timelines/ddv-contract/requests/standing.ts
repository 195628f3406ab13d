import { toClock } from '../../../values/calendar/bogota.js';
import { refuse } from '../../../values/findings.js';
import { awaitsDeclaration, type ContractState } from '../state.js';

/** What the generator can still do. It never names a day whose notice has not gone. */
export function remedy({ tests, windows, cancellation }: ContractState): string {
  if (cancellation)
    return `The contract was cancelled on ${toClock(cancellation.at)}: only a new one can be registered.`;
  const options = [
    ...tests
      .filter(awaitsDeclaration)
      .map((test) => `declare test ${test.number} between ${toClock(test.endsAt)} and ${toClock(test.declareBy)}`),
    ...windows.map(({ opensAt, closesAt }) => `request a test between ${toClock(opensAt)} and ${toClock(closesAt)}`),
  ];
  return options.length > 0
    ? `The generator can still ${options.join(', and ')}.`
    : 'The generator has nothing to do now.';
}

/** Called once a late request has undone what its absence brought. */
export function checkNotCancelled({ cancellation }: ContractState): void {
  if (cancellation)
    refuse('contract-cancelled', `It is too late: ${cancellation.reason} (Resolución 098, art. 4, par. 2).`);
}
