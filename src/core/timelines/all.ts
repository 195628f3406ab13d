import { curveTimeline } from './curve-updates.js';
import { contractTimeline } from './ddv-contract/contract.js';
import { barCheckTimeline } from './ddv-frontier/bar-check.js';
import { frontierTimeline } from './ddv-frontier/frontier.js';
import { generationTestsTimeline } from './generation-tests.js';
import type { TimelineKind } from './kinds.js';
import { objectionTimeline } from './objection.js';
import { proposalTimeline } from './proposal.js';
import { publicationTimeline } from './publication.js';
import { sentReadingsTimeline } from './sent-readings.js';
import type { Timeline } from './timeline.js';

const TIMELINES = {
  ddvContract: contractTimeline,
  ddvFrontier: frontierTimeline,
  ddvBarCheck: barCheckTimeline,
  ddvGenerationTests: generationTestsTimeline,
  ddvPublication: publicationTimeline,
  curveUpdates: curveTimeline,
  sentReadings: sentReadingsTimeline,
  ddvProposal: proposalTimeline,
  objection: objectionTimeline,
} satisfies Record<TimelineKind, unknown>;

/** A state is only ever handed back to the timeline that made it, so its type does not matter to the caller. */
export const timelineOf = (kind: TimelineKind) => TIMELINES[kind] as Timeline<unknown>;
