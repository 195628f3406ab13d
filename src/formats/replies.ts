// The replies of the services that `firme fetch` calls, as sheets.
import * as v from 'valibot';
import { isDay } from '../core/values/calendar/dates.js';
import { isPresent } from '../core/values/collections.js';
import { asFields } from '../core/values/schemas.js';
import type { InputFile } from './sheets/input-file.js';
import { checkedJson, parsedJson, sheetOfRecords } from './sheets/json.js';
import type { Sheet } from './sheets/sheet.js';

const MARKS = /"(Metric|CodigoVariable|idDataset|vigenciadesde)"/i;

const VALUE = v.nullish(v.union([v.string(), v.number(), v.boolean()]));
const RECORDS = v.array(v.record(v.string(), VALUE));
const ENTITY = v.objectWithRest({ Values: v.nullish(v.record(v.string(), VALUE)) }, VALUE);
const XM_REPLY = v.object({
  Metric: v.object({ Id: v.string(), StartDate: v.nullish(v.string(), ''), EndDate: v.nullish(v.string(), '') }),
  Items: v.nullish(v.array(v.objectWithRest({ Date: VALUE }, v.nullish(v.array(ENTITY)))), []),
});
const SIMEM_REPLY = v.object({ result: v.object({ records: v.nullish(RECORDS, []) }) });

/** With the columns that XM's Python client gives it. */
function xmSheet(json: unknown, label: string): Sheet {
  const { Metric, Items } = checkedJson(XM_REPLY, json, label, 'xm');
  const entities = Items.flatMap(({ Date: date, ...lists }) =>
    Object.values(lists)
      .flatMap((list) => list ?? [])
      .map(({ Values, ...own }) => ({
        ...own,
        ...Object.fromEntries(Object.entries(Values ?? {}).map(([name, value]) => [`Values_${name}`, value])),
        Date: date,
      })),
  );
  const [from, to] = [Metric.StartDate.slice(0, 10), Metric.EndDate.slice(0, 10)];
  return {
    ...sheetOfRecords(label, [Metric.Id], entities),
    covers: isDay(from) && isDay(to) ? { from, to } : undefined,
  };
}

/** Undefined for any other JSON. */
export function sheetOfReply(json: unknown, label: string): Sheet | undefined {
  if (Array.isArray(json)) return sheetOfRecords(label, [], checkedJson(RECORDS, json, label, 'records'));
  const { Metric, result, success } = asFields(json);
  if (Metric) return xmSheet(json, label);
  return result && success !== false
    ? sheetOfRecords(label, [], checkedJson(SIMEM_REPLY, json, label, 'simem').result.records)
    : undefined;
}

export async function openReply(file: InputFile, encoding?: string): Promise<Sheet[]> {
  return [sheetOfReply(await parsedJson(file, MARKS, encoding), file.path)].filter(isPresent);
}
