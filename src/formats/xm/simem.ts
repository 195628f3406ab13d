import { code, day, optional, signed } from '../../core/inputs/columns.js';
import { KEY_SEPARATOR, rowOf } from '../../core/inputs/rows.js';
import { type Day, daysOf, firstDayOf, monthOf } from '../../core/values/calendar/dates.js';
import { decimal } from '../../core/values/decimal.js';
import { fact } from '../../core/values/facts.js';
import { daysOfLongFormat } from '../intervals/long-format.js';
import { timeColumns } from '../intervals/time-columns.js';
import { type Layout, whenRead } from '../records/layout.js';
import type { Records } from '../records/records.js';
import { scaled, unitIn } from '../records/units.js';
import type { RawRow } from '../sheets/sheet.js';
import type { XmReading } from './reading.js';
import {
  cellsOf,
  hoursOfLongDay,
  NO_ROW,
  type Point,
  type SeriesName,
  seriesOf,
  THREE_PRICES,
} from './series/catalogue.js';
import { rankOfRow } from './series/versions.js';

/** Firme's series, by SIMEM's names for them in lower case. */
const VARIABLES = new Map<string, SeriesName>([
  ['pb_nal', 'PrecBolsNaci'],
  ['mpo_nal', 'MaxPrecOferNal'],
  ['mpo_tie', 'MPO_Tie'],
  ['mpo_int', 'MPO_Int'],
  ['greal', 'Gene'],
  ['gideal', 'GeneIdea'],
  ['gidealnal', 'GIdealNal'],
  ['dispcom', 'DispoCome'],
  ['oefdiaria', 'ObligEnerFirme'],
  ['odefr', 'ObligEnerFirme'],
  ['precioescasezactivacion', 'PrecEscaAct'],
  ['precioescasez', 'PrecEsca'],
  ['precioescasezsuperior', 'PrecEscaSup'],
  ['precioescasezinferior', 'PrecEscaInf'],
  ['precioescasezponderado', 'PrecEscaPon'],
  ['cere', 'CERE'],
  ['deltanal', 'DeltaNal'],
  ['deltaint', 'DeltaInt'],
]);

export const seriesOfVariable = (variable: string): SeriesName | undefined => VARIABLES.get(variable.toLowerCase());

const DATES = ['fechahora', 'date', 'fechainicio', 'from'];
const VALUES = ['value', 'valortexto'];
const NOT_DIMENSIONS = [
  'codigovariable',
  'codigoduracion',
  'unidadmedida',
  'version',
  'fechafin',
  'fechapublicacion',
  ...DATES,
  ...VALUES,
];
const DIGITS_OF_NOISE = 11;

/** SIMEM's replies hold single-precision numbers written as doubles: 1056.5999755859375 is 1056.6. */
function withoutSingleNoise(figure: string): string {
  const value = Number(figure);
  if (figure.length <= DIGITS_OF_NOISE + 1 || Math.fround(value) !== value) return figure;
  const digits = [6, 7, 8, 9].find((count) => Math.fround(Number(value.toPrecision(count))) === value);
  return decimal(value.toPrecision(digits)).toFixed();
}

interface Head {
  series?: SeriesName;
  variable: string;
  code: string;
  rank: number;
}

/** One data set's rows. Its variables may be hourly, daily or monthly, and each may come in several versions. */
class DataSet {
  private readonly date: string;
  private readonly value: string;
  private readonly plant: string;
  private readonly isSystemWide: boolean;

  constructor(private readonly records: Records) {
    this.date = DATES.find((name) => records.has(name)) ?? 'date';
    this.value = VALUES.find((name) => records.has(name)) ?? 'value';
    this.plant = records.has('plant') ? 'plant' : 'codigoplanta';
    this.isSystemWide = records.columnsBesides(NOT_DIMENSIONS).length === 0;
  }

  private isHourly(row: RawRow): boolean {
    const duration = this.records.raw(row, 'codigoduracion').trim();
    return duration ? /^PT/i.test(duration) : this.date === 'fechahora';
  }

