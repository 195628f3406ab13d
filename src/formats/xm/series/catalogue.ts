import { type InputRow, rowOf } from '../../../core/inputs/rows.js';
import type { Point, SeriesShape } from '../api/series.js';

interface Metric extends SeriesShape {
  /** Absent for a series that makes a row only together with others: see joins.ts. */
  toRow?: (point: Point) => InputRow;
}

const plantHours = (table: 'availability' | 'generation'): Metric => ({
  entity: 'Recurso',
  hourly: true,
  toRow: ({ code, date, value, origin }) => rowOf(table, { plant: code, date }, origin, value),
});

const published = (figure: string): Metric => ({
  entity: 'Sistema',
  signed: true,
  toRow: ({ date, value, origin }) => rowOf('published_figures', { figure, date, agent: null, value }, origin),
});

/** The series of XM's API that Firme uses, by XM's name for them. */
export const METRICS = {
  DispoCome: plantHours('availability'),
  Gene: plantHours('generation'),
  GeneIdea: {
    entity: 'Recurso',
    hourly: true,
    toRow: ({ code, date, value, origin }) =>
      rowOf('ideal_generation', { plant: code, date, market: 'domestic' }, origin, value),
  },
  PrecBolsNaci: {
    entity: 'Sistema',
    hourly: true,
    toRow: ({ date, value, origin }) => rowOf('spot_prices', { date }, origin, value),
  },
  MaxPrecOferNal: {
    entity: 'Sistema',
    hourly: true,
    toRow: ({ date, value, origin }) => rowOf('marginal_prices', { date, market: 'domestic' }, origin, value),
  },
  RemuRealIndiv: published('rrid'),
  CERE: published('cere'),
  DemaSIN: published('DemaSIN'),
  DeltaNal: published('deltaINational'),
  DeltaInt: published('deltaIInternational'),
  ObligEnerFirme: { entity: 'Recurso' },
  PrecCargConf: { entity: 'Recurso' },
  ComContRespEner: { entity: 'Recurso' },
  VentContRespEner: { entity: 'Recurso' },
  DDVContratada: { entity: 'Recurso' },
  DemaCome: { entity: 'Sistema', hourly: true },
  ExpoEner: { entity: 'Sistema', hourly: true },
  PrecEscaAct: { entity: 'Sistema' },
  PrecEscaPon: { entity: 'Sistema' },
} satisfies Record<string, Metric>;

export type MetricName = keyof typeof METRICS;

export const metricOf = (name: MetricName): Metric => METRICS[name];

/** The metric in a name such as `dispocome_recurso`. */
export function metricNamed(normalName: string): MetricName | undefined {
  return (Object.keys(METRICS) as MetricName[]).find((name) =>
    `${normalName}_`.startsWith(`${name}_${METRICS[name].entity}_`.toLowerCase()),
  );
}
