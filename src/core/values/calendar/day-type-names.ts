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

/** Those of an LBC: Monday to Saturday, then Sunday or holiday. */
export const DDV_DAY_TYPES = [1, 2, 3, 4, 5, 6, 7];
