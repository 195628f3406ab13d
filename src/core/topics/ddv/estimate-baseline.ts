import { calendarOf, type Inputs } from '../../inputs/inputs.js';
import { addDays, type Day, daysFrom } from '../../values/calendar/dates.js';
import { groupBy, present } from '../../values/collections.js';
import { atLeastZero, type Decimal, decimal, divide, mean, median, sum, toFixed } from '../../values/decimal.js';
import { refuse } from '../../values/findings.js';
import { isComplete, sumOfHours } from '../../values/hours.js';
import { lookupIn, measuredOn } from '../metering/measured.js';

export const BASELINE_DAYS = 105;
export const ALLOWED_ERROR = '0.05';

const DAY_TYPES = [1, 2, 3, 4, 5, 6, 7];
const MIN_DAYS_OF_A_TYPE = 3;
// Three standard deviations, as estimated from the median absolute deviation.
const OUTLIER_MADS = '4.4478';

interface Observed {
  /** Days from the start of the history. */
  time: number;
  type: number;
  kwh: Decimal;
}

export interface BaselineEstimate {
  frontier: string;
  /** The day after the history. */
  from: Day;
  /** For day types 1 to 7, in the week that starts on `from`. */
  kwh: string[];
  /** Of the fit, over the days that were kept. */
  relativeRmse: string;
  daysKept: number;
}

export const relativeRmse = (pairs: [actual: Decimal, predicted: Decimal][]): Decimal =>
  divide(
    mean(pairs.map(([actual, predicted]) => actual.minus(predicted).pow(2))).sqrt(),
    mean(pairs.map(([actual]) => actual)),
  );

function withoutOutliers(days: Observed[]): Observed[] {
  const centre = median(days.map(({ kwh }) => kwh));
  const limit = median(days.map(({ kwh }) => kwh.minus(centre).abs())).times(OUTLIER_MADS);
  return days.filter(({ kwh }) => kwh.minus(centre).abs().lte(limit));
}

/** Each type's mean ratio to the centred 7-day moving average. A day that was left out takes its type's median there. */
function dayTypeIndices(kept: Observed[], types: number[]): Map<number, Decimal> {
  const byType = groupBy(kept, ({ type }) => type);
  const series = types.map(
    (type, time) =>
      kept.find((day) => day.time === time)?.kwh ?? median(present(byType.get(type)).map(({ kwh }) => kwh)),
  );
  const ratios = series
    .slice(3, -3)
    .map((kwh, start) => ({ type: types[start + 3], ratio: divide(kwh, mean(series.slice(start, start + 7))) }));
  return new Map(
    DAY_TYPES.map((type) => [type, mean(ratios.filter((day) => day.type === type).map(({ ratio }) => ratio))]),
  );
}

/** Least squares. */
function linearTrend(points: { time: number; level: Decimal }[]): (time: number) => Decimal {
  const [meanTime, meanLevel] = [mean(points.map(({ time }) => decimal(time))), mean(points.map(({ level }) => level))];
  const offset = (time: number) => decimal(time).minus(meanTime);
  const slope = divide(
    sum(points.map(({ time, level }) => offset(time).times(level))),
    sum(points.map(({ time }) => offset(time).pow(2))),
  );
  return (time) => atLeastZero(meanLevel.plus(slope.times(offset(time))));
}

/** An advisory LBC from the 105 days that end with `through`: day-type indices times a linear trend. */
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
  const kept = DAY_TYPES.flatMap((type) => {
    const own = observed.filter((day) => day.type === type);
    if (own.length >= MIN_DAYS_OF_A_TYPE) return withoutOutliers(own);
    return refuse(
      'too-little-history',
      `Frontier ${frontier} has ${own.length} complete days of type ${type} in the ${BASELINE_DAYS} through ${through}, and needs ${MIN_DAYS_OF_A_TYPE}.`,
    );
  });

  const indices = dayTypeIndices(kept, types);
  const indexOf = (type: number) => present(indices.get(type));
  const trend = linearTrend(kept.map(({ time, type, kwh }) => ({ time, level: divide(kwh, indexOf(type)) })));
  const error = relativeRmse(kept.map(({ time, type, kwh }) => [kwh, trend(time).times(indexOf(type))]));
  const midWeek = trend(BASELINE_DAYS + 3);
  const kwh = DAY_TYPES.map((type) => toFixed(midWeek.times(indexOf(type)), 2));
  return { frontier, from: addDays(through, 1), kwh, relativeRmse: toFixed(error, 6), daysKept: kept.length };
}
