import type { Client, Connection } from '@temporalio/client';
import { fact } from '../../core/values/facts.js';
import { codeOf, factOf, Fault } from '../../core/values/findings.js';
import { SEARCH_ATTRIBUTES } from '../../core/workflow-api/search-attributes.js';

const INDEXED_VALUE_TYPES: Record<string, number> = { KEYWORD: 2, DATETIME: 6 };
const [ALREADY_EXISTS, PERMISSION_DENIED] = [6, 7];

const operatorOf = (client: Client) =>
  (client.connection as typeof client.connection & Pick<Connection, 'operatorService'>).operatorService;

/** Undefined where they cannot be listed: on Temporal Cloud, and on the time-skipping server. */
export async function missingSearchAttributes(client: Client): Promise<{ name: string; type: string }[] | undefined> {
  const { namespace } = client.options;
  const listed = await operatorOf(client)
    .listSearchAttributes({ namespace })
    .catch(() => undefined);
  return listed && Object.values(SEARCH_ATTRIBUTES).filter(({ name }) => !listed.customAttributes[name]);
}

/** Adds the attributes that the namespace lacks. Where Firme may not, its administrator must have done so. */
export async function registerSearchAttributes(client: Client): Promise<void> {
  const { namespace } = client.options;
  const missing = await missingSearchAttributes(client);
  for (const { name, type } of missing ?? Object.values(SEARCH_ATTRIBUTES)) {
    const searchAttributes = { [name]: INDEXED_VALUE_TYPES[type] ?? 0 };
    await operatorOf(client)
      .addSearchAttributes({ namespace, searchAttributes })
      .catch((thrown: unknown) => {
        if (codeOf(thrown) === ALREADY_EXISTS || (codeOf(thrown) === PERMISSION_DENIED && !missing)) return;
        throw new Fault(fact('temporal.cannot-add-attribute', { type, name, namespace, cause: factOf(thrown) }));
      });
  }
}
