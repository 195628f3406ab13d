import type { Messages, Said } from '../../catalogue.js';

export const frontiers = {
  'frontier-page.type-of-day': 'Type of day',
  'frontier-page.withdrawn': 'Withdrawn',
  'frontier-page.meter': 'Meter',
  'frontier-page.search-by-code': 'Search by code',
  'frontier-page.withdrawn-from': 'Withdrawn from',
  'frontier-page.baseline-lbc': 'Baseline (LBC)',
  'frontier-page.typical-curves': 'Typical curves',
  'frontier-page.no-curves': 'It has none yet.',

  'plot.consumption-so-far': 'Consumption so far',
  'plot.test-hours': "In the test's hours",
  'plot.curve': ({ dayType }: { dayType: Said }) => `Curve: ${dayType}`,
  'plot.test-day': ({ frontier }: { frontier: string }) =>
    `${frontier}'s consumption through the day, against the most that passes`,
} satisfies Messages;
