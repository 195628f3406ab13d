/** Apart from the calendar, so that a workflow can name them without bundling the holidays. */
export const CURVE_DAY_TYPES = [
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
  'sunday',
  'holiday',
] as const;
export type CurveDayType = (typeof CURVE_DAY_TYPES)[number];
