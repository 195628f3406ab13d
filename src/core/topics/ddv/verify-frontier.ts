import type { Context } from '../../inputs/context.js';
import { withdrawalBy } from '../../inputs/ddv-terms.js';
import type { Day } from '../../values/calendar/dates.js';
import { atLeastZero, withoutNoise, ZERO } from '../../values/decimal.js';
import { type Energy, zero } from '../../values/figure.js';
import { warning } from '../../values/findings.js';
import type { DdvParameters } from './formulas.js';
import { type DdvFrontier, reportedBaseline } from './frontiers.js';
import { comparableDays, meanOfWholeDays, type Measure, wholeDays } from './history.js';

/** One frontier on one day: the whole day in a settlement, and four hours of it in a test. */
export interface Verification {
  context: Context;
  parameters: DdvParameters;
  frontier: DdvFrontier;
  day: Day;
  measure: Measure;
  /** The mean of `measure` over the days on which it has a value. */
  mean: (name: string, of: string, meters: readonly string[], days: Day[]) => Energy | undefined;
  baseline: () => Energy | undefined;
  /** Why `baseline` may give nothing, if not for want of an LBC alone. */
  noBaseline?: string;
}

const NAME = 'frontier DDVV';

export function wholeDayOf(context: Context, parameters: DdvParameters, frontier: DdvFrontier, day: Day): Verification {
  const baseline = () => reportedBaseline(context, frontier.code, day);
  return {
    context,
    parameters,
    frontier,
    day,
    measure: wholeDays(context),
    mean: (...args) => meanOfWholeDays(context, ...args),
    baseline,
  };
}

function unverifiable({ context, frontier, day }: Verification, code: string, cause: string): Energy {
  const message = `DDV frontier ${frontier.code} verifies zero on ${day}: ${cause}.`;
  context.findings.add(warning(code, message, { frontier: frontier.code, date: day }));
  return {
    ...zero(NAME, `${frontier.code} ${day}`, 'kWh', `zero: ${cause}`),
    article: 'Resolución 098/2018, arts. 8-10',
  };
}

const notSent = (verification: Verification, meters: readonly string[]): Energy =>
  unverifiable(verification, 'ddv-reading-not-sent', `the reading of ${meters.join(' or ')} is absent or incomplete`);

const noHistory = (verification: Verification, meters: readonly string[]): Energy =>
  unverifiable(verification, 'ddv-no-history', `${meters.join(' + ')} has no complete earlier day of this type`);

function historicalMean(verification: Verification, name: string, meters: readonly string[]): Energy | undefined {
  const { context, parameters, day, mean } = verification;
  return mean(name, `${meters.join('+')} ${day}`, meters, comparableDays(context, parameters, day));
}

function againstBaseline(verification: Verification, cr: Energy): Energy {
  const { parameters, frontier, day } = verification;
  const lbc = verification.baseline();
  if (!lbc)
    return unverifiable(
      verification,
      'ddv-no-baseline',
      verification.noBaseline ?? 'there is no LBC for this type of day',
    );
  const value = atLeastZero(lbc.value.times(parameters.baselineFactor).minus(cr.value));
  return {
    name: NAME,
    of: `${frontier.code} ${day}`,
    unit: 'kWh',
    value,
    formula: `max(0, LBC × ${parameters.baselineFactor} − CR)`,
    article: 'Resolución 098/2018, art. 8',
    note: value.isZero() ? 'zero: consumption was not below the baseline less its error' : undefined,
    inputs: [lbc, cr],
  };
}

function byDirectMetering(verification: Verification, cr: Energy): Energy {
  const { parameters, frontier, day, measure } = verification;
  const ownMeter = [frontier.code];
  const ownReading = measure(ownMeter, day);
  if (!ownReading) return notSent(verification, ownMeter);
  const pc = historicalMean(verification, 'PC', frontier.commercial);
  if (!pc) return noHistory(verification, frontier.commercial);
  const claimed =
    frontier.method === 'emergency-plant'
      ? { ...ownReading, name: 'GPE' }
      : historicalMean(verification, 'PDDV', ownMeter);
  if (!claimed) return noHistory(verification, ownMeter);

  const dropped = cr.value.lt(withoutNoise(pc.value.times(parameters.toleranceFactor).minus(claimed.value)));
  return {
    name: NAME,
    of: `${frontier.code} ${day}`,
    unit: 'kWh',
    value: dropped ? claimed.value : ZERO,
    formula: `${claimed.name} if CR < ${parameters.toleranceFactor} × PC − ${claimed.name}, else 0`,
    article: 'Resolución 098/2018, art. 9',
    note: dropped ? 'the condition holds' : 'zero: consumption at the commercial frontier did not drop enough',
    inputs: [claimed, cr, pc],
  };
}

/** The energy that a frontier verifiably disconnected, before any contractual cap. */
export function verifyFrontier(verification: Verification): Energy {
  const { context, frontier, day, measure } = verification;
  const withdrawal = withdrawalBy(context.inputs, frontier.code, day);
  if (withdrawal) {
    return {
      ...unverifiable(verification, 'ddv-frontier-withdrawn', `it was withdrawn on ${withdrawal.cells.date}`),
      row: context.use(withdrawal),
    };
  }
  const consumption = measure(frontier.commercial, day);
  if (!consumption) return notSent(verification, frontier.commercial);
  const cr = { ...consumption, name: 'CR' };
  return frontier.method === 'baseline' ? againstBaseline(verification, cr) : byDirectMetering(verification, cr);
}
