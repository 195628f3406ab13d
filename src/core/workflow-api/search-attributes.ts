/** What the Temporal UI can filter by. Each worker registers these when it starts. */
export const SEARCH_ATTRIBUTES = {
  period: { name: 'FirmePeriod', type: 'KEYWORD' },
  version: { name: 'FirmeVersion', type: 'KEYWORD' },
  stage: { name: 'FirmeStage', type: 'KEYWORD' },
  contract: { name: 'FirmeContract', type: 'KEYWORD' },
  plant: { name: 'FirmePlant', type: 'KEYWORD' },
  agent: { name: 'FirmeAgent', type: 'KEYWORD' },
  frontier: { name: 'FirmeFrontier', type: 'KEYWORD' },
  nextDeadline: { name: 'FirmeNextDeadline', type: 'DATETIME' },
} as const;

/** Temporal's own: the time for which a Schedule started a workflow. */
export const SCHEDULED_START = { name: 'TemporalScheduledStartTime', type: 'DATETIME' } as const;
