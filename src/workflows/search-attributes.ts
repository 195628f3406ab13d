import { defineSearchAttributeKey } from '@temporalio/common';

/** What the Temporal UI can filter by. Each worker registers these when it starts. */
export const SEARCH_ATTRIBUTES = {
  period: defineSearchAttributeKey('FirmePeriod', 'KEYWORD'),
  version: defineSearchAttributeKey('FirmeVersion', 'KEYWORD'),
  stage: defineSearchAttributeKey('FirmeStage', 'KEYWORD'),
};
