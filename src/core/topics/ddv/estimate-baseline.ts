import { calendarOf, type Inputs } from '../../inputs/inputs.js';
import { addDays, type Day, daysFrom } from '../../values/calendar/dates.js';
import { DDV_DAY_TYPES } from '../../values/calendar/day-type-names.js';
import { present } from '../../values/collections.js';
import { type Decimal, divide, mean, toFixed, withoutNoise } from '../../values/decimal.js';
import { refuse } from '../../values/findings.js';
import { isComplete, sumOfHours } from '../../values/hours.js';
import { lookupIn, measuredOn } from '../metering/measured.js';
import { BASELINE_METHODS, type BaselineMethod, type Forecast, type Observed } from './baseline-methods.js';

export const BASELINE_DAYS = 105;
export const ALLOWED_ERROR = '0.05';

const MIN_DAYS_OF_A_TYPE = 3;
export const TRIAL_WEEKS = 4;

export interface BaselineEstimate {
  frontier: string;
  /** The day after the history. */
  from: Day;
  /** For day types 1 to 7, in the week that starts on `from`. */
  kwh: string[];
  /** Of the fit, over the days that were kept. */
  relativeRmse: string;
  daysKept: number;
  method: BaselineMethod;
  /** Each method's relative RMSE on the history's last weeks. Null if none of them could be forecast. */
  trial: Record<BaselineMethod, string> | null;
}

export const relativeRmse = (pairs: [actual: Decimal, predicted: Decimal][]): Decimal =>
  divide(
    mean(pairs.map(([actual, predicted]) => actual.minus(predicted).pow(2))).sqrt(),
    mean(pairs.map(([actual]) => actual)),
  );

const scarcestType = (observed: Observed[]) =>
  DDV_DAY_TYPES.map((type) => ({ type, count: observed.filter((day) => day.type === type).length })).find(
    ({ count }) => count < MIN_DAYS_OF_A_TYPE,
  );

/** An LBC is one figure for each type of day, taken at the middle of the week that follows its history. */
const weekAfter = (forecast: Forecast, days: number, type: number): Decimal => forecast.kwh({ time: days + 3, type });

/** Forecasts each of the last weeks from the days before it, as the LBC will be used. */
function trialOf(observed: Observed[], types: number[]): Record<BaselineMethod, Decimal> | undefined {
  const weeks = Array.from({ length: TRIAL_WEEKS }, (_, index) => BASELINE_DAYS - 7 * (index + 1))
    .map((start) => ({
      start,
      before: observed.filter(({ time }) => time < start),
      days: observed.filter(({ time }) => time >= start && time < start + 7),
    }))
    .filter(({ before, days }) => days.length > 0 && !scarcestType(before));
  const errorOf = (method: BaselineMethod) =>
    relativeRmse(
      weeks.flatMap(({ start, before, days }) => {
        const forecast = BASELINE_METHODS[method](before, types.slice(0, start));
        return days.map(({ type, kwh }): [Decimal, Decimal] => [kwh, weekAfter(forecast, start, type)]);
      }),
    );
  return weeks.length > 0 ? { trend: errorOf('trend'), mean: errorOf('mean') } : undefined;
}

/** An advisory LBC from the 105 days that end with `through`, by the method that did better on the last of them. */
export function estimateBaseline(inputs: Inputs, frontier: string, through: Day): BaselineEstimate {
  const calendar = calendarOf(inputs);
  const days = daysFrom(addDays(through, 1 - BASELINE_DAYS), through);
  const types = days.map((day) => calendar.ddvDayType(day));
  const observed = days.flatMap((day, time) => {
    const hours = measuredOn(lookupIn(inputs), frontier, day)?.hours ?? ',';
    return isComplete(hours) && !sumOfHours(hours).isZero()
      ? [{ time, type: present(types[time]), kwh: sumOfHours(hours) }]
      : [];
  });
  const scarce = scarcestType(observed);
  if (scarce)
    refuse(
      'too-little-history',
      `Frontier ${frontier} has ${scarce.count} complete days of type ${scarce.type} in the ${BASELINE_DAYS} through ${through}, and needs ${MIN_DAYS_OF_A_TYPE}.`,
    );

  const trial = trialOf(observed, types);
  const method = trial && withoutNoise(trial.mean).lt(withoutNoise(trial.trend)) ? 'mean' : 'trend';
  const forecast = BASELINE_METHODS[method](observed, types);
  return {
    frontier,
    from: addDays(through, 1),
    kwh: DDV_DAY_TYPES.map((type) => toFixed(weekAfter(forecast, BASELINE_DAYS, type), 2)),
    relativeRmse: toFixed(relativeRmse(forecast.kept.map((day) => [day.kwh, forecast.kwh(day)])), 6),
    daysKept: forecast.kept.length,
    method,
    trial: trial ? { trend: toFixed(trial.trend, 6), mean: toFixed(trial.mean, 6) } : null,
  };
}
