import { stat } from 'node:fs/promises';
import * as v from 'valibot';
import { decimal } from '../../../core/values/decimal.js';
import { messageOf, refuse } from '../../../core/values/findings.js';
import { asFields, type Fields } from '../../../core/values/schemas.js';
import { checkLimit } from '../../sheets/limits.js';
import type { RawRow, Sheet } from '../../sheets/sheet.js';
import { decodedText } from '../../sheets/text.js';

const MAX_COLUMNS = 100;

const VALUE = v.nullish(v.union([v.string(), v.number()]));
const ENTITY = v.objectWithRest({ Values: v.nullish(v.record(v.string(), VALUE)) }, VALUE);
const RESPONSE = v.object({
  Metric: v.object({ Id: v.string() }),
  Items: v.nullish(v.array(v.objectWithRest({ Date: VALUE }, v.nullish(v.array(ENTITY)))), []),
});

type Value = v.InferOutput<typeof VALUE>;

const textOf = (value: Value): string => (typeof value === 'number' ? decimal(value).toFixed() : (value ?? ''));

/** The columns that XM's Python client gives an entity. */
const flattened = (date: Value, { Values, ...own }: v.InferOutput<typeof ENTITY>): Record<string, Value> => ({
  ...own,
  ...Object.fromEntries(Object.entries(Values ?? {}).map(([name, value]) => [`Values_${name}`, value])),
  Date: date,
});

async function parsedJson(path: string, encoding?: string): Promise<Fields> {
  checkLimit('a JSON file', (await stat(path)).size, path);
  let text = '';
  for await (const chunk of decodedText(path, encoding)) text += chunk;
  try {
    return /"Metric"/.test(text) ? asFields(JSON.parse(text)) : {};
  } catch (thrown) {
    return refuse('bad-json', `${path} is not valid JSON: ${messageOf(thrown)}`, { file: path });
  }
}

/** A raw API response as the sheet that the client would have saved. Its rows are numbered by entity. Empty for other JSON. */
export async function openResponse(path: string, encoding?: string): Promise<Sheet[]> {
  const json = await parsedJson(path, encoding);
  if (!json.Metric || !json.Items) return [];
  const { success, output, issues } = v.safeParse(RESPONSE, json, { abortEarly: true });
  if (!success) {
    const place = v.getDotPath(issues[0]) ?? '';
    refuse('bad-json', `${path}, at ${place}: XM's API has ${issues[0].expected} here.`, {
      file: path,
      place,
    });
  }
  const entities = output.Items.flatMap(({ Date: date, ...lists }) =>
    Object.values(lists)
      .flatMap((list) => list ?? [])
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
  return [{ label: path, names: [`${output.Metric.Id}_${textOf(entities[0]?.Id)}`], rows: () => [rows] }];
}
