import { Context } from '../../inputs/context.js';
import type { Inputs } from '../../inputs/inputs.js';
import { hasBaseline, premisesOf } from '../../inputs/premises.js';
import { addDays, type Day, daysFrom, earlier } from '../../values/calendar/dates.js';
import { DDV_DAY_TYPES } from '../../values/calendar/day-type-names.js';
import { isPresent } from '../../values/collections.js';
import { asQuantity, type Decimal, divide, mean, toFixed, withoutNoise } from '../../values/decimal.js';
import { refuse } from '../../values/findings.js';
import { type AsicFit, asicFit, type CleanedDay, type MeasuredDay } from './asic-baseline.js';
import { BASELINE_DAYS, type BaselineMethod } from './baseline-choices.js';
import { type Forecast, type Observed, OWN_METHODS, type OwnMethod } from './baseline-methods.js';
import { wholeDay } from './history.js';

export const ALLOWED_ERROR = '0.05';

export const TRIAL_WEEKS = 4;

const MIN_DAYS_OF_A_TYPE = { asic: 4, own: 3 };

export interface BaselineDay {
  date: Day;
  dayType: number;
  /** Null unless the day is whole. */
  measuredKwh: string | null;
  /** Both are null for a day that was dropped. */
  usedKwh: string | null;
  fittedKwh: string | null;
  use: 'kept' | 'replaced' | 'dropped';
  why: NonNullable<CleanedDay['fault']> | null;
}

export interface BaselineEstimate {
  frontier: string;
  /** Those whose readings were added up. */
  meters: string[];
  /** The day after the history. */
  from: Day;
  /** For day types 1 to 7, in the week that starts on `from`. */
  kwh: string[];
  /** Of the fit, over the days that were not dropped. */
  relativeRmse: string;
  daysKept: number;
  method: Exclude<BaselineMethod, 'auto'>;
  /** The relative RMSE of Firme's own methods on the history's last weeks. Null if none of them could be forecast. */
  trial: Record<OwnMethod, string> | null;
  /** Of `asic`: LBC = (intercept + slope × the day's number) × its type's index. */
  fit: { intercept: string; slope: string; indices: string[] } | null;
  days: BaselineDay[];
}

export const relativeRmse = (pairs: [actual: Decimal, predicted: Decimal][]): Decimal =>
  divide(
    mean(pairs.map(([actual, predicted]) => actual.minus(predicted).pow(2))).sqrt(),
    mean(pairs.map(([actual]) => actual)),
  );

const scarcestType = (observed: Observed[], least = MIN_DAYS_OF_A_TYPE.own) =>
  DDV_DAY_TYPES.map((type) => ({ type, count: observed.filter((day) => day.type === type).length })).find(
    ({ count }) => count < least,
  );

/** An LBC is one figure for each type of day, taken at the middle of the week that follows its history. */
const weekAfter = (forecast: Forecast, days: number, type: number): Decimal => forecast.kwh({ time: days + 3, type });

/** Forecasts each of the last weeks from the days before it, as the LBC will be used. */
function trialOf(observed: Observed[], types: number[]): Record<OwnMethod, Decimal> | undefined {
  const weeks = Array.from({ length: TRIAL_WEEKS }, (_, index) => BASELINE_DAYS - 7 * (index + 1))
    .map((start) => ({
      start,
      before: observed.filter(({ time }) => time < start),
      days: observed.filter(({ time }) => time >= start && time < start + 7),
    }))
    .filter(({ before, days }) => days.length > 0 && !scarcestType(before));
  const errorOf = (method: OwnMethod) =>
    relativeRmse(
      weeks.flatMap(({ start, before, days }) => {
        const forecast = OWN_METHODS[method](before, types.slice(0, start));
        return days.map(({ type, kwh }): [Decimal, Decimal] => [kwh, weekAfter(forecast, start, type)]);
      }),
    );
  return weeks.length > 0 ? { trend: errorOf('trend'), mean: errorOf('mean') } : undefined;
}

