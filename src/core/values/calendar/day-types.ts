import { getOrCreate } from '../collections.js';
import { addDays, type Day, weekdayOf } from './dates.js';
import { CURVE_DAY_TYPES, type CurveDayType } from './day-type-names.js';
import { legalHolidays } from './holidays.js';

export type ObligationDayType = 'ordinary' | 'saturday' | 'sunday-or-holiday';

/** The three day-type schemes. In each, a holiday wins over its weekday. */
export class Calendar {
  private readonly holidaysByYear = new Map<string, Set<Day>>();
  private readonly curveTypes = new Map<Day, CurveDayType>();

  constructor(private readonly isAddedHoliday: (day: Day) => boolean = () => false) {}

  isHoliday(day: Day): boolean {
    const year = day.slice(0, 4);
    return (
      getOrCreate(this.holidaysByYear, year, () => legalHolidays(Number(year))).has(day) || this.isAddedHoliday(day)
    );
  }

  /** Business days are Monday to Friday, less holidays. */
  businessDayAfter(day: Day, count: number): Day {
    if (count === 0) return day;
    const next = addDays(day, 1);
    return this.businessDayAfter(next, weekdayOf(next) <= 5 && !this.isHoliday(next) ? count - 1 : count);
  }

  /** Acuerdo CNO 1336, 3.a. */
  curveDayType(day: Day): CurveDayType {
    return getOrCreate(this.curveTypes, day, () =>
      this.isHoliday(day) ? 'holiday' : (CURVE_DAY_TYPES[weekdayOf(day) - 1] ?? 'sunday'),
    );
  }

  /** Resolución 098, art. 9: 1 to 6 for Monday to Saturday, 7 for Sundays and holidays. */
  ddvDayType(day: Day): number {
    return Math.min(7, CURVE_DAY_TYPES.indexOf(this.curveDayType(day)) + 1);
  }

  /** Documento 145, eq. 4. */
  obligationDayType(day: Day): ObligationDayType {
    const code = this.ddvDayType(day);
    return code === 7 ? 'sunday-or-holiday' : code === 6 ? 'saturday' : 'ordinary';
  }
}
