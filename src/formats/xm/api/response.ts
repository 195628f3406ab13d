import { stat } from 'node:fs/promises';
import { asPayload, type Payload } from '../../../core/timelines/payload.js';
import { decimal } from '../../../core/values/decimal.js';
import { messageOf, refuse } from '../../../core/values/findings.js';
import { checkLimit } from '../../sheets/limits.js';
import type { RawRow, Sheet } from '../../sheets/sheet.js';
import { decodedText } from '../../sheets/text.js';

const MAX_COLUMNS = 100;

const listOf = (value: unknown): Payload[] => (Array.isArray(value) ? value.map(asPayload) : []);
const textOf = (value: unknown): string =>
  typeof value === 'string'
    ? value
    : typeof value === 'number'
      ? decimal(value).toFixed()
      : value === null || value === undefined
        ? ''
        : '[not a value]';

/** The columns that XM's Python client gives an entity. */
const flattened = (date: unknown, { Values, ...fields }: Payload): Payload => ({
  ...fields,
  ...Object.fromEntries(Object.entries(asPayload(Values)).map(([name, value]) => [`Values_${name}`, value])),
  Date: date,
});

async function parsedJson(path: string, encoding?: string): Promise<Payload> {
  checkLimit('a JSON file', (await stat(path)).size, path);
  let text = '';
  for await (const chunk of decodedText(path, encoding)) text += chunk;
  try {
    return /"Metric"/.test(text) ? asPayload(JSON.parse(text)) : {};
  } catch (thrown) {
    return refuse('bad-json', `${path} is not valid JSON: ${messageOf(thrown)}`, { file: path });
  }
}

/** A raw API response as the sheet that the client would have saved. Its rows are numbered by entity. Empty for other JSON. */
export async function openResponse(path: string, encoding?: string): Promise<Sheet[]> {
  const { Metric, Items } = await parsedJson(path, encoding);
  const entities = listOf(Items).flatMap(({ Date: date, ...lists }) =>
    Object.values(lists)
      .flatMap(listOf)
      .map((entity) => flattened(date, entity)),
  );
  if (entities.length === 0) return [];
  const columns = [...new Set(entities.flatMap((entity) => Object.keys(entity)))].slice(0, MAX_COLUMNS);
  const typed = new Set(columns.keys());
  const rows: RawRow[] = [
    { number: 0, cells: columns },
    ...entities.map((entity, index) => ({
      number: index + 1,
      typed,
      cells: columns.map((name) => textOf(entity[name])),
    })),
  ];
  return [{ label: path, names: [`${textOf(asPayload(Metric).Id)}_${textOf(entities[0]?.Id)}`], rows: () => [rows] }];
}
