import { Context } from '../../inputs/context.js';
import { AMENDMENTS, withdrawalBy } from '../../inputs/ddv-terms.js';
import type { Inputs } from '../../inputs/inputs.js';
import type { Scope, Selection } from '../../inputs/scope.js';
import { rulesFor } from '../../rule-book/select.js';
import { ddvFrontier } from '../../topics/ddv/frontiers.js';
import { comparableDays, meanOver, measureWith } from '../../topics/ddv/history.js';
import { contractDdvv, programmeOf } from '../../topics/ddv/verify-contract.js';
import { type Verification, verifyFrontier, wholeDayOf } from '../../topics/ddv/verify-frontier.js';
import { lookupIn, measuredOn } from '../../topics/metering/measured.js';
import { METER_TABLES } from '../../topics/metering/scope.js';
import { addDays, type Day } from '../../values/calendar/dates.js';
import { distinct, present } from '../../values/collections.js';
import { asQuantity, decimal, divide, greatest, sum, withoutNoise, ZERO } from '../../values/decimal.js';
import type { Energy } from '../../values/figure.js';
import { isWholeDay, splitHours } from '../../values/hours.js';
import { type ContractState, type DdvTest, everyCodeOf, type TestedFrontier } from './state.js';
import { TEST_HOURS } from './test-days.js';

export interface FrontierVerdict {
  frontier: string;
  reached: boolean;
  verifiedKwh: string;
  targetKwh: string;
  /** Why it verified zero. */
  note?: string;
}

const ddvParametersOn = (day: Day) => present(rulesFor(day).ddv);

export const selectActivations = (state: ContractState): Selection => ({
  tables: ['ddv_activations'],
  subjects: [state.contract],
});

/** What verifying some contracts on some days takes. */
export function scopeOfVerification(states: ContractState[], days: Day[]): Scope {
  const [contracts, frontiers] = [states.map(({ contract }) => contract), states.flatMap(everyCodeOf)];
  const [from, to] = [present(distinct(days)[0]), present(distinct(days).at(-1))];
  return [
    () => [
      { tables: ['holidays'] },
      AMENDMENTS,
      { tables: ['ddv_activations'], subjects: contracts, range: { from, to } },
      { tables: ['ddv_contracts', 'ddv_contract_frontiers'], subjects: contracts },
      { tables: ['ddv_frontiers', 'ddv_withdrawals', 'baselines'], subjects: frontiers },
    ],
    (loaded) => {
      const subjects = frontiers.flatMap((frontier) => metersOf(loaded, frontier));
      return [
        { tables: METER_TABLES, subjects, range: { from: addDays(from, -ddvParametersOn(from).historyDays), to } },
      ];
    },
  ];
}

const metersOf = (inputs: Inputs, frontier: string): string[] =>
  distinct([frontier, ...inputs.of('ddv_frontiers', frontier).map(({ detail }) => detail)]);

/** Whether every meter of some frontiers has its whole day. A withdrawn frontier owes none. */
export const hasReadings = (inputs: Inputs, frontiers: string[], day: Day): boolean =>
  frontiers
    .filter((frontier) => !withdrawalBy(inputs, frontier, day))
    .flatMap((frontier) => metersOf(inputs, frontier))
    .every((meter) => isWholeDay(measuredOn(lookupIn(inputs), meter, day)));

/** The verification of a day, narrowed to four hours. Their LBC is the day's, times their share of the mean profile. */
function testHoursOf(whole: Verification, firstHour: number): Verification {
  const { context, parameters, frontier, day } = whole;
  const inTestHours = (hours: string) =>
    sum(
      splitHours(hours)
        .splice(firstHour - 1, TEST_HOURS)
        .map(decimal),
    );
  const measure = measureWith(context, 'test hours', inTestHours);
  const mean: Verification['mean'] = (name, of, meters, days) =>
    meanOver(
      name,
      of,
      days.map((other) => measure(meters, other)),
    );
  const baseline = (): Energy | undefined => {
    const lbc = whole.baseline();
    const [part, all] = [mean, whole.mean].map((meanOf) =>
      meanOf('mean', day, frontier.commercial, comparableDays(context, parameters, day)),
    );
    if (!lbc || !part || !all || all.value.isZero()) return undefined;
    return { ...lbc, value: divide(lbc.value.times(part.value), all.value) };
  };
  return { ...whole, measure, mean, baseline, noBaseline: 'it needs an LBC and a complete earlier day of this type' };
}

/** Art. 5.4. An activated day's programme may lie outside the test hours, so its daily DDVV can reach the target too. */
export function verifyTest(inputs: Inputs, tested: TestedFrontier, day: Day, activated: boolean): FrontierVerdict {
  const context = new Context(inputs, rulesFor(day));
  const frontier = ddvFrontier(context, tested.frontier);
  const whole = frontier && wholeDayOf(context, ddvParametersOn(day), frontier, day);
  const inTest = whole && verifyFrontier(testHoursOf(whole, tested.firstHour));
  const verified = withoutNoise(
    greatest(inTest?.value ?? ZERO, whole && activated ? verifyFrontier(whole).value : ZERO),
  );
  const target = decimal(tested.hourlyTargetKwh).times(TEST_HOURS);
  return {
    frontier: tested.frontier,
    reached: verified.gte(target),
    verifiedKwh: asQuantity(verified),
    targetKwh: asQuantity(target),
    note: verified.isZero() ? inTest?.note?.replace('zero: ', '') : undefined,
  };
}

export const isActivated = (inputs: Inputs, contract: string, day: Day): boolean =>
  programmeOf(new Context(inputs, rulesFor(day)), contract, day) !== undefined;

/** Art. 6: what a contract verified on an activated day, if that is below the programme. */
export function shortfallOn(
  inputs: Inputs,
  contract: string,
  day: Day,
): { verified: string; programme: string } | undefined {
  const context = new Context(inputs, rulesFor(day));
  const row = inputs.get('ddv_contracts', contract);
  const programme = programmeOf(context, contract, day)?.value;
  if (!row || !programme) return undefined;
  const verified = withoutNoise(contractDdvv(context, ddvParametersOn(day), row, day).value);
  return verified.lt(programme) ? { verified: verified.toFixed(2), programme: programme.toFixed(2) } : undefined;
}

export const verdictsOf = (inputs: Inputs, { frontiers, day, activated = false }: DdvTest): FrontierVerdict[] =>
  frontiers.map((tested) => verifyTest(inputs, tested, day, activated));
