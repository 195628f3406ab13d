import { code, day } from '../../../core/inputs/columns.js';
import { fact } from '../../../core/values/facts.js';
import { HOUR_COLUMNS } from '../../../core/values/hours.js';
import { daysOfLongFormat } from '../../intervals/long-format.js';
import { timeColumns } from '../../intervals/time-columns.js';
import { type Layout, whenRead } from '../../records/layout.js';
import type { ReadOptions } from '../../records/options.js';
import type { Records } from '../../records/records.js';
import { isOffScale } from '../../records/units.js';
import { normalName, type RawRow, type Sheet } from '../../sheets/sheet.js';
import type { XmReading } from '../reading.js';
import {
  cellsOf,
  hoursOfLongDay,
  NO_VERSION,
  type Point,
  SERIES_NAMES,
  type SeriesName,
  seriesOf,
} from '../series/catalogue.js';

// A word after a metric's name that makes it another metric, as in DemaCome_Reg.
const QUALIFIER = /^(no|reg|noreg|regulada|prog|segu|fuera|int|tie|tx1$|(act|sup|inf|pon|marg)$)/;

/** The series whose name a file's name holds, as `df_PrecBolsNaci_marzo` does. */
export function seriesNamed({ names }: Sheet): SeriesName | undefined {
  for (const name of names) {
    const words = normalName(name)
      .replace(/gene_(idea)l?/, 'gene$1')
      .split('_')
      .map((word) => word.replace(/^(df|datos|data|xm)(?=\w{4})|(recurso|sistema)?\d*$/g, '') || word);
    const [only, other] = SERIES_NAMES.filter((series) =>
      words.some(
        (word, index) => word === series.toLowerCase() && !QUALIFIER.test(normalName(name).split('_')[index + 1] ?? ''),
      ),
    );
    if (only) return other ? undefined : only;
  }
  return undefined;
}

function codeColumnOf(records: Records): string {
  return (
    ['values_code', 'code', 'plant'].find((name) => records.has(name)) ?? (records.has('h1') ? 'values_code' : 'code')
  );
}

async function readPoints(
  records: Records,
  name: SeriesName,
  options: ReadOptions,
): Promise<Pick<Point, 'code' | 'date' | 'value' | 'origin'>[]> {
  const { entity, period } = seriesOf(name);
  const column = entity === 'Recurso' ? codeColumnOf(records) : undefined;
  const codeOf = (row: RawRow) => (column ? (records.cell(row, column, code) ?? '') : '');
  const times = period === 'hourly' && !records.has('h1') ? timeColumns(records) : undefined;
  const isLong = times?.hasTimes === true;
  // Whoever melts a table names its values.
  const [value = 'value', other] = isLong
    ? records.names.filter((own, index) => own && !['id', column].includes(own) && !times.indexes.includes(index))
    : [];
  const values = other ? 'value' : value;
  records.require([
    ...(isLong ? [] : ['date']),
    ...(column ? [column] : []),
    ...(period === 'hourly' && !isLong ? HOUR_COLUMNS : [values]),
  ]);
  if (isLong && isOffScale(values)) records.refuseHeader('bad-unit', values, fact('xm.other-unit'));
  const valueOf = (row: RawRow) => records.cell(row, values, cellsOf(name)) ?? '';
  if (isLong) {
    const days = await daysOfLongFormat(records, times, options, (row) => ({
      key: codeOf(row),
      head: codeOf(row),
      value: valueOf(row),
    }));
    return days.map((each) => ({ code: each.head, date: each.date, value: hoursOfLongDay(each), origin: each.origin }));
  }
  return records.all((row) => ({
    code: codeOf(row),
    date: records.cell(row, 'date', day) ?? '',
    value: period === 'hourly' ? records.hours(row, cellsOf(name)) : valueOf(row),
    origin: records.origin(row),
  }));
}

/** XM's API as its Python client saves it, or melted to a row for each hour, under a name that holds the metric. */
export const xmApiFile: Layout<XmReading> = ({ records }, { download, options }) => {
  const isClients = records.has('id') || records.has('values_code');
  if (!isClients && !records.has('date', 'value')) return undefined;
  const name = seriesNamed(records.sheet);
  if (!name)
    return records.has('id', 'date') &&
      (records.has('values_code') ||
        /^(Sistema|Recurso|Agente)$/.test(records.raw(records.sample[0] ?? records.header, 'id')))
      ? { skipped: fact('skipped.unused-series') }
      : undefined;
  const { entity } = seriesOf(name);
  const [first] = records.sample;
  const written = first ? records.raw(first, 'id').trim() : '';
  const hasCodes = first !== undefined && !/^(sistema)?$/i.test(records.raw(first, codeColumnOf(records)).trim());
  if (/^\D+$/.test(written) ? normalName(written) !== normalName(entity) : entity === 'Sistema' && hasCodes)
    return { skipped: fact('skipped.other-entity', { series: name, entity, written: written.slice(0, 20) }) };

  download.announce(name, records.sheet.covers);
  return whenRead(async () => {
    for (const point of first ? await readPoints(records, name, options) : [])
      download.add(name, { ...point, rank: NO_VERSION, isFromApi: true });
  });
};
