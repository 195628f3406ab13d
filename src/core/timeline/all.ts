import { barCheckTimeline } from '../ddv/timelines/bar-check.js';
import { contractTimeline } from '../ddv/timelines/contract.js';
import { frontierTimeline } from '../ddv/timelines/frontier.js';
import { generationTestsTimeline } from '../ddv/timelines/generation-tests.js';
import { publicationTimeline } from '../ddv/timelines/publication.js';
import { curveTimeline } from '../metering/curve-timeline.js';
import type { TimelineKind } from './kinds.js';
import type { Timeline } from './timeline.js';

const TIMELINES = {
  ddvContract: contractTimeline,
  ddvFrontier: frontierTimeline,
  ddvBarCheck: barCheckTimeline,
  ddvGenerationTests: generationTestsTimeline,
  ddvPublication: publicationTimeline,
  curveUpdates: curveTimeline,
} satisfies Record<TimelineKind, unknown>;

/** A state is only ever handed back to the timeline that made it, so its type does not matter to the caller. */
export const timelineOf = (kind: TimelineKind) => TIMELINES[kind] as Timeline<unknown>;
