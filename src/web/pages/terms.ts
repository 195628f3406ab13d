import type { TestedFrontier } from '../../core/timelines/ddv-contract/state.js';
import { clockHours } from '../../core/timelines/ddv-contract/test-days.js';
import { htmlTable, type PageColumn } from './parts.js';
import type { Html, View } from './view.js';
import { exactly } from './words.js';

export const frontiersOfTerms = (view: View, frontiers: (TestedFrontier & { kwhPerDay?: string })[]): Html =>
  htmlTable(view.say('label.frontiers'), frontiers, [
    [view.say('label.frontier'), ({ frontier }) => frontier],
    [view.say('proposal.test-hours'), ({ firstHour }) => clockHours(firstHour)],
    [view.say('proposal.hourly-target'), ({ hourlyTargetKwh }) => exactly(view, hourlyTargetKwh), 'number'],
    ...(frontiers.some(({ kwhPerDay }) => kwhPerDay)
      ? [
          [
            view.say('contract-page.energy'),
            ({ kwhPerDay }) => kwhPerDay && exactly(view, kwhPerDay),
            'number',
          ] satisfies PageColumn<{ kwhPerDay?: string }>,
        ]
      : []),
  ]);
