import type { Context } from '../../inputs/context.js';
import { present } from '../../values/collections.js';
import { type Decimal, ZERO } from '../../values/decimal.js';
import { fact } from '../../values/facts.js';
import type { FigureName } from '../../values/figure-names.js';
import { algebra, type Article, type Energy, type Money, type Price, total } from '../../values/figure.js';
import type { Collection, OpenLine } from './formulas.js';

function cere(context: Context, rrt: Money, gr: Energy, ddvv: Energy): Price {
  return {
    name: 'CERE',
    of: rrt.of,
    unit: 'COP/kWh',
    value: context.divide(rrt.value, gr.value.plus(ddvv.value), fact('zero-divisor.generation', { month: rrt.of })),
    formula: algebra`RRT / (GR + ${'total-DDVV'})`,
    article: 'Documento 145, eq. 14',
    inputs: [rrt, gr, ddvv],
  };
}

export function charge(name: FigureName, article: Article, price: Price, energy: Energy, value: Decimal): Money {
  const formula = fact('formula.charge', { energy: energy.name });
  return { name, of: energy.of, unit: 'COP', value, formula, article, inputs: [price, energy] };
}

/** With no price, the run is refused and there is nothing to split. */
export const splitOver = ({ market }: Context, rrt: Money, price: Price, energies: Energy[]): Decimal[] =>
  market.split(
    rrt,
    price.value.gt(0) ? rrt.value : ZERO,
    energies.map(({ name, of, value }) => ({ owner: `${name} ${of}`, weight: value })),
  );

/** RRT is split over the generation and the verified DDV, so that the charges add up to it. */
export function collectionOnGenerationAndDdv(context: Context, rrt: Money, lines: OpenLine[]): Collection {
  const summed = (name: FigureName, field: 'g' | 'ddvv', article?: string) =>
    context.market.figure(
      total(
        name,
        rrt.of,
        'kWh',
        lines.map((line) => line[field]),
        article,
      ),
    );
  const ddvv = summed('total-DDVV', 'ddvv', 'Documento 145, eq. 13');
  const price = cere(context, rrt, summed('GR', 'g'), ddvv);
  const shares = splitOver(
    context,
    rrt,
    price,
    lines.flatMap((line) => [line.ddvv, line.g]),
  );
  const charged = lines.map((line, index) => ({
    ...line,
    ddvCharge: charge('DDV-charge', 'Documento 145, eq. 7', price, line.ddvv, present(shares[2 * index])),
    vr: charge('VR', 'Documento 145, eq. 15', price, line.g, present(shares[2 * index + 1])),
  }));
  return { cere: price, ddvv, lines: charged, retailers: [] };
}