  /** Undefined for a variable that Firme does not use. A daily one of the whole system is kept, for `check` to compare. */
  private headOf(row: RawRow): Head | undefined {
    const { records } = this;
    const variable = records.cell(row, 'codigovariable', code) ?? '';
    const series = seriesOfVariable(variable);
    const { entity, period } = series ? seriesOf(series) : { entity: 'Sistema', period: 'daily' };
    const fits =
      (period === 'hourly') === this.isHourly(row) &&
      (entity === 'Recurso'
        ? records.has(this.plant)
        : this.isSystemWide || (series !== undefined && period === 'hourly'));
    // A total or a note has no date either.
    if (!fits && !records.raw(row, this.date).trim()) records.cell(row, this.date, day);
    if (!fits) {
      records.skip(row, series ? 'unused-form' : 'unused-variable', variable.slice(0, 40));
      return undefined;
    }
    return {
      series,
      variable,
      code: entity === 'Recurso' ? (records.cell(row, this.plant, code) ?? '') : '',
      rank: rankOfRow(records, row),
    };
  }

  /** In kWh, kW or COP/kWh. */
  private figureOf(row: RawRow, { series }: Head): string {
    const { records } = this;
    const figure = withoutSingleNoise(records.cell(row, this.value, series ? cellsOf(series) : optional(signed)) ?? '');
    const written = records.raw(row, 'unidadmedida').trim();
    if (!series || figure === '' || written === '' || /^(COP\/)?kWh?$/.test(written)) return figure;
    const unit = unitIn(written);
    if (unit && !/usd/i.test(written))
      return scaled(figure, seriesOf(series).kind === 'energy' ? unit.scale : -unit.scale);
    records.fail('bad-unit', row, 'unidadmedida', fact('xm.bad-unit', { unit: written.slice(0, 20) }));
    return '';
  }

  /** A month's price holds on each of its days. */
  private daysOf(row: RawRow, { series }: Head): Day[] {
    const date = this.records.cell(row, this.date, day);
    const duration = this.records.raw(row, 'codigoduracion').trim().toUpperCase();
    const isSetMonthly = series === 'PrecEscaAct' || THREE_PRICES.some((name) => name === series);
    const isMonthly = duration ? duration === 'P1M' : isSetMonthly && date?.endsWith('-01') === true;
    if (!date || !isMonthly || !series) return date ? [date] : [];
    return seriesOf(series).kind === 'never-zero' ? daysOf(monthOf(date)) : [firstDayOf(monthOf(date))];
  }

  async read({ download, latest }: XmReading): Promise<void> {
    const { records } = this;
    records.require([this.date, this.value]);
    const daily: (Head & Omit<Point, 'code' | 'rank'>)[] = [];
    const convert = (row: RawRow) => {
      const head = this.headOf(row);
      if (!head) return undefined;
      const value = this.figureOf(row, head);
      if (this.isHourly(row))
        return { key: [head.variable, head.code, head.rank].join(KEY_SEPARATOR), head, value: value || NO_ROW };
      daily.push(...this.daysOf(row, head).map((date) => ({ ...head, date, value, origin: records.origin(row) })));
      return undefined;
    };
    const times = timeColumns(records) ?? records.refuseHeader('missing-column', 'FechaHora', fact('header.lacks'));
    const hourly = await daysOfLongFormat(records, times, { stamps: 'start' }, convert);
    const points = [
      ...daily,
      ...hourly.map((each) => ({ ...each.head, date: each.date, value: hoursOfLongDay(each), origin: each.origin })),
    ];
    for (const { series, variable, ...point } of points) {
      if (series) download.add(series, point);
      else if (point.value)
        latest.add(
          rowOf(
            'published_figures',
            { figure: variable, date: point.date, agent: null, value: point.value },
            point.origin,
          ),
          point.rank,
        );
    }
  }
}

/** A data set of SIMEM, as CSV or as a reply: a row for each variable, time and version. */
export const simemFile: Layout<XmReading> = ({ records }, reading) => {
  if (!records.has('codigovariable') || !VALUES.some((name) => records.has(name))) return undefined;
  if (!DATES.some((name) => records.has(name))) return { skipped: fact('skipped.unused-data-set') };

  return whenRead(() => new DataSet(records).read(reading));
};
