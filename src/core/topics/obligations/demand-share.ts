import type { Context } from '../../inputs/context.js';
import { addMonths, type Day, daysOf, type Month, monthOf } from '../../values/calendar/dates.js';
import { type Energy, total } from '../../values/figure.js';
import { systemDdvv } from '../ddv/plant-ddv.js';

/** DC + DDVV: what demand would have been with no disconnection, so that one changes nobody's obligation. */
export function restoredDemand(context: Context, day: Day): Energy {
  return context.once('restored demand', day, () => {
    const parts = [context.dailyTotal('DC', 'demand', '', day, 'domestic'), systemDdvv(context, day)];
    return { ...total('day demand', day, 'kWh', parts), formula: 'DC + system DDVV' };
  });
}

const demandOver = (context: Context, name: string, of: string, days: Day[]): Energy =>
  context.once(name, of, () =>
    total(
      name,
      of,
      'kWh',
      days.map((day) => restoredDemand(context, day)),
    ),
  );

const monthDemand = (context: Context, month: Month): Energy =>
  demandOver(context, 'month demand', month, daysOf(month));

/** The day's part of a month is `part / (whole × days)`. It stays undivided until it has multiplied OMEFR. */
export interface DemandShare {
  part: Energy;
  whole: Energy;
  days: number;
  formula: string;
  article: string;
}

export function actualShare(context: Context, day: Day): DemandShare {
  const [part, whole] = [restoredDemand(context, day), monthDemand(context, monthOf(day))];
  return { part, whole, days: 1, formula: 'OMEFR × day demand / month demand', article: 'Documento 145, eq. 1' };
}

/** Daily runs come before the month's demand is known, so they take last month's days of the same type. */
export function estimatedShare(context: Context, day: Day): DemandShare {
  const lastMonth = addMonths(monthOf(day), -1);
  const type = context.calendar.obligationDayType(day);
  const alike = daysOf(lastMonth).filter((other) => context.calendar.obligationDayType(other) === type);
  return {
    part: demandOver(context, 'day-type demand', `${lastMonth} ${type}`, alike),
    whole: monthDemand(context, lastMonth),
    days: alike.length,
    formula: `OMEFR × day-type demand / month demand / ${alike.length} days`,
    article: 'Documento 145, eq. 4',
  };
}
