import {
  ALLOWED_ERROR,
  BASELINE_DAYS,
  type BaselineEstimate,
  estimateBaseline,
  TRIAL_WEEKS,
} from '../../core/topics/ddv/estimate-baseline.js';
import { METER_TABLES } from '../../core/topics/metering/scope.js';
import { addDays, type Day } from '../../core/values/calendar/dates.js';
import { decimal } from '../../core/values/decimal.js';
import { type Finding, info, refuse, warning } from '../../core/values/findings.js';
import type { Session } from '../../runtime/session.js';
import { inputsFor, type InputSource } from '../inputs/input-source.js';

const percent = (fraction: string): string => `${decimal(fraction).times(100).toFixed(1)}%`;

const METHODS = { trend: 'day-type indices with a linear trend', mean: 'the plain mean by day type' };

function methodFinding({ method, trial }: BaselineEstimate): Finding {
  const other = method === 'trend' ? 'mean' : 'trend';
  const why = trial
    ? `On the last ${TRIAL_WEEKS} weeks its relative RMSE was ${percent(trial[method])}, against ${percent(trial[other])} for ${METHODS[other]}.`
    : `The history is too short to try it against ${METHODS[other]}.`;
  return info('baseline-method', `The method is ${METHODS[method]}. ${why}`, { method });
}

export async function advisoryBaseline(session: Session, frontier: string, query: InputSource & { through?: Day }) {
  const range = query.through ? { from: addDays(query.through, -BASELINE_DAYS), to: query.through } : undefined;
  const inputs = await inputsFor(session, { ...query, soleMeter: frontier }, [
    () => [{ tables: [...METER_TABLES, 'holidays'], subjects: ['', frontier], range }],
  ]);
  const through =
    query.through ??
    inputs.of('readings', frontier).at(-1)?.period ??
    refuse('no-readings', `Frontier ${frontier} has no readings.`);
  const estimate = estimateBaseline(inputs, frontier, through);

  const error = `Its relative RMSE is ${percent(estimate.relativeRmse)} over the ${estimate.daysKept} of ${BASELINE_DAYS} days that were kept.`;
  const findings = [
    info(
      'advisory',
      `This LBC is advisory: it is not the method of CREG 063/2010's annex, and settlement uses the one that the retailer reports. ${error}`,
    ),
    methodFinding(estimate),
  ];
  if (decimal(estimate.relativeRmse).gt(ALLOWED_ERROR))
    findings.push(warning('baseline-error', `That is above the ${percent(ALLOWED_ERROR)} that the regulation allows.`));
  return { estimate, findings };
}
