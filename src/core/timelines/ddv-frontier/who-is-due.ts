import { allMembers, AMENDMENTS, type Membership, standingMemberships } from '../../inputs/ddv-terms.js';
import type { Inputs } from '../../inputs/inputs.js';
import type { Scope } from '../../inputs/scope.js';
import { addDays, type Day, daysFrom, earlier, later } from '../../values/calendar/dates.js';
import { distinct, isPresent } from '../../values/collections.js';
import type { FrontierResult } from '../frontier-results.js';

const DAYS_BETWEEN_TESTS = 90;

/** The frontiers, and every contract that they are or were in. */
export const scopeOfFrontiers = (frontiers: (loaded: Inputs) => string[]): Scope => [
  (loaded) => [
    { tables: ['ddv_frontiers', 'ddv_withdrawals'], subjects: frontiers(loaded) },
    { tables: ['ddv_contract_frontiers'], details: frontiers(loaded) },
    AMENDMENTS,
  ],
  (loaded) => [
    { tables: ['ddv_contracts', 'ddv_cancellations'], subjects: allMembers(loaded).map(({ subject }) => subject) },
  ],
];

export const membershipsOf = (inputs: Inputs, frontier: string): Membership[] =>
  standingMemberships(inputs).filter((membership) => membership.frontier === frontier);

function contractDays(inputs: Inputs, frontier: string, after: Day, through: Day): number {
  const terms = membershipsOf(inputs, frontier);
  return new Set(terms.flatMap(({ from, to }) => daysFrom(later(from, addDays(after, 1)), earlier(to, through)))).size;
}

/** Art. 4 and its par. 3: which test a frontier needs in the week that follows `friday`, if any, given the results that stand. */
export function testDue(
  inputs: Inputs,
  results: readonly FrontierResult[],
  frontier: string,
  friday: Day,
): 'first' | 'periodic' | undefined {
  const withdrawnOn = inputs.get('ddv_withdrawals', frontier)?.cells.date;
  if (withdrawnOn && withdrawnOn <= addDays(friday, 1)) return undefined;
  const own = results.filter((result) => result.frontier === frontier);
  const latest = own.findLast(({ outcome }) => outcome !== 'disconnected')?.outcome;
  if (latest === 'drawn') return undefined;

  const imported = inputs
    .of('ddv_frontiers', frontier)
    .map(({ cells }) => cells.last_tested_on)
    .filter(isPresent);
  const daysOf = (...outcomes: string[]) =>
    own.filter(({ outcome }) => outcomes.includes(outcome)).map(({ day }) => day);
  const tested = [...imported, ...daysOf('passed', 'failed')];
  const since = distinct([...tested, ...daysOf('disconnected')]).at(-1);
  if (tested.length === 0 || !since) return 'first';
  return latest === 'owed' || contractDays(inputs, frontier, since, friday) >= DAYS_BETWEEN_TESTS
    ? 'periodic'
    : undefined;
}
