import * as v from 'valibot';
import { decimal } from '../../core/values/decimal.js';
import { factOf, refuse } from '../../core/values/findings.js';
import type { JsonForm } from '../../messages/en/files/sheets.js';
import type { InputFile } from './input-file.js';
import { checkLimit } from './limits.js';
import type { RawRow, Sheet } from './sheet.js';
import { decodedText } from './text.js';

const MAX_COLUMNS = 100;

export type FlatRecord = Record<string, string | number | boolean | null | undefined>;

/** Undefined for a file that has none of the marks, so that other people's JSON need not be valid. */
export async function parsedJson(file: InputFile, marks: RegExp, encoding?: string): Promise<unknown> {
  checkLimit('a JSON file', file.size, file.path);
  let text = '';
  for await (const chunk of decodedText(file, encoding)) text += chunk;
  try {
    return marks.test(text) ? JSON.parse(text) : undefined;
  } catch (thrown) {
    return refuse('bad-json.file', { file: file.path, cause: factOf(thrown) });
  }
}

export function checkedJson<Schema extends v.GenericSchema>(
  schema: Schema,
  json: unknown,
  path: string,
  form: JsonForm,
): v.InferOutput<Schema> {
  const { success, output, issues } = v.safeParse(schema, json, { abortEarly: true });
  if (success) return output;
  const place = v.getDotPath(issues[0]) ?? '';
  return refuse('bad-json.form', { file: path, place, form, expected: String(issues[0].expected) });
}

const textOf = (value: FlatRecord[string]): string =>
  typeof value === 'number' ? decimal(value).toFixed() : String(value ?? '');

/** Records as a sheet, whose rows are numbered by record. */
export function sheetOfRecords(label: string, names: string[], records: FlatRecord[]): Sheet {
  const seen = new Set<string>();
  for (const record of records) for (const name in record) if (seen.size < MAX_COLUMNS) seen.add(name);
  const columns = [...seen];
  const typed = new Set(columns.keys());
  const rows: RawRow[] = [
    { number: 0, cells: columns },
    ...records.map((record, index) => ({
      number: index + 1,
      typed,
      cells: columns.map((name) => textOf(record[name])),
    })),
  ];
  return { label, names, rows: () => (records.length > 0 ? [rows] : []) };
}
