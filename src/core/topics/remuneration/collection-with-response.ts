import type { Context } from '../../inputs/context.js';
import { daysOf, type Month } from '../../values/calendar/dates.js';
import { groupBy, present, sortedBy } from '../../values/collections.js';
import { divide, ONE } from '../../values/decimal.js';
import { fact } from '../../values/facts.js';
import type { FigureName } from '../../values/figure-names.js';
import { algebra, type Energy, type Money, type Price, type Ratio, total } from '../../values/figure.js';
import { error } from '../../values/findings.js';
import { type DemandResponse, energyOrNone, responsesOn } from '../obligations/reductions.js';
import { charge, splitOver } from './collection.js';
import type { Collection, OpenLine } from './formulas.js';

const ARTICLE = fact('article.amended-annex', { annex: 8 });

const summed = (name: FigureName, of: string, parts: Energy[]): Energy => total(name, of, 'kWh', parts, ARTICLE);

function monthlyResponses(context: Context, month: Month): DemandResponse[] {
  const byRetailer = groupBy(
    daysOf(month).flatMap((day) => responsesOn(context, day)),
    ({ retailer }) => retailer,
  );
  return sortedBy(byRetailer, ([retailer]) => retailer).map(([retailer, days]) => ({
    retailer,
    rdv: summed(
      'month-RDV',
      `${retailer} ${month}`,
      days.map(({ rdv }) => rdv),
    ),
  }));
}

/** Exports collect no charge, and are taken to come from the centrally dispatched plants alike. */
function domesticShare(context: Context, exported: Energy, centralG: Energy): Ratio {
  if (exported.value.gt(centralG.value) && context.errors().length === 0)
    context.findings.add(
      error('exports-above-generation', { table: 'tie_exports', month: exported.of, kwh: exported.value.toFixed() }),
    );
  return {
    name: 'domestic-share',
    of: exported.of,
    unit: 'ratio',
    value:
      exported.value.isZero() || exported.value.gt(centralG.value)
        ? ONE
        : ONE.minus(divide(exported.value, centralG.value)),
    formula: algebra`1 − ${'month-EXP'} / ${'G-of-central-plants'}`,
    article: ARTICLE,
    inputs: [exported, centralG],
  };
}

const domesticG = (g: Energy, share: Ratio): Energy => ({
  name: 'domestic-G',
  of: g.of,
  unit: 'kWh',
  value: g.value.times(share.value),
  formula: algebra`G × ${'domestic-share'}`,
  article: ARTICLE,
  inputs: [g, share],
});

/** RRT is split over the generation that stayed in the country, the verified DDV and the retailers' demand response. */
export function collectionWithResponseAndExports(context: Context, rrt: Money, lines: OpenLine[]): Collection {
  const month = rrt.of;
  const responses = monthlyResponses(context, month);
  const gr = context.market.figure(
    summed(
      'GR',
      month,
      lines.map(({ g }) => g),
    ),
  );
  const exported = summed(
    'month-EXP',
    month,
    daysOf(month)
      .map((day) => energyOrNone(context, 'EXP', 'tie_exports', day, ARTICLE))
      .filter(({ row }) => row),
  );
  const ddvv = context.market.figure(
    summed(
      'total-DDVV',
      month,
      lines.map((line) => line.ddvv),
    ),
  );
  const rdv = summed(
    'total-RDV',
    month,
    responses.map((response) => response.rdv),
  );
  const share = domesticShare(
    context,
    exported,
    context.market.figure(
      summed(
        'G-of-central-plants',
        month,
        lines.filter(({ central }) => central).map(({ g }) => g),
      ),
    ),
  );
  const cere: Price = {
    name: 'CERE',
    of: month,
    unit: 'COP/kWh',
    value: context.divide(
      rrt.value,
      gr.value.minus(exported.value).plus(ddvv.value).plus(rdv.value),
      fact('zero-divisor.domestic-generation', { month }),
    ),
    formula: algebra`RRT / (GR − ${'month-EXP'} + ${'total-DDVV'} + ${'total-RDV'})`,
    article: ARTICLE,
    inputs: [rrt, gr, exported, ddvv, rdv],
  };

  const collecting = lines.map((line) => ({ line, energy: line.central ? domesticG(line.g, share) : line.g }));
  // In a tie the plants come first, and then the retailers by code.
  const energies = [
    ...collecting.flatMap(({ line, energy }) => [line.ddvv, energy]),
    ...responses.map((response) => response.rdv),
  ];
  const shares = splitOver(context, rrt, cere, energies);
  const charged = (name: FigureName, index: number) =>
    charge(name, ARTICLE, cere, present(energies[index]), present(shares[index]));
  return {
    cere,
    ddvv,
    lines: lines.map((line, index) => ({
      ...line,
      ddvCharge: charged('DDV-charge', 2 * index),
      vr: charged('VR', 2 * index + 1),
    })),
    retailers: responses.map((response, index) => ({
      ...response,
      charge: charged('response-charge', 2 * lines.length + index),
    })),
  };
}
