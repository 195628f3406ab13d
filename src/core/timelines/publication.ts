import { type Instant, toClock } from '../values/calendar/bogota.js';
import type { Timeline, Turn } from './timeline.js';

export interface PublicationState {
  /** Results that were known by then are public. */
  through?: Instant;
}

function publish({ state, at }: Turn<PublicationState>): string {
  state.through = at;
  return `The results known by ${toClock(at)} are published.`;
}

/** Art. 5, par. 4. Only decided tests are results, so a drawn day is never among them. */
export const publicationTimeline: Timeline<PublicationState> = {
  opening: () => ({ open: () => ({}) }),
  steps: () => [],
  requests: { publish: () => ({ make: publish }) },
  view: () => ({ stage: 'published', summary: 'Publication of DDV test results.', labels: {}, deadlines: [] }),
};
