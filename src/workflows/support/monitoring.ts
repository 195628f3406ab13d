import type { SearchAttributeUpdatePair } from '@temporalio/common';
import { setCurrentDetails, upsertSearchAttributes, workflowInfo } from '@temporalio/workflow';
import { SEARCH_ATTRIBUTES } from '../../core/workflow-api/search-attributes.js';

/** An instant is a number. Null clears an attribute. */
type Attributes = Partial<Record<keyof typeof SEARCH_ATTRIBUTES, string | number | null>>;

/** Shows where a workflow stands in the Temporal UI. */
export function show(attributes: Attributes, details: string): void {
  const shown = workflowInfo().typedSearchAttributes.getAll();
  const changes = Object.entries<Attributes[keyof Attributes]>(attributes)
    .map(([name, value]) => ({ key: SEARCH_ATTRIBUTES[name as keyof Attributes], value: value ?? null }))
    .filter(({ key, value }) => value !== (shown.find((pair) => pair.key.name === key.name)?.value.valueOf() ?? null))
    .map(({ key, value }) => ({ key, value: typeof value === 'number' ? new Date(value) : value }));
  if (changes.length > 0) upsertSearchAttributes(changes as SearchAttributeUpdatePair[]);
  // The UI reads details as Markdown, and they hold users' codes and reasons.
  setCurrentDetails(details.replace(/[\\`*_[\]<>#|~!]/g, '\\$&'));
}
