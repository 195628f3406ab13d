import { defineSearchAttributeKey } from '@temporalio/common';

/** What the Temporal UI can filter by. Each worker registers these when it starts. */
export const SEARCH_ATTRIBUTES = {
  period: defineSearchAttributeKey('FirmePeriod', 'KEYWORD'),
  version: defineSearchAttributeKey('FirmeVersion', 'KEYWORD'),
  stage: defineSearchAttributeKey('FirmeStage', 'KEYWORD'),
  contract: defineSearchAttributeKey('FirmeContract', 'KEYWORD'),
  plant: defineSearchAttributeKey('FirmePlant', 'KEYWORD'),
  agent: defineSearchAttributeKey('FirmeAgent', 'KEYWORD'),
  frontier: defineSearchAttributeKey('FirmeFrontier', 'KEYWORD'),
  nextDeadline: defineSearchAttributeKey('FirmeNextDeadline', 'DATETIME'),
};