function ownFit(method: OwnMethod, history: MeasuredDay[], observed: Observed[]): Pick<AsicFit, 'days' | 'lbc'> {
  const forecast = OWN_METHODS[method](
    observed,
    history.map(({ type }) => type),
  );
  const days = history.map((day, time): AsicFit['days'][number] => {
    const { measured, type } = day;
    if (!measured || measured.isZero()) return { ...day, fault: measured ? 'zero' : 'incomplete' };
    const fitted = forecast.kwh({ time, type });
    const isKept = forecast.kept.some((kept) => kept.time === time);
    return isKept ? { ...day, kwh: measured, fitted } : { ...day, fault: measured.lt(fitted) ? 'low' : 'high' };
  });
  return { days, lbc: DDV_DAY_TYPES.map((type) => weekAfter(forecast, BASELINE_DAYS, type)) };
}

const digitsOrNull = (kwh?: Decimal): string | null => (kwh ? toFixed(kwh, 2) : null);

/** A baseline frontier's premises, or else the meter of that code. */
export const metersOfBaseline = (inputs: Inputs, frontier: string): string[] =>
  hasBaseline(inputs, frontier) ? premisesOf(inputs, frontier) : [frontier];

function historyOf(inputs: Inputs, meters: string[], through: Day): MeasuredDay[] {
  const context = new Context(inputs, {});
  return daysFrom(addDays(through, 1 - BASELINE_DAYS), through).map((date) => ({
    date,
    type: context.calendar.ddvDayType(date),
    measured: wholeDay(context, meters, date)?.value,
  }));
}

const observedIn = (history: MeasuredDay[]): Observed[] =>
  history.flatMap(({ type, measured }, time) => (measured?.gt(0) ? [{ time, type, kwh: measured }] : []));

/** The market's LBC, by day type, on the last 105 days that are stored by some day. Undefined if they are too few. */
export function marketBaseline(inputs: Inputs, frontier: string, by: Day): Decimal[] | undefined {
  const meters = metersOfBaseline(inputs, frontier);
  const lastDays = meters.map((meter) => inputs.of('readings', meter).findLast(({ period }) => period <= by)?.period);
  if (!lastDays.every(isPresent)) return undefined;
  const history = historyOf(inputs, meters, lastDays.reduce(earlier));
  return scarcestType(observedIn(history), MIN_DAYS_OF_A_TYPE.asic) ? undefined : asicFit(history)?.lbc;
}

/** An LBC from the 105 days that end with `through`. Settlement uses only the one that the retailer reports. */
export function estimateBaseline(
  inputs: Inputs,
  frontier: string,
  through: Day,
  asked: BaselineMethod = 'asic',
): BaselineEstimate {
  const meters = metersOfBaseline(inputs, frontier);
  const history = historyOf(inputs, meters, through);
  const observed = observedIn(history);
  const least = MIN_DAYS_OF_A_TYPE[asked === 'asic' ? 'asic' : 'own'];
  const scarce = scarcestType(observed, least);
  const lacking = { frontier, history: BASELINE_DAYS, through };
  if (scarce) refuse('too-little-history.of-type', { ...lacking, ...scarce, least });
  const trial = trialOf(
    observed,
    history.map(({ type }) => type),
  );
  const better = trial && withoutNoise(trial.mean).lt(withoutNoise(trial.trend)) ? 'mean' : 'trend';
  const method = asked === 'auto' ? better : asked;
  const market = method === 'asic' ? asicFit(history) : undefined;
  const { days, lbc } =
    (method === 'asic' ? market : ownFit(method, history, observed)) ??
    refuse('too-little-history.for-indices', lacking);
  const pairs = days.flatMap(({ kwh, fitted }): [Decimal, Decimal][] => (kwh && fitted ? [[kwh, fitted]] : []));
  return {
    frontier,
    meters,
    from: addDays(through, 1),
    kwh: lbc.map((kwh) => toFixed(kwh, 2)),
    relativeRmse: toFixed(relativeRmse(pairs), 6),
    daysKept: pairs.length,
    method,
    trial: trial ? { trend: toFixed(trial.trend, 6), mean: toFixed(trial.mean, 6) } : null,
    fit: market
      ? {
          intercept: toFixed(market.intercept, 0),
          slope: toFixed(market.slope, 4),
          indices: market.indices.map(asQuantity),
        }
      : null,
    days: days.map(({ date, type, measured, kwh, fitted, fault }) => ({
      date,
      dayType: type,
      measuredKwh: digitsOrNull(measured),
      usedKwh: digitsOrNull(kwh),
      fittedKwh: digitsOrNull(fitted),
      use: !kwh ? 'dropped' : fault ? 'replaced' : 'kept',
      why: fault ?? null,
    })),
  };
}
