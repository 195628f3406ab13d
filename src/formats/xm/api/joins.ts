import { type InputRow, rowOf } from '../../../core/inputs/rows.js';
import { getOrCreate, isPresent, present } from '../../../core/values/collections.js';
import { ZERO } from '../../../core/values/decimal.js';
import { error, type Findings, warning } from '../../../core/values/findings.js';
import { HOUR_INDEXES, hourlyValues } from '../../../core/values/hours.js';
import { describeOrigin, type Origin } from '../../../core/values/source-row.js';
import { type MetricName, METRICS } from '../series/catalogue.js';
import type { Point } from './series.js';

const COVER_METRICS = ['ComContRespEner', 'VentContRespEner', 'DDVContratada'] as const;

function joined(...points: (Point | undefined)[]): Origin {
  const [first, ...others] = points.filter(isPresent).map((point) => point.origin);
  return others.length > 0 ? { ...present(first), joined: others.map(describeOrigin).join('; ') } : present(first);
}

/** XM spreads some of Firme's rows over several series. This holds those series until all the files are read. */
export class JoinedSeries {
  private readonly series = new Map<MetricName, Map<string, Point>>();

  private readonly keys = new Map<MetricName, Set<string>>();

  constructor(private readonly findings: Findings) {}

  /** Of a series that makes its own rows, only which plants and days it has is kept. */
  add(metric: MetricName, points: Point[], { onlyKeys = false } = {}): void {
    if (onlyKeys) {
      const keys = getOrCreate(this.keys, metric, () => new Set<string>());
      for (const { code, date } of points) keys.add(date).add(`${code}\t${date}`);
      return;
    }
    const byKey = getOrCreate(this.series, metric, () => new Map<string, Point>());
    for (const point of points) {
      const first = getOrCreate(byKey, `${point.code}\t${point.date}`, () => point);
      if (first.value === point.value) continue;
      const column = point.value.includes(',') ? 'Values_Hour01 to 24' : 'Value';
      this.fail(
        'conflicting-rows',
        point,
        column,
        `it contradicts ${describeOrigin(first.origin)}, which is also for ${point.code} ${point.date}`,
      );
    }
  }

  *rows(): Generator<InputRow> {
    yield* this.obligations();
    yield* this.cover();
    yield* this.idlePlants();
    yield* this.demand();
    yield* this.scarcityPrices();
  }

  private of(metric: MetricName): Map<string, Point> {
    return this.series.get(metric) ?? new Map<string, Point>();
  }

  private fail(code: string, { origin }: Point, column: string, cause: string): void {
    const evidence = { file: origin.file, row: origin.row, column };
    this.findings.add(error(code, `${describeOrigin(origin)}, column ${column}: ${cause}.`, evidence));
  }

  private warnIfAlone(metric: MetricName, companion: MetricName, consequence: string): void {
    if (!this.series.has(metric) || this.series.has(companion)) return;
    this.findings.add(
      warning('xm-series-absent', `${metric} came without ${companion}, so ${consequence}.`, { series: companion }),
    );
  }

  private *obligations(): Generator<InputRow> {
    this.warnIfAlone('ObligEnerFirme', 'PrecCargConf', 'its obligations have no price and earn nothing');
    const [energies, prices] = [this.of('ObligEnerFirme'), this.of('PrecCargConf')];
    for (const [key, energy] of energies) {
      const price = prices.get(key);
      const cells = { plant: energy.code, date: energy.date, energy_kwh: energy.value };
      // PrecCargConf is at its own day's TRM.
      yield price
        ? rowOf(
            'daily_obligations',
            { ...cells, price_cop_per_kwh: price.value, priced_on: price.date },
            joined(energy, price),
          )
        : rowOf('unpriced_obligations', cells, energy.origin);
    }
    this.warnIfAlone('PrecCargConf', 'ObligEnerFirme', 'its prices are not used');
    for (const [key, price] of this.series.has('ObligEnerFirme') ? prices : []) {
      if (!energies.has(key))
        this.fail(
          'price-without-obligation',
          price,
          'Code',
          `ObligEnerFirme has no row for ${price.code} on ${price.date}`,
        );
    }
  }

  /** XM's generation series leave out a plant that did not generate on a day that they cover. */
  private *idlePlants(): Generator<InputRow> {
    for (const metric of ['Gene', 'GeneIdea'] as const) {
      const keys = this.keys.get(metric);
      const idle = [...this.of('PrecCargConf')].filter(([key, { date }]) => keys?.has(date) && !keys.has(key));
      const value = HOUR_INDEXES.map(() => '0').join(',');
      for (const [, price] of idle)
        yield present(METRICS[metric].toRow)({
          ...price,
          value,
          origin: { ...price.origin, joined: `its absence from ${metric}` },
        });
    }
  }

  private *cover(): Generator<InputRow> {
    for (const companion of COVER_METRICS) {
      this.warnIfAlone('PrecCargConf', companion, 'that cover is taken from the imported contracts, if any');
    }
    for (const key of new Set(COVER_METRICS.flatMap((metric) => [...this.of(metric).keys()]))) {
      const points = COVER_METRICS.map((metric) => this.of(metric).get(key));
      // XM lists only the plants that bought or sold.
      const [bought = null, sold = null, ddv = null] = COVER_METRICS.map(
        (metric, index) => points[index]?.value ?? (this.series.has(metric) ? '0' : null),
      );
      const { code: plant, date } = present(points.find(isPresent));
      const cells = { plant, date, backup_bought_kwh: bought, backup_sold_kwh: sold, ddv_contracted_kwh: ddv };
      yield rowOf('daily_cover', cells, joined(...points));
    }
  }

  /** XM's commercial demand includes exports. */
  private *demand(): Generator<InputRow> {
    this.warnIfAlone('DemaCome', 'ExpoEner', 'exports are still in the domestic demand');
    this.warnIfAlone('ExpoEner', 'DemaCome', 'it is not used');
    for (const [key, demand] of this.of('DemaCome')) {
      const exports = this.of('ExpoEner').get(key);
      const exported = hourlyValues(exports?.value ?? '');
      const hours = hourlyValues(demand.value).map((value, index) => value.minus(exported[index] ?? ZERO));
      const negative = hours.findIndex((value) => value.lt(0));
      if (negative >= 0)
        this.fail('bad-cell', demand, `Values_Hour${String(negative + 1).padStart(2, '0')}`, 'demand is below exports');
      const text = hours.map((value) => value.toFixed()).join(',');
      yield rowOf('demand', { date: demand.date, market: 'domestic' }, joined(demand, exports), text);
    }
  }

  private *scarcityPrices(): Generator<InputRow> {
    this.warnIfAlone('PrecEscaAct', 'PrecEscaPon', 'the activation price stands for the scarcity price');
    this.warnIfAlone('PrecEscaPon', 'PrecEscaAct', 'it is not used');
    for (const [key, activation] of this.of('PrecEscaAct')) {
      const weighted = this.of('PrecEscaPon').get(key);
      const cells = {
        date: activation.date,
        activation_price: activation.value,
        scarcity_price: weighted?.value ?? null,
      };
      yield rowOf('scarcity_prices', cells, joined(activation, weighted));
    }
  }
}
