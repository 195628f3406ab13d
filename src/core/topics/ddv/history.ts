import type { Context } from '../../inputs/context.js';
import { addDays, type Day, daysFrom } from '../../values/calendar/dates.js';
import { type Decimal, divide, sum } from '../../values/decimal.js';
import { type Energy, read, total, withLazyInputs } from '../../values/figure.js';
import { fromMillionths, isComplete, sumOfHours, totalOfHours } from '../../values/hours.js';
import { measuredOn, sentBy } from '../metering/measured.js';
import type { DdvParameters } from './formulas.js';

/** The energy measured at some meters on a day, or undefined if any of it was not sent. Never an estimate. */
export type Measure = (meters: readonly string[], day: Day) => Energy | undefined;

/** Sums the meters' readings with `energyOf`, on days when each of them has all 24 hours. */
export function measureWith(context: Context, name: string, energyOf: (hours: string) => Decimal): Measure {
  return (meters, day) => {
    const readings: Energy[] = [];
    for (const meter of meters) {
      const measured = measuredOn(context, meter, day);
      if (!measured || !isComplete(measured.hours)) return undefined;
      const [row, backup] = measured.rows;
      const reading = read(name, 'kWh', row, energyOf(measured.hours));
      readings.push(
        backup
          ? {
              ...reading,
              note: 'its empty hours are from the backup meter',
              inputs: [read('backup meter', 'kWh', backup, sumOfHours(backup.hours))],
            }
          : reading,
      );
    }
    return readings.length === 1 ? readings[0] : total(name, `${meters.join('+')} ${day}`, 'kWh', readings);
  };
}

export const wholeDays =
  (context: Context): Measure =>
  (meters, day) => {
    const row = meters.length === 1 ? sentBy(context, 'main', meters[0] ?? '', day) : undefined;
    return row?.millionths === undefined
      ? measureWith(context, 'reading', sumOfHours)(meters, day)
      : read('reading', 'kWh', row, totalOfHours(row));
  };

/** The days of the same type among the 105 before. */
export function comparableDays(context: Context, parameters: DdvParameters, day: Day): Day[] {
  return context.once('comparable days', day, () => {
    const type = context.calendar.ddvDayType(day);
    const before = daysFrom(addDays(day, -parameters.historyDays), addDays(day, -1));
    return before.filter((other) => context.calendar.ddvDayType(other) === type);
  });
}

const MEAN = {
  unit: 'kWh',
  formula: 'mean of the complete days of this type in the history',
  article: 'Resolución 098/2018, art. 9',
} as const;

/** PC or PDDV. Undefined with no complete day to take the mean of. */
export function meanOver(name: string, of: string, days: (Energy | undefined)[]): Energy | undefined {
  const inputs = days.filter((reading) => reading !== undefined);
  return inputs.length === 0
    ? undefined
    : { ...MEAN, name, of, value: divide(sum(inputs.map((reading) => reading.value)), inputs.length), inputs };
}

/** Undefined unless the main meters have every day whole, with its total at hand. */
function quickTotal(
  context: Context,
  meters: readonly string[],
  days: Day[],
): { total: Decimal; count: number } | undefined {
  let millionths = 0;
  for (const day of days)
    for (const meter of meters) millionths += sentBy(context, 'main', meter, day)?.millionths ?? NaN;
  return Number.isSafeInteger(millionths) ? { total: fromMillionths(millionths), count: days.length } : undefined;
}

function totalOfWholeDays(context: Context, meters: readonly string[], days: Day[]): { total: Decimal; count: number } {
  const hours: string[] = [];
  const complete = days.filter((day) => {
    const measured = meters.map((meter) => measuredOn(context, meter, day)?.hours ?? ',');
    return measured.every(isComplete) && hours.push(...measured) > 0;
  });
  return { total: sumOfHours(...hours), count: complete.length };
}

/** `meanOver` for whole days. A month takes some 400,000 readings into such means, so their steps are made only if shown. */
export function meanOfWholeDays(
  context: Context,
  name: string,
  of: string,
  meters: readonly string[],
  days: Day[],
): Energy | undefined {
  const { total: all, count } = quickTotal(context, meters, days) ?? totalOfWholeDays(context, meters, days);
  if (count === 0) return undefined;
  const { unit, formula, article } = MEAN;
  return withLazyInputs({ name, of, unit, value: divide(all, count), formula, article }, () =>
    days.flatMap((day) => wholeDays(context)(meters, day) ?? []),
  );
}
