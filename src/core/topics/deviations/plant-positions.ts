// How far each plant, and demand itself, stands from its obligation on a scarcity day.
import type { Day } from '../../values/calendar/dates.js';
import { atLeastZero, type Decimal, divide, least, ONE, withoutNoise, ZERO } from '../../values/decimal.js';
import { fact, type Fact } from '../../values/facts.js';
import type { FigureName } from '../../values/figure-names.js';
import { algebra, type Energy, type Figure, type Ratio, total, type Unit } from '../../values/figure.js';
import { plantDdvv } from '../ddv/plant-ddv.js';
import { odefrOrZero } from '../obligations/daily.js';
import { rationing, systemRdv } from '../obligations/reductions.js';
import { idealGeneration, oefv } from '../plants/series.js';
import type { DeviationContext, ScarcityDay } from './formulas.js';
import { plantsThatDeviate } from './parties.js';

export const ANNEX_7_OF_2026 = fact('article.annex-7-of-2026');

/** A step of this annex. */
export const annexStep = <U extends Unit>(
  name: FigureName,
  of: string,
  unit: U,
  value: Decimal,
  formula: Fact,
  inputs: Figure[],
): Figure<U> => ({
  name,
  of,
  unit,
  value,
  formula,
  article: ANNEX_7_OF_2026,
  inputs,
});

const share = (ratio: Decimal): Decimal => least(ONE, atLeastZero(ratio));

export interface PlantPosition {
  agent: string;
  gi: Energy;
  obligation: Energy;
  /** GI less the obligation. */
  surplus: Decimal;
}

export interface Positions {
  fa: Ratio;
  plants: PlantPosition[];
  /** The share of the day's reductions that the obligations would have served. */
  k: Ratio;
  uncovered: Energy;
}

function odef(context: DeviationContext, plant: string, { day, basis, backup }: ScarcityDay): Energy {
  const terms = [
    odefrOrZero(context, plant, day, basis),
    oefv(context, plant, day),
    plantDdvv(context, plant, day),
    backup.sold(plant),
    backup.ccr(plant),
  ] as const;
  const [odefr, sale, ddvv, sold, bought] = terms;
  const value = atLeastZero(
    atLeastZero(odefr.value.minus(sale.value).minus(ddvv.value)).plus(sold.value).minus(bought.value),
  );
  return annexStep(
    'ODEF',
    `${plant} ${day}`,
    'kWh',
    value,
    algebra`max(0, max(0, ODEFR − OEFV − DDVV) + ${'backup-sold'} − CCR)`,
    [...terms],
  );
}

function demandSide(day: Day, dc: Energy, reductions: Energy, covered: Energy): Pick<Positions, 'k' | 'uncovered'> {
  const ratio = reductions.value.isZero()
    ? ZERO
    : share(withoutNoise(divide(covered.value.minus(dc.value), reductions.value)));
  const k = annexStep('k', day, 'ratio', ratio, fact('formula.served-reductions'), [covered, dc, reductions]);
  // Where k is between its bounds this is zero, and k's last digits must not make it otherwise.
  const short = ratio.isZero() ? atLeastZero(withoutNoise(dc.value.minus(covered.value))) : ZERO;
  return {
    k,
    uncovered: annexStep(
      'uncovered-demand',
      day,
      'kWh',
      short,
      algebra`max(0, DC + k × ${'reductions'} − ${'covered-demand'})`,
      [dc, k, reductions, covered],
    ),
  };
}

export function positionsOn(context: DeviationContext, scarcityDay: ScarcityDay): Positions {
  const { day, basis, plantsInRun } = scarcityDay;
  const all = plantsThatDeviate(context, day, basis, plantsInRun);
  const central = all
    .filter((plant) => plant.central)
    .map(({ plant, agent }) => ({
      agent,
      gi: idealGeneration(context, plant, day),
      odef: odef(context, plant, scarcityDay),
    }));
  const giNdc = total(
    'GI-of-NDC-plants',
    day,
    'kWh',
    all.filter((plant) => !plant.central).map(({ plant }) => idealGeneration(context, plant, day)),
    ANNEX_7_OF_2026,
  );
  const systemOdef = context.market.figure(
    total(
      'system-ODEF',
      day,
      'kWh',
      central.map((plant) => plant.odef),
      ANNEX_7_OF_2026,
    ),
  );
  const dc = context.dailyTotal('DC', 'demand', '', day, 'domestic');
  const reductions = {
    ...total('reductions', day, 'kWh', [systemRdv(context, day), rationing(context, day)], ANNEX_7_OF_2026),
    formula: algebra`${'system-RDV'} + PGR`,
  };

  const ratio = context.divide(
    dc.value.plus(reductions.value).minus(giNdc.value),
    systemOdef.value,
    fact('zero-divisor.obligations', { period: day }),
  );
  const fa = annexStep(
    'FA',
    day,
    'ratio',
    share(ratio),
    fact('formula.bounded', { ratio: algebra`(DC + ${'reductions'} − ${'GI-of-NDC-plants'}) / ${'system-ODEF'}` }),
    [dc, reductions, giNdc, systemOdef],
  );
  const covered = annexStep(
    'covered-demand',
    day,
    'kWh',
    fa.value.times(systemOdef.value).plus(giNdc.value),
    algebra`FA × ${'system-ODEF'} + ${'GI-of-NDC-plants'}`,
    [fa, systemOdef, giNdc],
  );
  const plants = central.map(({ agent, gi, odef: own }) => {
    const obligation = annexStep('obligation', own.of, 'kWh', fa.value.times(own.value), algebra`FA × ODEF`, [fa, own]);
    return { agent, gi, obligation, surplus: withoutNoise(gi.value.minus(obligation.value)) };
  });
  return { fa, plants, ...demandSide(day, dc, reductions, covered) };
}
