import type { Day, Month } from '../values/calendar/dates.js';

export interface CurveOrder {
  through: Month;
  /** The first day on which the curves are in force. */
  from: Day;
  /** Every part of the calculation reads the inputs as of this batch. */
  batch: number;
}

/** The frontiers after one code, up to another. */
export interface CurveBatch {
  after: string;
  last: string;
}

export interface CurveSummary {
  through: string;
  from: string;
  frontiers: number;
}
