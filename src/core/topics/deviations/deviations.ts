import type { Context } from '../../inputs/context.js';
import { present, sortedBy } from '../../values/collections.js';
import { atLeastZero, divide, least, ONE, roundHalfUp, withoutNoise } from '../../values/decimal.js';
import { fact } from '../../values/facts.js';
import { algebra, type Energy, type Money, type Ratio, total } from '../../values/figure.js';
import { dailyLoad } from '../obligations/demand-share.js';
import { hoursUnder } from '../plants/series.js';
import type { Scarcity } from '../spot-price/scarcity.js';
import type { Deviation, DeviationContext, ScarcityDay } from './formulas.js';
import { type AgentDay, partiesOn } from './parties.js';
import { dayCredits, payments } from './payments.js';

const ARTICLE = fact('article.annex-7');

function adjustmentFactor(context: Context, demand: Energy, giNdc: Energy, odef: Energy): Ratio {
  const ratio = context.divide(
    demand.value.minus(giNdc.value),
    odef.value,
    fact('zero-divisor.obligations', { period: odef.of }),
  );
  return {
    name: 'FA',
    of: odef.of,
    unit: 'ratio',
    value: least(ONE, atLeastZero(ratio)),
    formula: fact('formula.bounded', { ratio: algebra`(${'day-demand'} − ${'GI-of-NDC-plants'}) / ${'system-ODEF'}` }),
    article: 'Documento 145, eq. 5',
    inputs: [demand, giNdc, odef],
  };
}

function energyDeviation({ odef, sold, bought, ddvv, gi }: AgentDay, fa: Ratio): Energy {
  const obligation: Energy = {
    name: 'obligation',
    of: gi.of,
    unit: 'kWh',
    value: atLeastZero(fa.value.times(odef.value).plus(sold.value).minus(bought.value).minus(ddvv.value)),
    formula: algebra`max(0, FA × ODEF + ${'backup-sold'} − ${'backup-bought'} − DDVV)`,
    inputs: [fa, odef, sold, bought, ddvv],
  };
  const value = withoutNoise(gi.value.minus(obligation.value));
  return {
    name: 'energy-deviation',
    of: gi.of,
    unit: 'kWh',
    value,
    formula: algebra`GI − ${'obligation'}`,
    article: ARTICLE,
    inputs: [gi, obligation],
  };
}

function uncoveredDemand(demand: Energy, giNdc: Energy, fa: Ratio, odef: Energy): Energy {
  return {
    name: 'uncovered-demand',
    of: odef.of,
    unit: 'kWh',
    value: atLeastZero(withoutNoise(demand.value.minus(giNdc.value).minus(fa.value.times(odef.value)))),
    formula: algebra`max(0, ${'day-demand'} − ${'GI-of-NDC-plants'} − FA × ${'system-ODEF'})`,
    inputs: [demand, giNdc, fa, odef],
  };
}

/** GI_h − OHEF_h is the hour's share of the surplus, since OHEF_h = GI_h × obligation / GI. */
function credit({ gi }: AgentDay, surplus: Energy, { hours, spot, scarcityPrice }: Scarcity): Money {
  const hourlyGi = hoursUnder(gi);
  const hourly = hours.map((index): Money => {
    const price = present(spot[index]);
    const generated = present(hourlyGi[index]);
    const of = `${gi.of} h${index + 1}`;
    const inHour: Energy = {
      name: 'hourly-GI',
      of,
      unit: 'kWh',
      value: generated,
      note: fact('note.hour-of-gi'),
    };
    const value = divide(generated.times(gi.value.minus(surplus.value)), gi.value);
    const ohef: Energy = {
      name: 'OHEF',
      of,
      unit: 'kWh',
      value,
      formula: algebra`${'hourly-GI'} × ${'obligation'} / GI`,
    };
    return {
      name: 'hourly-credit',
      of,
      unit: 'COP',
      value: generated.minus(ohef.value).times(price.value.minus(scarcityPrice.value)),
      formula: algebra`(${'hourly-GI'} − OHEF) × (${'spot-price'} − ${'scarcity-price'})`,
      inputs: [inHour, ohef, price, scarcityPrice],
    };
  });
  const exact = total('deviation', gi.of, 'COP', hourly, ARTICLE);
  const formula = fact('formula.rounded', { exact: algebra`Σ ${'hourly-credit'}` });
  return { ...exact, value: roundHalfUp(exact.value, 2), formula, inputs: [surplus, ...hourly] };
}

/** What agents above their obligation earn on a scarcity day, and who pays it. */
export function deviationsByAgent(
  context: DeviationContext,
  scarcityDay: ScarcityDay,
): { fa: Ratio; deviations: Deviation[] } {
  const { day, scarcity } = scarcityDay;
  const { agents, giNdc } = partiesOn(context, scarcityDay);
  const demand = dailyLoad(context, day);
  const odef = context.market.figure(
    total(
      'system-ODEF',
      day,
      'kWh',
      agents.map((agent) => agent.odef),
    ),
  );
  const fa = adjustmentFactor(context, demand, giNdc, odef);
  const positions = agents.map((agent) => ({ party: agent.agent, agent, energy: energyDeviation(agent, fa) }));
  const earned = positions
    .filter(({ energy }) => energy.value.gt(0))
    .map(({ party, agent, energy }) => ({ party, amount: credit(agent, energy, scarcity) }));
  const credits = dayCredits(context, day, earned);
  const deficits = positions.filter(({ energy }) => energy.value.lt(0));
  const paid = payments(context, day, credits, deficits, uncoveredDemand(demand, giNdc, fa, odef), {
    name: 'deviation',
    article: ARTICLE,
  });
  const deviations = [...earned, ...paid].filter(({ amount }) => !amount.value.isZero());
  return { fa, deviations: sortedBy(deviations, ({ party }) => party) };
}
