import { code, day, optional, text } from '../../core/inputs/columns.js';
import { distinct, groupBy, present } from '../../core/values/collections.js';
import { sum } from '../../core/values/decimal.js';
import { info } from '../../core/values/findings.js';
import { HOUR_COLUMNS, HOUR_INDEXES, hourlyValues } from '../../core/values/hours.js';
import { type Layout, whenRead } from '../records/layout.js';
import type { Records } from '../records/records.js';
import { scaled, unitIn } from '../records/units.js';
import { normalName, type RawRow } from '../sheets/sheet.js';
import type { XmReading } from './reading.js';
import { cellsOf, type Point, type SeriesName, seriesOf, zeroFilled } from './series/catalogue.js';
import { joinedOrigin } from './series/download.js';
import { rankOfRow } from './series/versions.js';

/** Sinergox's reports, by their titles. The unit that follows a title tells it from the name of one of our tables. */
const REPORTS: [RegExp, SeriesName][] = [
  [/precio_(de_)?bolsa_nacional(?!_(tx1|ponderado))/, 'PrecBolsNaci'],
  [/maximo_precio_(de_)?oferta(do)?_nacional/, 'MaxPrecOferNal'],
  [/(^|_)generacion_ideal_[kmg]wh/, 'GeneIdea'],
  [/(^|_)generacion_(real_)?[kmg]wh/, 'Gene'],
  [/disponibilidad_comercial_[kmg]w/, 'DispoCome'],
  [/capacidad_efectiva_neta_[kmg]w/, 'CapEfecNeta'],
];
const DAILY_COLUMNS: [RegExp, SeriesName][] = [
  [/^demanda_energia_sin_[kmg]wh$/, 'DemaSIN'],
  [/^capacidad_efectiva_neta(_[kmg]w)?$/, 'CapEfecNeta'],
];

interface Report {
  series: SeriesName;
  /** Of a daily series. */
  column?: number;
  scale: number;
}

function reportIn(records: Records): Report | undefined {
  const names = [records.title, ...records.sheet.names].map(normalName);
  const [titled] = names.flatMap((name) =>
    REPORTS.flatMap(([pattern, series]) => (pattern.test(name) ? [{ series, name }] : [])),
  );
  for (const [pattern, series] of DAILY_COLUMNS) {
    const column = records.names.findIndex((name) => pattern.test(name));
    if (column >= 0)
      return { series, column, scale: (unitIn(records.heading(column)) ?? unitIn(titled?.name ?? ''))?.scale ?? 0 };
  }
  if (!titled || seriesOf(titled.series).period !== 'hourly' || !records.has(...HOUR_COLUMNS)) return undefined;
  const scale = unitIn(titled.name)?.scale ?? 0;
  return { series: titled.series, scale: seriesOf(titled.series).kind === 'energy' ? scale : -scale };
}

/** Its accounting format shows the zero of an idle hour as a dash. */
const withDashesAsZero = ({ names }: Records, row: RawRow): RawRow => ({
  ...row,
  cells: row.cells.map((cell, index) =>
    /^\s*[-–—]\s*$/.test(cell) && HOUR_COLUMNS.includes(names[index] ?? '') ? '0' : cell,
  ),
});

type FuelPoint = Point & { fuel: string };

/** A plant that changed fuel has a row for each. Two rows of one fuel are left to agree or contradict. */
const withFuelsAdded = (points: FuelPoint[]): Point[] =>
  [...groupBy(points, ({ code, date, rank }) => `${code} ${date} ${rank}`).values()].flatMap((repeated): Point[] => {
    const own = [...groupBy(repeated, ({ fuel, value }) => `${fuel} ${value}`).values()].map(([first]) =>
      present(first),
    );
    if (own.length === 1 || distinct(own.map(({ fuel }) => fuel)).length < own.length) return own;
    const hours = own.map((point) => hourlyValues(zeroFilled(point)));
    const value = HOUR_INDEXES.map((hour) => sum(hours.map((each) => present(each[hour]))).toFixed()).join(',');
    return [{ ...present(own[0]), value, origin: joinedOrigin(...own) }];
  });

/** A report from XM's portal. Those by plant have its name, and seldom its code. */
export const sinergoxSheet: Layout<XmReading> = ({ records }, { download, byName }) => {
  const report = records.has('date') ? reportIn(records) : undefined;
  if (!report) return undefined;
  const { series, column, scale } = report;
  const headings = records.header.cells.map((cell) => normalName(cell.slice(0, 200)));
  const [codes, names] = [headings.indexOf('codigo_recurso'), headings.indexOf('recurso')];
  const plants = codes >= 0 ? codes : names;
  if ((seriesOf(series).entity === 'Recurso') !== plants >= 0) return undefined;
  if (plants < 0 && ['plant', 'frontier', 'agent', 'market', 'withdrawn'].some((name) => records.has(name)))
    return undefined;
  return whenRead(async () => {
    const rows = await records.all((written): FuelPoint => {
      const row = seriesOf(series).kind === 'energy' ? withDashesAsZero(records, written) : written;
      const value =
        column === undefined ? records.hours(row, cellsOf(series)) : (records.cell(row, column, cellsOf(series)) ?? '');
      return {
        code: plants < 0 ? '' : (records.cell(row, plants, code) ?? ''),
        date: records.cell(row, 'date', day) ?? '',
        value: scale === 0 ? value : value.replace(/[^,]+/g, (figure) => scaled(figure, scale)),
        origin: records.origin(row),
        rank: rankOfRow(records, row),
        fuel: normalName(records.raw(row, 'fuel')),
      };
    });
    const points = series === 'Gene' || series === 'GeneIdea' ? withFuelsAdded(rows) : rows;
    if (codes < 0 && names >= 0) byName.push({ series, column: records.heading(names), points });
    else for (const point of points) download.add(series, point);
  });
};

/** Its list of resources has no agent's code, so it serves only to give each name its plant. */
export const sinergoxPlants: Layout<XmReading> = ({ records }, { plantNames }) => {
  if (!records.has('codigo_sic', 'nombre_recurso')) return undefined;
  records.findings.add(info('names-only', { file: records.sheet.label }));
  return whenRead(async () => {
    const listed = await records.all((row) => ({
      plant: records.cell(row, 'codigo_sic', code) ?? '',
      name: records.cell(row, 'nombre_recurso', optional(text)),
    }));
    plantNames.push(...listed);
  });
};
