import { addDays, type Day, daysFrom } from '../calendar/dates.js';
import type { Context } from '../context.js';
import { divide, sum } from '../decimal.js';
import { type Energy, read, total } from '../figure.js';
import { isComplete, sumOfHours } from '../inputs/hours.js';
import { measuredOn } from '../metering/measured.js';
import type { DdvRules } from '../rule-sets/rule-set.js';

/** The energy measured at some meters on a day, or undefined if any of it was not sent. Never an estimate. */
export type Measure = (meters: readonly string[], day: Day) => Energy | undefined;

/** Sums the meters' readings with `energyOf`, on days when each of them has all 24 hours. */
export function measureWith(context: Context, name: string, energyOf: typeof sumOfHours): Measure {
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

export function wholeDays(context: Context): Measure {
  const measure = measureWith(context, 'reading', sumOfHours);
  return (meters, day) => context.once(`reading ${day}`, meters.join('\t'), () => measure(meters, day));
}

/** The days of the same type among the 105 before. */
export function comparableDays(context: Context, rules: DdvRules, day: Day): Day[] {
  return context.once('comparable days', day, () => {
    const type = context.calendar.ddvDayType(day);
    const before = daysFrom(addDays(day, -rules.historyDays), addDays(day, -1));
    return before.filter((other) => context.calendar.ddvDayType(other) === type);
  });
}

/** PC or PDDV. Undefined with no complete day to take the mean of. */
export function meanOver(name: string, of: string, days: (Energy | undefined)[]): Energy | undefined {
  const inputs = days.filter((reading) => reading !== undefined);
  if (inputs.length === 0) return undefined;
  return {
    name,
    of,
    unit: 'kWh',
    value: divide(sum(inputs.map((reading) => reading.value)), inputs.length),
    formula: 'mean of the complete days of this type in the history',
    article: 'Resolución 098/2018, art. 9',
    inputs,
  };
}
