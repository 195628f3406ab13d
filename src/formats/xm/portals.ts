// Sinergox's workbooks and SIMEM's long format. Both can hold several versions of a date, of which the latest wins.
import { code, day, optional, quantity, signed } from '../../core/inputs/columns.js';
import { type InputRow, keyOf, rowOf } from '../../core/inputs/rows.js';
import { isVersion, versionRank } from '../../core/values/calendar/versions.js';
import { groupBy, present } from '../../core/values/collections.js';
import { info } from '../../core/values/findings.js';
import { HOUR_COLUMNS, HOUR_INDEXES } from '../../core/values/hours.js';
import { parseStamp } from '../records/dates.js';
import type { Layout } from '../records/layout.js';
import type { Records } from '../records/records.js';
import { normalName, type RawRow } from '../sheets/sheet.js';

interface Versioned {
  row: InputRow;
  rank: number;
}

function rankOf(records: Records, row: RawRow): number {
  const version = records.raw(row, 'version').trim().toUpperCase();
  if (version && !isVersion(version))
    records.fail(
      'bad-cell',
      row,
      'version',
      `${JSON.stringify(version.slice(0, 20))} is not TX1, TX2, TXR, TXF, TX3, …`,
    );
  return versionRank(version);
}

/** Keeps every row of a key's latest version, so that two that contradict each other are still refused. */
function latest<T extends Versioned>(entries: T[]): T[][] {
  return [...groupBy(entries, ({ row }) => keyOf(row)).values()].map((versions) => {
    const rank = versions.reduce((highest, entry) => Math.max(highest, entry.rank), -1);
    return versions.filter((entry) => entry.rank === rank);
  });
}

async function* latestRows(
  records: Records,
  convert: (row: RawRow) => InputRow | undefined,
): AsyncGenerator<InputRow[]> {
  const entries = await records.all(
    (raw) => [convert(raw)].filter((row) => row !== undefined).map((row) => ({ row, rank: rankOf(records, raw) }))[0],
  );
  yield latest(entries)
    .flat()
    .map(({ row }) => row);
}

function dailyFigure(records: Records, row: RawRow, figure: string, column: string): InputRow | undefined {
  const [date, value] = [records.cell(row, 'date', day), records.cell(row, column, optional(signed))];
  return date && value
    ? rowOf('published_figures', { figure, date, agent: null, value }, records.origin(row))
    : undefined;
}

export const sinergoxSheet: Layout = ({ records, title }) => {
  if (records.has('date', 'demanda_energia_sin_kwh'))
    return latestRows(records, (row) => dailyFigure(records, row, 'DemaSIN', 'demanda_energia_sin_kwh'));
  const isSpotPrice = [title, ...records.sheet.names].some((name) =>
    /precio_(de_)?bolsa_nacional/.test(normalName(name)),
  );
  if (!isSpotPrice || !records.has('date', ...HOUR_COLUMNS)) return undefined;
  return latestRows(records, (row) =>
    rowOf(
      'spot_prices',
      { date: records.cell(row, 'date', day) ?? '' },
      records.origin(row),
      records.hours(row, quantity),
    ),
  );
};

async function* hourlySpotPrices(records: Records): AsyncGenerator<InputRow[]> {
  const entries = await records.all((raw) => {
    if (normalName(records.raw(raw, 'codigovariable')) !== 'pb_nal') return undefined;
    const stamp = records.parsed(raw, 'fechahora', (text, style) => parseStamp(text.trim(), style));
    const row = rowOf('spot_prices', { date: stamp?.day ?? '' }, records.origin(raw));
    return {
      row,
      raw,
      rank: rankOf(records, raw),
      index: (stamp?.seconds ?? 0) / 3600,
      value: records.cell(raw, 'value', quantity),
    };
  });
  if (entries.length === 0)
    records.findings.add(
      info('file-skipped', `${records.sheet.label} has no PB_Nal, the only hourly variable that Firme uses.`),
    );
  yield latest(entries).map((hours) => {
    const values = HOUR_INDEXES.map((index) => [
      ...new Set(hours.filter((hour) => hour.index === index).map(({ value }) => value)),
    ]);
    const { row, raw } = present(hours[0]);
    if (values.some((found) => found.length !== 1))
      records.fail(
        'bad-row',
        raw,
        'fechahora',
        `the latest version of ${row.period} does not have one price for each of its 24 hours`,
      );
    return { ...row, hours: values.map(([value]) => value).join(',') };
  });
}

export const simemFile: Layout = ({ records }) => {
  if (!records.has('codigovariable', 'value')) return undefined;
  records.isPublished = true;
  if (records.has('fechahora')) return hourlySpotPrices(records);
  records.require(['date']);
  const others = records.columnsBesides([
    'codigovariable',
    'date',
    'codigoduracion',
    'unidadmedida',
    'version',
    'value',
  ]);
  if (others.length > 0)
    return { skipped: `Firme uses SIMEM's system-wide variables, and this one is by ${others.join(', ')}` };
  return latestRows(records, (row) =>
    dailyFigure(records, row, records.cell(row, 'codigovariable', code) ?? '', 'value'),
  );
};
