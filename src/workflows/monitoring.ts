import type { SearchAttributeUpdatePair } from '@temporalio/common';
import { setCurrentDetails, upsertSearchAttributes } from '@temporalio/workflow';
import { SEARCH_ATTRIBUTES } from './search-attributes.js';

type Attributes = Partial<Record<keyof typeof SEARCH_ATTRIBUTES, string | Date | null>>;

/** Shows where a workflow stands in the Temporal UI. Null clears an attribute. */
export function show(attributes: Attributes, details: string): void {
  const pairs = Object.entries(attributes).map(([name, value]) => ({
    key: SEARCH_ATTRIBUTES[name as keyof Attributes],
    value,
  }));
  upsertSearchAttributes(pairs as SearchAttributeUpdatePair[]);
  setCurrentDetails(details);
}
