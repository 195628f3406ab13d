import type { TimelineId } from '../timelines/kinds.js';
import type { PartView, TimelineView } from '../timelines/timeline.js';
import type { Instant } from '../values/calendar/bogota.js';
import type { Fields } from '../values/schemas.js';

/** A signal, as the workflow got it. `index` counts the run's signals of that name. */
export interface Letter {
  name: string;
  index: number;
  payload: unknown;
}

export interface AdvanceOrder extends TimelineId {
  /** The workflow's input and start time, for a timeline that is not yet stored. */
  options: Fields;
  startedAt: Instant;
  now: Instant;
  /** With a letter, time moves only as far as its receipt, since later letters may be waiting. */
  letter?: Letter;
}

export interface Timer {
  at: Instant;
  name: string;
}

export type PartPlan = PartView & { timer?: Timer };

export interface Progress extends Omit<TimelineView, 'parts'> {
  open: boolean;
  timer?: Timer;
  parts: PartPlan[];

  /** What came of the letter. */
  verdict?: string;
}
