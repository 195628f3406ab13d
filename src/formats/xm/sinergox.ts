import { code, day } from '../../core/inputs/columns.js';
import { HOUR_COLUMNS } from '../../core/values/hours.js';
import { type Layout, whenRead } from '../records/layout.js';
import type { Records } from '../records/records.js';
import { scaled, unitIn } from '../records/units.js';
import { normalName } from '../sheets/sheet.js';
import type { XmReading } from './reading.js';
import { cellsOf, type Point, type SeriesName, seriesOf } from './series/catalogue.js';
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
    const points = await records.all((row): Point => {
      const value =
        column === undefined ? records.hours(row, cellsOf(series)) : (records.cell(row, column, cellsOf(series)) ?? '');
      return {
        code: plants < 0 ? '' : (records.cell(row, plants, code) ?? ''),
        date: records.cell(row, 'date', day) ?? '',
        value: scale === 0 ? value : value.replace(/[^,]+/g, (figure) => scaled(figure, scale)),
        origin: records.origin(row),
        rank: rankOfRow(records, row),
      };
    });
    if (codes < 0 && names >= 0) byName.push({ series, column: records.heading(names), points });
    else for (const point of points) download.add(series, point);
  });
};
